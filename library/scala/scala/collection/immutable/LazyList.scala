// A list whose cells are computed when they are first looked at, and then remembered. An unevaluated cell holds
// a function that gives another list, and becomes a copy of that list's first cell. Functions that skip many
// cells keep their place in a variable, so that the skipped ones can be collected.
package scala.collection
package immutable

import riser.runtime.{Unboxed, Values}
import scala.annotation.unchecked.uncheckedVariance

/** `rest` is null in an empty list, and `first` and `rest` mean nothing while there is a `thunk`. */
final class LazyList[+A] private (
    private var thunk: () => LazyList[A @uncheckedVariance],
    private var first: A @uncheckedVariance,
    private var rest: LazyList[A @uncheckedVariance]
) extends AbstractSeq[A], LinearSeq[A], LinearSeqOps[A, LazyList, LazyList[A]],
      IterableFactoryDefaults[A, LazyList], Serializable:
  import LazyList.{cell, deferred}

  private var evaluating: Boolean = false

  private def evaluate(): Unit =
    if evaluating then
      throw new RuntimeException(
        "LazyList evaluation depends on its own result (self-reference); see docs for more info"
      )
    evaluating = true
    try
      val result = thunk()
      if !result.isEmpty then
        first = result.first
        rest = result.rest
      thunk = null
    finally evaluating = false

  override def isEmpty: Boolean =
    if thunk ne null then evaluate()
    rest eq null

  override def head: A = if isEmpty then throw new NoSuchElementException("head of empty lazy list") else first

  override def tail: LazyList[A] =
    if isEmpty then throw new UnsupportedOperationException("tail of empty lazy list") else rest

  private def knownEmpty: Boolean = (thunk eq null) && (rest eq null)
  private def knownNonEmpty: Boolean = rest ne null

  override def iterableFactory: SeqFactory[LazyList] = LazyList
  override protected def className: String = "LazyList"
  override def knownSize: Int = if knownEmpty then 0 else -1
  override def iterator: Iterator[A] = if knownEmpty then Iterator.empty[A] else new LinearSeqIterator[A](this)
  override def hasDefiniteSize: Boolean = evaluatedPart._2.knownEmpty

  override private[collection] def through(stage: Iterator[A] => Iterator[A @uncheckedVariance]): LazyList[A] =
    if knownEmpty then this else LazyList.from[A](stage(iterator))

  /** A list that is known to be empty stays so, and any other is transformed when it is looked at. */
  private def lazily[B](transform: () => LazyList[B]): LazyList[B] =
    if knownEmpty then LazyList.empty[B] else deferred[B](transform)

  override def map[B](f: A => B): LazyList[B] =
    lazily[B](() => if isEmpty then LazyList.empty[B] else cell[B](f(first), rest.map[B](f)))

  override def tapEach[U](f: A => U): LazyList[A] = map[A] { (x: A) =>
    f(x)
    x
  }

  override def filter(pred: A => Boolean): LazyList[A] =
    if knownEmpty then this else LazyList.filtered[A](this, pred, true)

  override def filterNot(pred: A => Boolean): LazyList[A] =
    if knownEmpty then this else LazyList.filtered[A](this, pred, false)

  override def flatMap[B](f: A => IterableOnce[B]): LazyList[B] =
    if knownEmpty then LazyList.empty[B] else LazyList.flatMapped[A, B](this, Iterator.empty[B], f)

  override def collect[B](pf: PartialFunction[A, B]): LazyList[B] =
    if knownEmpty then LazyList.empty[B] else flatMap[B](pf.lift)

  override def withFilter(p: A => Boolean): collection.WithFilter[A, LazyList] = new LazyList.Filtered[A](filter(p))

  override def take(n: Int): LazyList[A] =
    if n <= 0 then LazyList.empty[A] else lazily[A](() => if isEmpty then this else cell[A](first, rest.take(n - 1)))

  override def takeWhile(p: A => Boolean): LazyList[A] =
    lazily[A](() => if isEmpty || !p(first) then LazyList.empty[A] else cell[A](first, rest.takeWhile(p)))

  override def drop(n: Int): LazyList[A] = if n <= 0 || knownEmpty then this else LazyList.dropped[A](this, n)
  override def dropWhile(p: A => Boolean): LazyList[A] = if knownEmpty then this else LazyList.droppedWhile[A](this, p)
  override def dropRight(n: Int): LazyList[A] = if n <= 0 then this else super.dropRight(n)
  override def slice(from: Int, until: Int): LazyList[A] = take(until).drop(from)

  override def reverse: LazyList[A] =
    foldLeft[LazyList[A]](LazyList.empty[A])((later: LazyList[A], x: A) => deferred[A](() => cell[A](x, later)))

  override def scanLeft[B](z: B)(op: (B, A) => B): LazyList[B] = cell[B](z, lazily[B](() => scanAfter[B](z, op)))

  private def scanAfter[B](total: B, op: (B, A) => B): LazyList[B] =
    if isEmpty then LazyList.empty[B] else rest.scanLeft[B](op(total, first))(op)

  def lazyAppendedAll[B >: A](suffix: => IterableOnce[B]): LazyList[B] =
    deferred[B](() => if isEmpty then LazyList.from[B](suffix) else cell[B](first, rest.lazyAppendedAll[B](suffix)))

  override def appendedAll[B >: A](suffix: IterableOnce[B]): LazyList[B] =
    if knownEmpty then LazyList.from[B](suffix) else lazyAppendedAll[B](suffix)

  override def appended[B >: A](elem: B): LazyList[B] = appendedAll[B](cell[B](elem, LazyList.empty[B]))
  override def prepended[B >: A](elem: B): LazyList[B] = cell[B](elem, this)

  override def prependedAll[B >: A](prefix: IterableOnce[B]): LazyList[B] =
    if prefix.knownSize == 0 then this else LazyList.from[B](prefix).appendedAll[B](this)

  override def zip[B](that: IterableOnce[B]): LazyList[(A, B)] =
    if that.knownSize == 0 then LazyList.empty[(A, B)] else super.zip[B](that)

  override def partitionMap[A1, A2](f: A => Either[A1, A2]): (LazyList[A1], LazyList[A2]) =
    val sides = map[Either[A1, A2]](f)
    (sides.flatMap[A1](side => side.swap.toOption), sides.flatMap[A2](side => side.toOption))

  override def grouped(size: Int): Iterator[LazyList[A]] =
    if size < 1 then throw Sizes.unmet("size must be positive, but was " + size)
    sliding(size, size)

  override def sliding(size: Int, step: Int): Iterator[LazyList[A]] =
    Sizes.requireWindow(size, step)
    var overlap = 0
    val hasNews = (start: LazyList[A]) =>
      val enough = start.lengthCompare(overlap) > 0
      overlap = Math.max(size - step, 0)
      enough
    val starts = Iterator.iterate[LazyList[A]](this)((start: LazyList[A]) => start.drop(step))
    starts.takeWhile(hasNews).map[LazyList[A]]((start: LazyList[A]) => start.take(size))

  /** Evaluates every cell, and stops if they form a cycle. */
  def force: this.type =
    var slow: LazyList[A] = this
    var fast: LazyList[A] = this
    while !fast.isEmpty && !fast.rest.isEmpty do
      slow = slow.rest
      fast = fast.rest.rest
      if slow eq fast then return this
    this

  /** The evaluated elements, each once, and the cell after them: empty, unevaluated, or the start of a cycle. */
  private def evaluatedPart: (Seq[A], LazyList[A]) =
    // Cells that are copies of each other share their `rest`, so that is what tells one from another.
    var slow: LazyList[A] = this
    var fast: LazyList[A] = this
    var meeting: LazyList[A] = null
    while (meeting eq null) && fast.knownNonEmpty && fast.rest.knownNonEmpty do
      slow = slow.rest
      fast = fast.rest.rest
      if slow eq fast then meeting = slow
    val elements = new mutable.ListBuffer[A]()
    var current: LazyList[A] = this
    if meeting eq null then
      while current.knownNonEmpty do
        elements.addOne(current.first)
        current = current.rest
    else
      while current.rest ne meeting.rest do
        elements.addOne(current.first)
        current = current.rest
        meeting = meeting.rest
      while
        elements.addOne(current.first)
        current = current.rest
        current.rest ne meeting.rest
      do ()
    (elements.toList, current)

  private def describe(b: mutable.StringBuilder, start: String, sep: String, end: String): b.type =
    val part = evaluatedPart
    val marks: List[String] =
      if part._2.knownEmpty then Nil else List[String](if part._2.knownNonEmpty then "<cycle>" else "<not computed>")
    part._1.map[String]((x: A) => Values.text[A](x)).appendedAll[String](marks).addString(b, start, sep, end)

  override def addString(b: mutable.StringBuilder, start: String, sep: String, end: String): b.type =
    force.describe(b, start, sep, end)

  override def toString(): String = describe(new mutable.StringBuilder(), "LazyList(", ", ", ")").result()

object LazyList extends SeqFactory[LazyList]:
  private val Empty: LazyList[Nothing] = new LazyList[Nothing](null, Unboxed.zero[Nothing], null)

  private def deferred[A](thunk: () => LazyList[A]): LazyList[A] = new LazyList[A](thunk, Unboxed.zero[A], null)
  private def cell[A](head: A, tail: LazyList[A]): LazyList[A] = new LazyList[A](null, head, tail)

  def empty[A]: LazyList[A] = Empty

  def from[A](coll: IterableOnce[A]): LazyList[A] = coll match
    case xs: LazyList[A] => xs
    case _ => if coll.knownSize == 0 then Empty else deferred[A](() => nextOf[A](coll.iterator))

  private def nextOf[A](it: Iterator[A]): LazyList[A] =
    if it.hasNext then cell[A](it.next(), deferred[A](() => nextOf[A](it))) else Empty

  def newBuilder[A]: mutable.Builder[A, LazyList[A]] =
    Iterator.newBuilder[A].mapResult[LazyList[A]]((it: Iterator[A]) => from[A](it))

  def from(start: Int): LazyList[Int] = from(start, 1)
  def from(start: Int, step: Int): LazyList[Int] = deferred[Int](() => cell[Int](start, from(start + step, step)))
  def continually[A](elem: => A): LazyList[A] = deferred[A](() => cell[A](elem, continually[A](elem)))

  override def fill[A](n: Int)(elem: => A): LazyList[A] =
    if n <= 0 then Empty else deferred[A](() => cell[A](elem, fill[A](n - 1)(elem)))

  override def tabulate[A](n: Int)(f: Int => A): LazyList[A] = from(0, 1).take(n).map[A](f)

  def iterate[A](start: => A)(f: A => A): LazyList[A] = deferred[A] { () =>
    val x = start
    cell[A](x, iterate[A](f(x))(f))
  }

  private def filtered[A](source: LazyList[A], p: A => Boolean, keep: Boolean): LazyList[A] =
    var place = source
    deferred[A] { () =>
      while !place.isEmpty && p(place.first) != keep do place = place.rest
      if place.isEmpty then Empty else cell[A](place.first, filtered[A](place.rest, p, keep))
    }

  /** What is left of `inner`, and then what `f` makes of `source`. */
  private def flatMapped[A, B](source: LazyList[A], inner: Iterator[B], f: A => IterableOnce[B]): LazyList[B] =
    var place = source
    var current = inner
    deferred[B] { () =>
      while !current.hasNext && !place.isEmpty do
        current = f(place.first).iterator
        place = place.rest
      if current.hasNext then cell[B](current.next(), flatMapped[A, B](place, current, f)) else Empty
    }

  private def dropped[A](source: LazyList[A], n: Int): LazyList[A] =
    var place = source
    var toSkip = n
    deferred[A] { () =>
      while toSkip > 0 && !place.isEmpty do
        place = place.rest
        toSkip -= 1
      place
    }

  private def droppedWhile[A](source: LazyList[A], p: A => Boolean): LazyList[A] =
    var place = source
    deferred[A] { () =>
      while !place.isEmpty && p(place.first) do place = place.rest
      place
    }

  object cons:
    def apply[A](hd: => A, tl: => LazyList[A]): LazyList[A] = deferred[A](() => cell[A](hd, deferred[A](() => tl)))
    def unapply[A](xs: LazyList[A]): Option[(A, LazyList[A])] = #::.unapply[A](xs)

  object #:: :
    def unapply[A](s: LazyList[A]): Option[(A, LazyList[A])] =
      if s.isEmpty then None else new Some[(A, LazyList[A])]((s.head, s.tail))
    def unapply[A](s: Stream[A]): Option[(A, Stream[A])] =
      if s.isEmpty then None else new Some[(A, Stream[A])]((s.head, s.tail))

  implicit def toDeferrer[A](l: => LazyList[A]): Deferrer[A] = new Deferrer[A](() => l)

  /** Holds the right operand of `#::` and `#:::` unevaluated. */
  final class Deferrer[A] private[LazyList] (later: () => LazyList[A]):
    def #::[B >: A](elem: => B): LazyList[B] = deferred[B](() => cell[B](elem, deferred[B](later)))
    def #:::[B >: A](prefix: LazyList[B]): LazyList[B] = prefix.lazyAppendedAll[B](later())

  private final class Filtered[A](kept: LazyList[A]) extends collection.WithFilter[A, LazyList]:
    def map[B](f: A => B): LazyList[B] = kept.map[B](f)
    def flatMap[B](f: A => IterableOnce[B]): LazyList[B] = kept.flatMap[B](f)
    def foreach[U](f: A => U): Unit = kept.foreach[U](f)
    def withFilter(q: A => Boolean): collection.WithFilter[A, LazyList] = new Filtered[A](kept.filter(q))
