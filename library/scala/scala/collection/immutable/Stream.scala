// LazyList's deprecated forerunner. Its head is computed at once, and only its tail waits.
package scala.collection
package immutable

import riser.runtime.Values

sealed abstract class Stream[+A]
    extends AbstractSeq[A], LinearSeq[A], LinearSeqOps[A, Stream, Stream[A]], IterableFactoryDefaults[A, Stream],
      Serializable:
  /** Whether the tail has been computed. */
  private[immutable] def tailDefined: Boolean

  override def iterableFactory: SeqFactory[Stream] = Stream
  override protected def className: String = "Stream"
  override def hasDefiniteSize: Boolean = isEmpty || (tailDefined && tail.hasDefiniteSize)

  override def prepended[B >: A](elem: B): Stream[B] = Stream.cons[B](elem, this)
  def append[B >: A](rest: => IterableOnce[B]): Stream[B] = lazyAppendedAll[B](rest)

  def lazyAppendedAll[B >: A](suffix: => IterableOnce[B]): Stream[B] =
    if isEmpty then Stream.from[B](suffix) else Stream.cons[B](head, tail.lazyAppendedAll[B](suffix))

  override def drop(n: Int): Stream[A] = nthTail(n)

  def force: this.type =
    var rest: Stream[A] = this
    while !rest.isEmpty do rest = rest.tail
    this

  def print(): Unit = print(", ")

  def print(sep: String): Unit =
    Console.print(iterator.map[String]((x: A) => Values.text[A](x)).mkString(sep))

  override def toString(): String =
    val seen = new mutable.ArrayBuffer[Stream[A]]()
    var rest: Stream[A] = this
    var ending = ")"
    while !rest.isEmpty do
      val current = rest
      if seen.exists((earlier: Stream[A]) => earlier eq current) then ending = ", <cycle>)"
      else
        seen.addOne(current)
        if !current.tailDefined then ending = ", <not computed>)"
      rest = if ending == ")" then current.tail else Stream.Empty
    seen.map[A]((xs: Stream[A]) => xs.head).mkString("Stream(", ", ", ending)

object Stream extends SeqFactory[Stream]:
  object Empty extends Stream[Nothing]:
    override def isEmpty: Boolean = true
    override def knownSize: Int = 0
    override def head: Nothing = throw new NoSuchElementException("head of empty stream")
    override def tail: Stream[Nothing] = throw new UnsupportedOperationException("tail of empty stream")
    private[immutable] def tailDefined: Boolean = false

  final class Cons[A](override val head: A, tl: => Stream[A]) extends Stream[A]:
    private var later: () => Stream[A] = () => tl
    private var rest: Stream[A] = null

    override def isEmpty: Boolean = false
    private[immutable] def tailDefined: Boolean = later eq null

    override def tail: Stream[A] =
      if later ne null then
        rest = later()
        later = null
      rest

  object cons:
    def apply[A](hd: A, tl: => Stream[A]): Stream[A] = new Cons[A](hd, tl)
    def unapply[A](xs: Stream[A]): Option[(A, Stream[A])] = #::.unapply[A](xs)

  object #:: :
    def unapply[A](s: Stream[A]): Option[(A, Stream[A])] =
      if s.isEmpty then None else new Some[(A, Stream[A])]((s.head, s.tail))

  implicit def toDeferrer[A](l: => Stream[A]): Deferrer[A] = new Deferrer[A](() => l)

  /** Holds the right operand of `#::` and `#:::` unevaluated. */
  final class Deferrer[A] private[Stream] (later: () => Stream[A]):
    def #::[B >: A](elem: B): Stream[B] = new Cons[B](elem, later())
    def #:::[B >: A](prefix: Stream[B]): Stream[B] = prefix.lazyAppendedAll[B](later())

  def empty[A]: Stream[A] = Empty

  private def fromIterator[A](it: Iterator[A]): Stream[A] =
    if it.hasNext then new Cons[A](it.next(), fromIterator[A](it)) else Empty

  def newBuilder[A]: mutable.Builder[A, Stream[A]] =
    new mutable.ListBuffer[A]().mapResult[Stream[A]]((xs: List[A]) => from[A](xs))

  def from[A](coll: IterableOnce[A]): Stream[A] = coll match
    case xs: Stream[A] => xs
    case _ => fromIterator[A](coll.iterator)

  def from(start: Int): Stream[Int] = from(start, 1)
  def from(start: Int, step: Int): Stream[Int] = fromIterator[Int](Iterator.from(start, step))
  def iterate[A](start: A)(f: A => A): Stream[A] = fromIterator[A](Iterator.iterate[A](start)(f))
  def continually[A](elem: => A): Stream[A] = fromIterator[A](Iterator.continually[A](elem))
