package java.lang

import riser.natives.Numbers

/** The box of an `Int`. */
final class Integer(private val value: Int) extends Number, Comparable[Integer]:
  def this(text: String) = this(Integer.parseInt(text))

  def intValue(): Int = value
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(that: Integer): Int = Integer.compare(value, that.value)
  override def hashCode(): Int = Integer.hashCode(value)
  override def toString(): String = Integer.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Integer => value == that.value
    case _ => false

object Integer:
  final val MIN_VALUE = -2147483648
  final val MAX_VALUE = 2147483647
  final val SIZE = 32
  final val BYTES = 4
  def TYPE: Class[Integer] = classOf[Int].asInstanceOf[Class[Integer]]

  def valueOf(value: Int): Integer = (value: Any).asInstanceOf[Integer]
  def valueOf(text: String): Integer = valueOf(parseInt(text))
  def valueOf(text: String, radix: Int): Integer = valueOf(parseInt(text, radix))
  def parseInt(text: String): Int = parseInt(text, 10)
  def parseInt(text: String, radix: Int): Int = Numbers.parseSigned(text, radix, MIN_VALUE, MAX_VALUE).toInt
  def parseUnsignedInt(text: String): Int = parseUnsignedInt(text, 10)
  def parseUnsignedInt(text: String, radix: Int): Int = Numbers.parseUnsigned(text, radix, 0xffffffffL, "int").toInt
  def decode(text: String): Integer = valueOf(Long.decodeBetween(text, MIN_VALUE, MAX_VALUE).toInt)

  def parseInt(text: CharSequence, start: Int, end: Int, radix: Int): Int = parseInt(Long.part(text, start, end), radix)

  def parseUnsignedInt(text: CharSequence, start: Int, end: Int, radix: Int): Int =
    parseUnsignedInt(Long.part(text, start, end), radix)

  def getInteger(property: String): Integer = getInteger(property, null: Integer)
  def getInteger(property: String, default: Int): Integer = getInteger(property, valueOf(default))
  def getInteger(property: String, default: Integer): Integer = Long.property[Integer](property, default, decode(_))

  def toString(value: Int): String = Numbers.longText(value.toLong)
  def toString(value: Int, radix: Int): String = Long.toString(value.toLong, radix)
  def toUnsignedLong(value: Int): scala.Long = value.toLong & 0xffffffffL
  def toUnsignedString(value: Int): String = toUnsignedString(value, 10)
  def toUnsignedString(value: Int, radix: Int): String = Long.toString(toUnsignedLong(value), radix)
  def toBinaryString(value: Int): String = toUnsignedString(value, 2)
  def toOctalString(value: Int): String = toUnsignedString(value, 8)
  def toHexString(value: Int): String = toUnsignedString(value, 16)

  def hashCode(value: Int): Int = value
  def compare(a: Int, b: Int): Int = if a < b then -1 else if a > b then 1 else 0
  def compareUnsigned(a: Int, b: Int): Int = compare(a ^ MIN_VALUE, b ^ MIN_VALUE)
  def divideUnsigned(a: Int, b: Int): Int = (toUnsignedLong(a) / toUnsignedLong(b)).toInt
  def remainderUnsigned(a: Int, b: Int): Int = (toUnsignedLong(a) % toUnsignedLong(b)).toInt
  def signum(value: Int): Int = compare(value, 0)
  def sum(a: Int, b: Int): Int = a + b
  def min(a: Int, b: Int): Int = Math.min(a, b)
  def max(a: Int, b: Int): Int = Math.max(a, b)

  @native def bitCount(value: Int): Int
  @native def numberOfLeadingZeros(value: Int): Int
  @native def numberOfTrailingZeros(value: Int): Int
  def highestOneBit(value: Int): Int = if value == 0 then 0 else 1 << (31 - numberOfLeadingZeros(value))
  def lowestOneBit(value: Int): Int = value & -value
  def rotateLeft(value: Int, distance: Int): Int = (value << distance) | (value >>> -distance)
  def rotateRight(value: Int, distance: Int): Int = rotateLeft(value, -distance)
  def reverse(value: Int): Int = (Long.reverse(value.toLong) >>> 32).toInt
  def reverseBytes(value: Int): Int = (Long.reverseBytes(value.toLong) >>> 32).toInt
  def compress(value: Int, mask: Int): Int = Long.compress(value.toLong, toUnsignedLong(mask)).toInt
  def expand(value: Int, mask: Int): Int = Long.expand(value.toLong, toUnsignedLong(mask)).toInt
