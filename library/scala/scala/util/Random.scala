package scala.util

import scala.collection.BuildFrom
import scala.collection.mutable.ArrayBuffer

/** Random values drawn from a `java.util.Random`. A seed gives the same sequence as on the JVM. */
class Random(val self: java.util.Random) extends Serializable:
  def this(seed: Long) = this(new java.util.Random(seed))
  def this(seed: Int) = this(seed.toLong)
  def this() = this(new java.util.Random())

  def setSeed(seed: Long): Unit = self.setSeed(seed)
  def nextBoolean(): Boolean = self.nextBoolean()
  def nextInt(): Int = self.nextInt()
  def nextInt(n: Int): Int = self.nextInt(n)
  def nextLong(): Long = self.nextLong()
  def nextFloat(): Float = self.nextFloat()
  def nextDouble(): Double = self.nextDouble()
  def nextGaussian(): Double = self.nextGaussian()
  def nextBytes(bytes: Array[Byte]): Unit = self.nextBytes(bytes)

  def nextBytes(n: Int): Array[Byte] =
    val bytes = new Array[Byte](Math.max(n, 0))
    self.nextBytes(bytes)
    bytes

  /** Tosses a coin for one half of the range or the other, until what is left fits an `Int`. */
  def nextLong(n: Long): Long =
    require(n > 0L, "n must be positive")
    var start = 0L
    var size = n
    while size >= Int.MaxValue do
      if nextInt(2) == 0 then start += size - size / 2L
      size /= 2L
    start + nextInt(size.toInt)

  private def checkBounds(ordered: Boolean): Unit = require(ordered, "Invalid bounds")

  def between(minInclusive: Int, maxExclusive: Int): Int =
    checkBounds(minInclusive < maxExclusive)
    if maxExclusive - minInclusive > 0 then minInclusive + nextInt(maxExclusive - minInclusive)
    else Iterator.continually[Int](nextInt()).find(n => n >= minInclusive && n < maxExclusive).get

  def between(minInclusive: Long, maxExclusive: Long): Long =
    checkBounds(minInclusive < maxExclusive)
    if maxExclusive - minInclusive > 0L then minInclusive + nextLong(maxExclusive - minInclusive)
    else Iterator.continually[Long](nextLong()).find(n => n >= minInclusive && n < maxExclusive).get

  def between(minInclusive: Float, maxExclusive: Float): Float =
    checkBounds(minInclusive < maxExclusive)
    self.nextFloat(minInclusive, maxExclusive)

  def between(minInclusive: Double, maxExclusive: Double): Double =
    checkBounds(minInclusive < maxExclusive)
    self.nextDouble(minInclusive, maxExclusive)

  private def charBetween(first: Int, last: Int): Char = (first + nextInt(last - first + 1)).toChar
  def nextPrintableChar(): Char = charBetween('!', '~')

  def nextString(length: Int): String =
    String.valueOf(Array.fill[Char](length)(charBetween(1, Character.MIN_SURROGATE - 1)))

  def alphanumeric: LazyList[Char] =
    val alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
    LazyList.continually[Char](alphabet.charAt(nextInt(alphabet.length())))

  def shuffle[T, C](xs: IterableOnce[T])(implicit bf: BuildFrom[xs.type, T, C]): C =
    val elements = ArrayBuffer.from[T](xs)
    var last = elements.length - 1
    while last > 0 do
      val chosen = nextInt(last + 1)
      val moved = elements(chosen)
      elements(chosen) = elements(last)
      elements(last) = moved
      last -= 1
    bf.fromSpecific(xs)(elements)

object Random extends Random():
  implicit def javaRandomToRandom(r: java.util.Random): Random = new Random(r)
