// Sets of integers that are not negative, as the bits of an array of words: element n is bit n % 64 of
// word n / 64. Operations on two of them go a word at a time.
package scala.collection

import java.lang.Long.{bitCount, numberOfLeadingZeros, numberOfTrailingZeros}
import riser.runtime.Unboxed

trait BitSet extends SortedSet[Int], BitSetOps[BitSet]:
  def bitSetFactory: SpecificIterableFactory[Int, BitSet] = BitSet
  override def unsorted: Set[Int] = this
  override def empty: BitSet = bitSetFactory.empty
  override protected def fromSpecific(coll: IterableOnce[Int]): BitSet = bitSetFactory.fromSpecific(coll)
  override protected def newSpecificBuilder: mutable.Builder[Int, BitSet] = bitSetFactory.newBuilder
  override protected def stringPrefix: String = "BitSet"

object BitSet extends SpecificIterableFactory[Int, BitSet]:
  def empty: BitSet = immutable.BitSet.empty
  def newBuilder: mutable.Builder[Int, BitSet] = immutable.BitSet.newBuilder
  def fromSpecific(it: IterableOnce[Int]): BitSet = immutable.BitSet.fromSpecific(it)

trait BitSetOps[+C <: BitSet & BitSetOps[C]] extends SortedSetOps[Int, SortedSet, C]:
  def bitSetFactory: SpecificIterableFactory[Int, C]
  private[collection] def words: Array[Long]
  protected def fromBitMaskNoCopy(elems: Array[Long]): C

  /** The word at `index`, which may be past the end. */
  private[collection] final def word(index: Int): Long = if index < words.length then words(index) else 0L

  // A shift takes its distance modulo 64.
  final def contains(elem: Int): Boolean = elem >= 0 && (word(elem >> BitSetOps.LogWordBits) & (1L << elem)) != 0
  final def ordering: Ordering[Int] = Ordering.Int
  def toBitMask: Array[Long] = words.clone()

  override def size: Int =
    var total = 0
    var index = 0
    while index < words.length do
      total += bitCount(words(index))
      index += 1
    total

  /** The least element that is not less than `start`, or -1. */
  private def firstFrom(start: Int): Int =
    var index = start >>> BitSetOps.LogWordBits
    var bits = word(index) & (-1L << start)
    while bits == 0 && index < words.length do
      index += 1
      bits = word(index)
    if bits == 0 then -1 else (index << BitSetOps.LogWordBits) + numberOfTrailingZeros(bits)

  def iterator: Iterator[Int] = iteratorFrom(0)

  def iteratorFrom(start: Int): Iterator[Int] = new AbstractIterator[Int]:
    private var upcoming: Int = firstFrom(Math.max(start, 0))
    def hasNext: Boolean = upcoming >= 0

    def next(): Int =
      val elem = upcoming
      if elem < 0 then Iterator.empty[Unit].next()
      upcoming = firstFrom(elem + 1)
      elem

  override def foreach[U](f: Int => U): Unit =
    var index = 0
    while index < words.length do
      var bits = words(index)
      while bits != 0 do
        f((index << BitSetOps.LogWordBits) + numberOfTrailingZeros(bits))
        bits &= bits - 1
      index += 1

  override def isEmpty: Boolean = firstFrom(0) < 0

  override def last: Int =
    val used = BitSetOps.usedWords(words)
    if used == 0 then Iterator.empty[Int].next() else (used << BitSetOps.LogWordBits) - 1 - numberOfLeadingZeros(words(used - 1))

  override def min[B >: Int](implicit ord: Ordering[B]): Int =
    if isEmpty && ord == ordering then throw new UnsupportedOperationException("empty.smallestInt") else super.min[B](ord)

  override def max[B >: Int](implicit ord: Ordering[B]): Int =
    if isEmpty && ord == ordering then throw new UnsupportedOperationException("empty.largestInt") else super.max[B](ord)

  def rangeImpl(from: Option[Int], until: Option[Int]): C =
    val start = from.getOrElse[Int](0)
    tabulated(words.length, (index: Int) =>
      val beforeEnd = if until.isEmpty then -1L else BitSetOps.bitsBelow(until.get, index)
      words(index) & beforeEnd & ~BitSetOps.bitsBelow(start, index)
    )

  private def tabulated(length: Int, wordAt: Int => Long): C =
    val result = new Array[Long](length)
    var index = 0
    while index < length do
      result(index) = wordAt(index)
      index += 1
    fromBitMaskNoCopy(result)

  override def concat(that: IterableOnce[Int]): C = that match
    case other: BitSet => tabulated(Math.max(words.length, other.words.length), (index: Int) => word(index) | other.word(index))
    case _ => fromBitMaskNoCopy(new mutable.BitSet(toBitMask).addAll(that).words)

  override def intersect(that: Set[Int]): C = that match
    case other: BitSet => tabulated(Math.min(words.length, other.words.length), (index: Int) => word(index) & other.word(index))
    case _ => filter((elem: Int) => that.contains(elem))

  override def diff(that: Set[Int]): C = that match
    case other: BitSet => tabulated(words.length, (index: Int) => word(index) & ~other.word(index))
    case _ => filterNot((elem: Int) => that.contains(elem))

  def xor(other: BitSet): C =
    tabulated(Math.max(words.length, other.words.length), (index: Int) => word(index) ^ other.word(index))

  final def ^(other: BitSet): C = xor(other)

  override def subsetOf(that: Set[Int]): Boolean = that match
    case other: BitSet => Range(0, words.length).forall((index: Int) => (word(index) & ~other.word(index)) == 0)
    case _ => forall((elem: Int) => that.contains(elem))

  def map(f: Int => Int): C = fromSpecific(iterator.map[Int](f))
  def flatMap(f: Int => IterableOnce[Int]): C = fromSpecific(iterator.flatMap[Int](f))
  def collect(pf: PartialFunction[Int, Int]): C = fromSpecific(iterator.collect[Int](pf))

private[collection] object BitSetOps:
  final val LogWordBits = 6
  final val WordBits = 64

  /** The number of words up to the last that has an element. */
  def usedWords(words: Array[Long]): Int =
    var used = words.length
    while used > 0 && words(used - 1) == 0 do used -= 1
    used

  /** The bits of word `index` that stand for elements less than `limit`. */
  def bitsBelow(limit: Int, index: Int): Long =
    val count = limit.toLong - index.toLong * WordBits
    if count <= 0 then 0L else if count >= WordBits then -1L else (1L << count.toInt) - 1

  def resized(words: Array[Long], length: Int): Array[Long] =
    val result = new Array[Long](length)
    Unboxed.copy[Long, Long](words, 0, result, 0, Math.min(length, words.length))
    result
