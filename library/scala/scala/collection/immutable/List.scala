// The immutable linked list. Operations build their result front to back by setting `next` in cells that
// nobody else has seen yet, so none of them recurses or reverses.
package scala.collection
package immutable

import scala.annotation.unchecked.uncheckedVariance

sealed abstract class List[+A]
    extends AbstractSeq[A], LinearSeq[A], LinearSeqOps[A, List, List[A]], StrictOptimizedSeqOps[A, List, List[A]],
      IterableFactoryDefaults[A, List], Serializable:
  override def iterableFactory: SeqFactory[List] = List
  override protected def className: String = "List"
  final override def toList: List[A] = this
  final override def isEmpty: Boolean = this eq Nil
  final override def nonEmpty: Boolean = this ne Nil
  override def iterator: Iterator[A] = new ListIterator[A](this)

  def ::[B >: A](elem: B): List[B] = new ::[B](elem, this)
  def :::[B >: A](prefix: List[B]): List[B] = if this eq Nil then prefix else prefix.copyOnto[B](this)
  override def prepended[B >: A](elem: B): List[B] = new ::[B](elem, this)
  override def appended[B >: A](elem: B): List[B] = copyOnto[B](new ::[B](elem, Nil))

  override def prependedAll[B >: A](prefix: IterableOnce[B]): List[B] = prefix match
    case xs: List[B] => this.:::[B](xs)
    case _ => new mutable.ListBuffer[B]().addAll(prefix).prependToList(this)

  override def appendedAll[B >: A](suffix: IterableOnce[B]): List[B] = List.from[B](suffix).:::[B](this)

  /** These elements in new cells, followed by the cells of `end`. */
  private def copyOnto[B >: A](end: List[B]): List[B] =
    if this eq Nil then return end
    val first = new ::[B](head, end)
    var latest = first
    var rest = tail
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      val copy = new ::[B](cell.head, end)
      latest.next = copy
      latest = copy
      rest = cell.next
    first

  def reverse_:::[B >: A](prefix: List[B]): List[B] =
    var result: List[B] = this
    var rest = prefix
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[B]]
      result = new ::[B](cell.head, result)
      rest = cell.next
    result

  final override def reverse: List[A] = Nil.reverse_:::[A](this)
  override protected def reversed: collection.Iterable[A] = reverse

  final override def length: Int =
    var total = 0
    var rest: List[A] = this
    while rest ne Nil do
      total += 1
      rest = rest.asInstanceOf[::[A]].next
    total

  final override def lengthCompare(len: Int): Int =
    if len < 0 then return 1
    var seen = 0
    var rest: List[A] = this
    while seen < len && (rest ne Nil) do
      seen += 1
      rest = rest.asInstanceOf[::[A]].next
    if seen < len then -1 else if rest eq Nil then 0 else 1

  override def apply(n: Int): A =
    val rest = drop(n)
    if n < 0 || (rest eq Nil) then throw Sizes.noSuchIndex(n)
    rest.head

  override def last: A =
    if this eq Nil then throw new NoSuchElementException("last of empty list")
    var cell = this.asInstanceOf[::[A]]
    while cell.next ne Nil do cell = cell.next.asInstanceOf[::[A]]
    cell.head

  override def init: List[A] =
    if this eq Nil then throw new UnsupportedOperationException("init of empty list")
    take(length - 1)

  override def drop(n: Int): List[A] =
    var toSkip = n
    var rest: List[A] = this
    while toSkip > 0 && (rest ne Nil) do
      toSkip -= 1
      rest = rest.asInstanceOf[::[A]].next
    rest

  override def take(n: Int): List[A] =
    val end = drop(n)
    if end eq Nil then this else cellsBefore[A](end, Nil)

  /** A copy of the elements before the cell `end`, followed by the cells of `sequel`. */
  private def cellsBefore[B >: A](end: List[B], sequel: List[B]): List[B] =
    val result = new mutable.ListBuffer[B]()
    var rest: List[A] = this
    while rest ne end do
      val cell = rest.asInstanceOf[::[A]]
      result.addOne(cell.head)
      rest = cell.next
    result.prependToList(sequel)

  override def dropWhile(p: A => Boolean): List[A] = seek(p, false)

  private def splitBefore(end: List[A @uncheckedVariance]): (List[A], List[A]) = (cellsBefore[A](end, Nil), end)

  final override def takeWhile(p: A => Boolean): List[A] = cellsBefore[A](dropWhile(p), Nil)
  final override def span(p: A => Boolean): (List[A], List[A]) = splitBefore(dropWhile(p))
  override def splitAt(n: Int): (List[A], List[A]) = splitBefore(drop(n))
  override def takeRight(n: Int): List[A] = drop(length - Math.max(n, 0))
  override def dropRight(n: Int): List[A] = take(length - Math.max(n, 0))

  override def slice(from: Int, until: Int): List[A] =
    if until <= 0 then Nil else drop(from).take(until - Math.max(from, 0))

  override def updated[B >: A](index: Int, elem: B): List[B] =
    val replaced = drop(index)
    if index < 0 || (replaced eq Nil) then throw Sizes.outOfBounds(index, length)
    cellsBefore[B](replaced, new ::[B](elem, replaced.tail))

  final override def foreach[U](f: A => U): Unit =
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      f(cell.head)
      rest = cell.next

  final override def foldLeft[B](z: B)(op: (B, A) => B): B =
    var result = z
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      result = op(result, cell.head)
      rest = cell.next
    result

  /** The cells from the first one whose element makes `p` give `wanted`. */
  private def seek(p: A => Boolean, wanted: Boolean): List[A] =
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      if p(cell.head) == wanted then return cell
      rest = cell.next
    rest

  final override def forall(p: A => Boolean): Boolean = seek(p, false) eq Nil
  final override def exists(p: A => Boolean): Boolean = seek(p, true) ne Nil
  final override def find(p: A => Boolean): Option[A] = seek(p, true).headOption

  final override def contains[A1 >: A](elem: A1): Boolean =
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      if cell.head == elem then return true
      rest = cell.next
    false

  final override def map[B](f: A => B): List[B] =
    var first: List[B] = Nil
    var latest: ::[B] = null
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      val mapped = new ::[B](f(cell.head), Nil)
      if latest eq null then first = mapped else latest.next = mapped
      latest = mapped
      rest = cell.next
    first

  final override def flatMap[B](f: A => IterableOnce[B]): List[B] =
    val result = new mutable.ListBuffer[B]()
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      result.addAll(f(cell.head))
      rest = cell.next
    result.toList

  override def filter(p: A => Boolean): List[A] = keeping(p, true)
  override def filterNot(p: A => Boolean): List[A] = keeping(p, false)

  /** Copies a run of kept elements only when a dropped one ends it, so that the last run is shared. */
  private def keeping(p: A => Boolean, keep: Boolean): List[A] =
    var first: List[A] = Nil
    var latest: ::[A] = null
    var run: List[A] = this
    var rest: List[A] = this
    while rest ne Nil do
      val cell = rest.asInstanceOf[::[A]]
      if p(cell.head) != keep then
        while run ne cell do
          val kept = run.asInstanceOf[::[A]]
          val copy = new ::[A](kept.head, Nil)
          if latest eq null then first = copy else latest.next = copy
          latest = copy
          run = kept.next
        run = cell.next
      rest = cell.next
    if latest eq null then run
    else
      latest.next = run
      first

  /** Like `map`, but gives this very list if `f` gives back every element itself. */
  final def mapConserve[B >: A <: AnyRef](f: A => B): List[B] =
    val mapped = map[B](f)
    if iterator.corresponds[B](mapped)((x: A, y: B) => (x: B) eq y) then this else mapped

  override def equals(o: Any): Boolean = o match
    case that: List[?] => that.sameCells[A](this)
    case _ => super.equals(o)

  /** The other half of a double dispatch, after which both element types are known and neither needs boxes. */
  private def sameCells[B](other: List[B]): Boolean =
    var mine: List[A] = this
    var theirs = other
    while mine ne theirs do
      if (mine eq Nil) || (theirs eq Nil) || theirs.head != mine.head then return false
      mine = mine.tail
      theirs = theirs.tail
    true

final case class ::[+A](override val head: A, private[scala] var next: List[A @uncheckedVariance]) extends List[A]:
  override def tail: List[A] = next
  override def headOption: Some[A] = new Some[A](head)

case object Nil extends List[Nothing]:
  override def head: Nothing = throw new NoSuchElementException("head of empty list")
  override def tail: Nothing = throw new UnsupportedOperationException("tail of empty list")
  override def headOption: None.type = None
  override def knownSize: Int = 0
  override def iterator: Iterator[Nothing] = Iterator.empty[Nothing]

object List extends StrictOptimizedSeqFactory[List]:
  def empty[A]: List[A] = Nil
  def newBuilder[A]: mutable.Builder[A, List[A]] = new mutable.ListBuffer[A]()

  def from[B](coll: IterableOnce[B]): List[B] = coll match
    case xs: List[B] => xs
    case xs: ArraySeq[B] =>
      var result: List[B] = Nil
      var i = xs.length - 1
      while i >= 0 do
        result = new ::[B](xs(i), result)
        i -= 1
      result
    case _ => new mutable.ListBuffer[B]().addAll(coll).toList

private[collection] final class ListIterator[A](start: List[A]) extends AbstractIterator[A]:
  private var rest: List[A] = start

  def hasNext: Boolean = rest ne Nil

  def next(): A =
    if rest eq Nil then rest.head
    else
      val cell = rest.asInstanceOf[::[A]]
      rest = cell.next
      cell.head
