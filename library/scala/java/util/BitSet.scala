package java.util

import java.lang.Long.{bitCount, numberOfLeadingZeros, numberOfTrailingZeros}

/** Bits that are numbered from 0, as many as are needed. Bit n is bit n % 64 of word n / 64. */
class BitSet(capacity: Int) extends Cloneable, java.io.Serializable:
  if capacity < 0 then throw new NegativeArraySizeException("nbits < 0: " + capacity)

  private var words: Array[Long] = new Array[Long](((capacity - 1) >> 6) + 1)
  /** The words from this one on are zero, and the one before is not. */
  private var used: Int = 0

  def this() = this(64)

  private def word(index: Int): Long = if index < used then words(index) else 0L
  private def trim(): Unit = while used > 0 && words(used - 1) == 0L do used -= 1

  private def reach(count: Int): Unit =
    if count > words.length then words = Arrays.copyOf[Long](words, Math.max(2 * words.length, count))
    used = Math.max(used, count)

  private def checked(name: String, index: Int): Int =
    if index < 0 then throw new IndexOutOfBoundsException(name + " < 0: " + index) else index

  private def checkRange(from: Int, to: Int): Unit =
    if checked("fromIndex", from) > checked("toIndex", to) then
      throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to)

  def size(): Int = words.length * 64
  def length(): Int = if used == 0 then 0 else used * 64 - numberOfLeadingZeros(words(used - 1))
  def isEmpty(): Boolean = used == 0
  def cardinality(): Int = (0 until used).foldLeft[Int](0)((count, index) => count + bitCount(words(index)))
  def get(index: Int): Boolean = (word(checked("bitIndex", index) >> 6) & (1L << index)) != 0L
  def set(index: Int, value: Boolean): Unit = if value then set(index) else clear(index)
  def flip(index: Int): Unit = set(index, !get(index))

  def set(index: Int): Unit =
    if checked("bitIndex", index) >> 6 >= used then reach((index >> 6) + 1)
    words(index >> 6) |= 1L << index

  def clear(index: Int): Unit =
    if checked("bitIndex", index) >> 6 < used then
      words(index >> 6) &= ~(1L << index)
      trim()

  def clear(): Unit = clear(0, length())
  def set(from: Int, to: Int): Unit = change(from, to, _ | _)
  def set(from: Int, to: Int, value: Boolean): Unit = if value then set(from, to) else clear(from, to)
  def flip(from: Int, to: Int): Unit = change(from, to, _ ^ _)

  def clear(from: Int, to: Int): Unit =
    checkRange(from, to)
    change(Math.min(from, length()), Math.min(to, length()), _ & ~_)

  /** Combines each word with the mask of its bits that are in the range. */
  private def change(from: Int, to: Int, op: (Long, Long) => Long): Unit =
    checkRange(from, to)
    if from == to then return
    val last = (to - 1) >> 6
    reach(last + 1)
    for index <- Range.inclusive(from >> 6, last) do
      val mask = (if index == from >> 6 then -1L << from else -1L) & (if index == last then -1L >>> -to else -1L)
      words(index) = op(words(index), mask)
    trim()

  def get(from: Int, to: Int): BitSet =
    checkRange(from, to)
    val part = new BitSet(Math.max(Math.min(to, length()) - from, 0))
    var index = nextSetBit(from)
    while index >= 0 && index < to do
      part.set(index - from)
      index = nextSetBit(index + 1)
    part

  def nextSetBit(from: Int): Int = next(from, 0L)
  def nextClearBit(from: Int): Int = next(from, -1L)
  def previousSetBit(from: Int): Int = previous(Math.min(from, length() - 1), 0L)
  def previousClearBit(from: Int): Int = previous(from, -1L)

  /** The first bit from `from` on that is set once the words are flipped by `flips`, or -1. */
  private def next(from: Int, flips: Long): Int =
    var index = checked("fromIndex", from) >> 6
    var bits = (word(index) ^ flips) & (-1L << from)
    while bits == 0L && index < used do
      index += 1
      bits = word(index) ^ flips
    if bits == 0L then -1 else index * 64 + numberOfTrailingZeros(bits)

  private def previous(from: Int, flips: Long): Int =
    if from < -1 then throw new IndexOutOfBoundsException("fromIndex < -1: " + from)
    var index = from >> 6
    var bits = if from < 0 then 0L else (word(index) ^ flips) & (-1L >>> -(from + 1))
    while bits == 0L && index > 0 do
      index -= 1
      bits = word(index) ^ flips
    if bits == 0L then -1 else index * 64 + 63 - numberOfLeadingZeros(bits)

  def and(other: BitSet): Unit = combine(other, used, _ & _)
  def andNot(other: BitSet): Unit = combine(other, used, _ & ~_)
  def or(other: BitSet): Unit = combine(other, other.used, _ | _)
  def xor(other: BitSet): Unit = combine(other, other.used, _ ^ _)
  def intersects(other: BitSet): Boolean = (0 until used).exists(index => (words(index) & other.word(index)) != 0L)

  private def combine(other: BitSet, count: Int, op: (Long, Long) => Long): Unit =
    reach(count)
    for index <- 0 until count do words(index) = op(words(index), other.word(index))
    trim()

  private def indices: scala.Iterator[Int] =
    def after(index: Int): Int = if index == Int.MaxValue then -1 else nextSetBit(index + 1)
    scala.Iterator.iterate[Int](nextSetBit(0))(after(_)).takeWhile(_ >= 0)

  def stream(): java.util.stream.IntStream = new java.util.stream.IntStream(indices)
  def toLongArray(): Array[Long] = Arrays.copyOf[Long](words, used)
  def toByteArray(): Array[Byte] = Array.tabulate[Byte]((length() + 7) >>> 3)(at => (words(at >> 3) >> 8 * at).toByte)
  override def clone(): Object = BitSet.valueOf(words)
  override def toString(): String = indices.mkString("{", ", ", "}")

  override def hashCode(): Int =
    java.lang.Long.hashCode((0 until used).foldLeft[Long](1234L)((hash, index) => hash ^ words(index) * (index + 1)))

  override def equals(that: Any): Boolean = that match
    case that: BitSet => used == that.used && (0 until used).forall(index => words(index) == that.words(index))
    case _ => false

object BitSet:
  def valueOf(words: Array[Long]): BitSet =
    val bits = new BitSet(0)
    bits.words = Arrays.copyOf[Long](words, words.lastIndexWhere(_ != 0L) + 1)
    bits.used = bits.words.length
    bits

  def valueOf(bytes: Array[Byte]): BitSet =
    val words = new Array[Long]((bytes.length + 7) >>> 3)
    for at <- bytes.indices do words(at >> 3) |= (bytes(at) & 0xffL) << 8 * at
    valueOf(words)
