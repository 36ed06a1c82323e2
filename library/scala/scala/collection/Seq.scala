// Collections whose elements have an order and an index. Two sequences of any kinds are equal if their elements are.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance
import scala.collection.Searching.{Found, InsertionPoint, SearchResult}
import scala.util.hashing.MurmurHash3

trait Seq[+A]
    extends Iterable[A], PartialFunction[Int, A], SeqOps[A, Seq, Seq[A]], IterableFactoryDefaults[A, Seq], Equals:
  override def iterableFactory: SeqFactory[Seq] = Seq
  def canEqual(that: Any): Boolean = true

  override def equals(o: Any): Boolean = o match
    case that: Seq[?] => (this eq that) || (that.canEqual(this) && sameElements[Any](that))
    case _ => false

  override def hashCode(): Int = MurmurHash3.seqHash[A](this)
  override def toString(): String = mkString(className + "(", ", ", ")")
  override protected def stringPrefix: String = "Seq"

object Seq extends SeqFactory.Delegate[Seq](immutable.Seq)

abstract class AbstractSeq[+A] extends AbstractIterable[A], Seq[A]

trait SeqOps[+A, +CC[_], +C] extends Any, IterableOps[A, CC, C]:
  def apply(i: Int): A
  def length: Int

  override def view: SeqView[A] = SeqView.of[A](this)
  final override def size: Int = length
  override def isEmpty: Boolean = lengthCompare(0) == 0
  def indices: immutable.Range = new immutable.Range.Exclusive(0, length, 1)
  def isDefinedAt(idx: Int): Boolean = idx >= 0 && lengthCompare(idx) > 0
  def lengthCompare(len: Int): Int = super.sizeCompare(len)
  def lengthCompare(that: Iterable[?]): Int = super.sizeCompare(that)
  final override def sizeCompare(otherSize: Int): Int = lengthCompare(otherSize)
  final override def sizeCompare(that: Iterable[?]): Int = lengthCompare(that)
  final def lengthIs: IterableOps.SizeCompareOps = sizeIs

  def prepended[B >: A](elem: B): CC[B] = iterableFactory.from[B](new View.Prepended[B](elem, this))
  def appended[B >: A](elem: B): CC[B] = iterableFactory.from[B](new View.Appended[B](this, elem))
  def prependedAll[B >: A](prefix: IterableOnce[B]): CC[B] = super.++:[B](prefix)
  def appendedAll[B >: A](suffix: IterableOnce[B]): CC[B] = super.concat[B](suffix)
  final def +:[B >: A](elem: B): CC[B] = prepended[B](elem)
  final def :+[B >: A](elem: B): CC[B] = appended[B](elem)
  override def ++:[B >: A](prefix: IterableOnce[B]): CC[B] = prependedAll[B](prefix)
  final def :++[B >: A](suffix: IterableOnce[B]): CC[B] = appendedAll[B](suffix)
  override def concat[B >: A](suffix: IterableOnce[B]): CC[B] = appendedAll[B](suffix)
  final def union[B >: A](that: Seq[B]): CC[B] = appendedAll[B](that)

  /** The result of a stage over the elements. A view overrides these two to run the stage anew for each walk. */
  private[collection] def through(stage: Iterator[A] => Iterator[A @uncheckedVariance]): C =
    fromSpecific(stage(iterator))

  private[collection] def into[B](stage: Iterator[A] => Iterator[B]): CC[B] = iterableFactory.from[B](stage(iterator))

  def padTo[B >: A](len: Int, elem: B): CC[B] = into[B]((it: Iterator[A]) => it.padTo[B](len, elem))
  def distinct: C = distinctBy[A]((x: A) => x)
  def distinctBy[B](f: A => B): C = through((it: Iterator[A]) => it.distinctBy[B](f))
  def diff[B >: A](that: Seq[B]): C = through((it: Iterator[A]) => it.filterNot(new Tally[B](that)))
  def intersect[B >: A](that: Seq[B]): C = through((it: Iterator[A]) => it.filter(new Tally[B](that)))

  def patch[B >: A](from: Int, other: IterableOnce[B], replaced: Int): CC[B] =
    val inserted = View.from[B](other)
    into[B]((it: Iterator[A]) => it.patch[B](from, inserted.iterator, replaced))

  def updated[B >: A](index: Int, elem: B): CC[B] =
    if index < 0 || (knownSize >= 0 && index >= knownSize) then throw Sizes.noSuchIndex(index)
    into[B]((it: Iterator[A]) => new UpdateIterator[B](it, index, elem))

  def reverse: C = fromSpecific(reversed)
  def reverseIterator: Iterator[A] = reversed.iterator
  def reverseMap[B](f: A => B): CC[B] = iterableFactory.from[B](reverseIterator.map[B](f))

  def sorted[B >: A](implicit ord: Ordering[B]): C =
    val elements = Storage.of[A](this)
    MergeSort.sort[A](elements, 0, elements.length, ord.asInstanceOf[Ordering[A]])
    rebuilt(immutable.ArraySeq.unsafeWrapArray[A](elements))

  /** A factory may keep a sequence that it is given, where a builder would have made one of its own kind. */
  private def rebuilt(elements: Seq[A @uncheckedVariance]): C =
    val result = fromSpecific(elements)
    if result.asInstanceOf[AnyRef] eq elements then fromSpecific(elements.iterator) else result

  def sortWith(lt: (A, A) => Boolean): C = sorted[A](Ordering.fromLessThan[A](lt))
  def sortBy[B](f: A => B)(implicit ord: Ordering[B]): C = sorted[A](ord.on[A](f))

  def permutations: Iterator[C] = new Permutations[A](new Ranked[A](this)).map[C]((xs: Seq[A]) => rebuilt(xs))

  def combinations(n: Int): Iterator[C] =
    new Combinations[A](new Ranked[A](this), n).map[C]((xs: Seq[A]) => rebuilt(xs))

  def contains[A1 >: A](elem: A1): Boolean = exists((x: A) => x == elem)
  def indexWhere(p: A => Boolean): Int = indexWhere(p, 0)
  def indexWhere(p: A => Boolean, from: Int): Int = iterator.indexWhere(p, from)
  def indexOf[B >: A](elem: B): Int = indexOf[B](elem, 0)
  def indexOf[B >: A](elem: B, from: Int): Int = indexWhere((x: A) => elem == x, from)
  def lastIndexOf[B >: A](elem: B, end: Int = Int.MaxValue): Int = lastIndexWhere((x: A) => elem == x, end)
  def lastIndexWhere(p: A => Boolean): Int = lastIndexWhere(p, Int.MaxValue)
  def findLast(p: A => Boolean): Option[A] = reverseIterator.find(p)

  def lastIndexWhere(p: A => Boolean, end: Int): Int =
    val last = length - 1
    val steps = if end < 0 then -1 else reverseIterator.indexWhere(p, last - end)
    if steps < 0 then -1 else last - steps

  final def segmentLength(p: A => Boolean): Int = segmentLength(p, 0)
  def segmentLength(p: A => Boolean, from: Int): Int = iterator.drop(from).takeWhile(p).size
  final def prefixLength(p: A => Boolean): Int = segmentLength(p, 0)

  def startsWith[B >: A](that: IterableOnce[B], offset: Int = 0): Boolean =
    val mine = iterator.drop(offset)
    val theirs = that.iterator
    while theirs.hasNext && mine.hasNext do if mine.next() != theirs.next() then return false
    !theirs.hasNext

  def endsWith[B >: A](that: Iterable[B]): Boolean = that.isEmpty || startsWith[B](that, length - that.size)
  def containsSlice[B >: A](that: Seq[B]): Boolean = indexOfSlice[B](that, 0) >= 0
  def indexOfSlice[B >: A](that: Seq[B]): Int = indexOfSlice[B](that, 0)
  def lastIndexOfSlice[B >: A](that: Seq[B]): Int = lastIndexOfSlice[B](that, Int.MaxValue)

  def indexOfSlice[B >: A](that: Seq[B], from: Int): Int =
    val start = Math.max(from, 0)
    if that.isEmpty then (if lengthCompare(start) >= 0 then start else -1)
    else
      val found = new SliceSearch[A, B](iterator.drop(start), that).nextMatch()
      if found < 0 then -1 else start + found

  def lastIndexOfSlice[B >: A](that: Seq[B], end: Int): Int =
    if end < 0 then -1
    else if that.isEmpty then Math.min(end, length)
    else
      val search = new SliceSearch[A, B](iterator, that)
      var latest = -1
      var found = search.nextMatch()
      while found >= 0 && found <= end do
        latest = found
        found = search.nextMatch()
      latest

  def sameElements[B >: A](that: IterableOnce[B]): Boolean =
    val mine = knownSize
    val theirs = if mine < 0 then -1 else that.knownSize
    (theirs < 0 || mine == theirs) && that.iterator.matches[A](iterator)

  def corresponds[B](that: Seq[B])(p: (A, B) => Boolean): Boolean = iterator.corresponds[B](that)(p)

  def search[B >: A](elem: B)(implicit ord: Ordering[B]): SearchResult = search[B](elem, 0, Int.MaxValue)(ord)

  def search[B >: A](elem: B, from: Int, to: Int)(implicit ord: Ordering[B]): SearchResult =
    val it = iterator.slice(from, to)
    var index = Math.max(from, 0)
    while it.hasNext do
      val order = ord.compare(elem, it.next())
      if order == 0 then return Found(index)
      if order < 0 then return InsertionPoint(index)
      index += 1
    InsertionPoint(index)

trait StrictOptimizedSeqOps[+A, +CC[_], +C] extends Any, SeqOps[A, CC, C], StrictOptimizedIterableOps[A, CC, C]:
  override def prepended[B >: A](elem: B): CC[B] = iterableFactory.newBuilder[B].addOne(elem).addAll(this).result()
  override def appended[B >: A](elem: B): CC[B] = iterableFactory.newBuilder[B].addAll(this).addOne(elem).result()

  override def prependedAll[B >: A](prefix: IterableOnce[B]): CC[B] =
    iterableFactory.newBuilder[B].addAll(prefix).addAll(this).result()

  override def appendedAll[B >: A](suffix: IterableOnce[B]): CC[B] =
    iterableFactory.newBuilder[B].addAll(this).addAll(suffix).result()
