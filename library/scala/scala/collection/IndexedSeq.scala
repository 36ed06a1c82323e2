// Sequences with a quick `apply` and `length`, which the operations here use in place of walking.
package scala.collection

import scala.collection.Searching.{Found, InsertionPoint, SearchResult}

trait IndexedSeq[+A]
    extends Seq[A], IndexedSeqOps[A, IndexedSeq, IndexedSeq[A]], IterableFactoryDefaults[A, IndexedSeq]:
  override def iterableFactory: SeqFactory[IndexedSeq] = IndexedSeq
  override protected def stringPrefix: String = "IndexedSeq"

object IndexedSeq extends SeqFactory.Delegate[IndexedSeq](immutable.IndexedSeq)

trait IndexedSeqOps[+A, +CC[_], +C] extends Any, SeqOps[A, CC, C]:
  def iterator: Iterator[A] = new IndexedIterator[A](this, 0, length, 1)
  override def reverseIterator: Iterator[A] = new IndexedIterator[A](this, length - 1, length, -1)
  override def view: IndexedSeqView[A] = IndexedSeqView.of[A](this)
  override def view(from: Int, until: Int): IndexedSeqView[A] = view.slice(from, until)
  override protected def reversed: Iterable[A] = view.reverse

  override def knownSize: Int = length
  override def isEmpty: Boolean = length == 0
  final override def lengthCompare(len: Int): Int = Integer.compare(length, len)
  final override def lengthCompare(that: Iterable[?]): Int = -Integer.signum(that.sizeCompare(length))

  override def head: A = if length > 0 then apply(0) else throw noElement("head")
  override def last: A = if length > 0 then apply(length - 1) else throw noElement("last")
  override def headOption: Option[A] = if length > 0 then new Some[A](apply(0)) else None

  private def noElement(which: String): NoSuchElementException =
    new NoSuchElementException(which + " of empty " + toIterable.collectionClassName)

  override def slice(from: Int, until: Int): C =
    val start = Sizes.clamp(from, length)
    fromSpecific(new IndexedIterator[A](this, start, Math.max(Sizes.clamp(until, length) - start, 0), 1))

  override def take(n: Int): C = slice(0, n)
  override def drop(n: Int): C = slice(n, length)
  override def takeRight(n: Int): C = slice(length - Math.max(n, 0), length)
  override def dropRight(n: Int): C = slice(0, length - Math.max(n, 0))
  override def reverse: C = fromSpecific(reverseIterator)


  override def sliding(size: Int, step: Int): Iterator[C] =
    Sizes.requireWindow(size, step)
    // A window after the first has to reach beyond the one before it.
    val end = Math.max(length - Math.max(size - step, 0), Math.min(length, 1))
    val starts = new immutable.Range.Exclusive(0, end, step)
    starts.iterator.map[C]((start: Int) => slice(start, start + Math.min(size, length - start)))

  override def foldRight[B](z: B)(op: (A, B) => B): B =
    var result = z
    var i = length - 1
    while i >= 0 do
      result = op(apply(i), result)
      i -= 1
    result

  override def indexWhere(p: A => Boolean, from: Int): Int =
    val end = length
    var i = Math.max(from, 0)
    while i < end && !p(apply(i)) do i += 1
    if i < end then i else -1

  override def lastIndexWhere(p: A => Boolean, end: Int): Int =
    var i = Math.min(end, length - 1)
    while i >= 0 && !p(apply(i)) do i -= 1
    Math.max(i, -1)

  override def search[B >: A](elem: B, from: Int, to: Int)(implicit ord: Ordering[B]): SearchResult =
    var low = Math.max(from, 0)
    var high = Math.min(to, length)
    while low < high do
      val middle = low + (high - low - 1) / 2
      val order = ord.compare(elem, apply(middle))
      if order == 0 then return Found(middle)
      if order < 0 then high = middle else low = middle + 1
    InsertionPoint(low)
