package java.lang

import riser.natives.Numbers

/** The box of a `Long`. */
final class Long(private val value: scala.Long) extends Number, Comparable[Long]:
  def this(text: String) = this(Long.parseLong(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(that: Long): Int = Long.compare(value, that.value)
  override def hashCode(): Int = Long.hashCode(value)
  override def toString(): String = Long.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Long => value == that.value
    case _ => false

object Long:
  final val MIN_VALUE = -9223372036854775808L
  final val MAX_VALUE = 9223372036854775807L
  final val SIZE = 64
  final val BYTES = 8
  def TYPE: Class[Long] = classOf[scala.Long].asInstanceOf[Class[Long]]

  def valueOf(value: scala.Long): Long = (value: Any).asInstanceOf[Long]
  def valueOf(text: String): Long = valueOf(parseLong(text))
  def valueOf(text: String, radix: Int): Long = valueOf(parseLong(text, radix))
  def parseLong(text: String): scala.Long = parseLong(text, 10)
  def parseLong(text: String, radix: Int): scala.Long = Numbers.parseSigned(text, radix, MIN_VALUE, MAX_VALUE)
  def parseUnsignedLong(text: String): scala.Long = parseUnsignedLong(text, 10)
  def parseUnsignedLong(text: String, radix: Int): scala.Long = Numbers.parseUnsigned(text, radix, -1L, "long")
  def decode(text: String): Long = valueOf(decodeBetween(text, MIN_VALUE, MAX_VALUE))

  def parseLong(text: CharSequence, start: Int, end: Int, radix: Int): scala.Long =
    parseLong(part(text, start, end), radix)

  def parseUnsignedLong(text: CharSequence, start: Int, end: Int, radix: Int): scala.Long =
    parseUnsignedLong(part(text, start, end), radix)

  private[lang] def part(text: CharSequence, start: Int, end: Int): String =
    text.subSequence(java.util.Objects.checkFromToIndex(start, end, text.length()), end).toString()

  def getLong(name: String): Long = getLong(name, null: Long)
  def getLong(name: String, default: scala.Long): Long = getLong(name, valueOf(default))
  def getLong(name: String, default: Long): Long = property[Long](name, default, decode(_))

  private[lang] def property[T](name: String, default: T, parse: String => T): T =
    try scala.sys.props.get(name).fold[T](default)(parse)
    catch case _: NumberFormatException => default

  /** Reads a number whose prefix gives its radix, as in a Java literal. */
  private[lang] def decodeBetween(text: String, low: scala.Long, high: scala.Long): scala.Long =
    if text.isEmpty() then throw new NumberFormatException("Zero length string")
    val start = if text.startsWith("-") || text.startsWith("+") then 1 else 0
    def digits(prefix: Int, radix: Int): scala.Long =
      val rest = text.substring(start + prefix)
      if rest.startsWith("-") || rest.startsWith("+") then
        throw new NumberFormatException("Sign character in wrong position")
      Numbers.parseSigned(if text.startsWith("-") then "-".concat(rest) else rest, radix, low, high)
    if text.startsWith("0x", start) || text.startsWith("0X", start) then digits(2, 16)
    else if text.startsWith("#", start) then digits(1, 16)
    else if text.startsWith("0", start) && text.length() > start + 1 then digits(1, 8)
    else digits(0, 10)

  def toString(value: scala.Long): String = Numbers.longText(value)

  def toString(value: scala.Long, radix: Int): String =
    if value < 0L then "-".concat(Numbers.unsignedText(-value, radix)) else Numbers.unsignedText(value, radix)

  def toUnsignedString(value: scala.Long): String = Numbers.unsignedText(value, 10)
  def toUnsignedString(value: scala.Long, radix: Int): String = Numbers.unsignedText(value, radix)
  def toBinaryString(value: scala.Long): String = Numbers.unsignedText(value, 2)
  def toOctalString(value: scala.Long): String = Numbers.unsignedText(value, 8)
  def toHexString(value: scala.Long): String = Numbers.unsignedText(value, 16)

  def hashCode(value: scala.Long): Int = value.toInt ^ (value >>> 32).toInt
  def compare(a: scala.Long, b: scala.Long): Int = if a < b then -1 else if a > b then 1 else 0
  def compareUnsigned(a: scala.Long, b: scala.Long): Int = compare(a ^ MIN_VALUE, b ^ MIN_VALUE)
  @native def divideUnsigned(a: scala.Long, b: scala.Long): scala.Long
  def remainderUnsigned(a: scala.Long, b: scala.Long): scala.Long = a - divideUnsigned(a, b) * b
  def signum(value: scala.Long): Int = compare(value, 0L)
  def sum(a: scala.Long, b: scala.Long): scala.Long = a + b
  def min(a: scala.Long, b: scala.Long): scala.Long = Math.min(a, b)
  def max(a: scala.Long, b: scala.Long): scala.Long = Math.max(a, b)

  @native def bitCount(value: scala.Long): Int
  @native def numberOfLeadingZeros(value: scala.Long): Int
  @native def numberOfTrailingZeros(value: scala.Long): Int
  @native def reverse(value: scala.Long): scala.Long
  @native def reverseBytes(value: scala.Long): scala.Long

  def highestOneBit(value: scala.Long): scala.Long =
    if value == 0L then 0L else 1L << (63 - numberOfLeadingZeros(value))

  def lowestOneBit(value: scala.Long): scala.Long = value & -value
  def rotateLeft(value: scala.Long, distance: Int): scala.Long = (value << distance) | (value >>> -distance)
  def rotateRight(value: scala.Long, distance: Int): scala.Long = rotateLeft(value, -distance)

  /** The bits of `value` that `mask` selects, side by side. */
  def compress(value: scala.Long, mask: scala.Long): scala.Long =
    if mask == 0L then 0L
    else compress(value, mask & (mask - 1L)) << 1 | (if (value & lowestOneBit(mask)) == 0L then 0L else 1L)

  /** The lowest bits of `value`, spread over the places that `mask` selects. */
  def expand(value: scala.Long, mask: scala.Long): scala.Long =
    if mask == 0L then 0L else expand(value >>> 1, mask & (mask - 1L)) | lowestOneBit(mask) * (value & 1L)
