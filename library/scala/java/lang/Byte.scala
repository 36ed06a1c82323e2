package java.lang

/** The box of a `Byte`. */
final class Byte(private val value: scala.Byte) extends Number, Comparable[Byte]:
  def this(text: String) = this(Byte.parseByte(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(that: Byte): Int = Byte.compare(value, that.value)
  override def hashCode(): Int = Byte.hashCode(value)
  override def toString(): String = Byte.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Byte => value == that.value
    case _ => false

object Byte:
  final val MIN_VALUE: scala.Byte = -128
  final val MAX_VALUE: scala.Byte = 127
  final val SIZE = 8
  final val BYTES = 1
  def TYPE: Class[Byte] = classOf[scala.Byte].asInstanceOf[Class[Byte]]

  def valueOf(value: scala.Byte): Byte = (value: Any).asInstanceOf[Byte]
  def valueOf(text: String): Byte = valueOf(parseByte(text))
  def valueOf(text: String, radix: Int): Byte = valueOf(parseByte(text, radix))
  def parseByte(text: String): scala.Byte = parseByte(text, 10)

  def parseByte(text: String, radix: Int): scala.Byte =
    val value = Integer.parseInt(text, radix)
    if value.toByte == value then value.toByte
    else throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix)

  def decode(text: String): Byte =
    val value = Integer.decode(text).intValue()
    if value.toByte == value then valueOf(value.toByte)
    else throw new NumberFormatException("Value " + value + " out of range from input " + text)

  def toString(value: scala.Byte): String = Integer.toString(value.toInt)
  def hashCode(value: scala.Byte): Int = value.toInt
  def compare(a: scala.Byte, b: scala.Byte): Int = a - b
  def compareUnsigned(a: scala.Byte, b: scala.Byte): Int = toUnsignedInt(a) - toUnsignedInt(b)
  def toUnsignedInt(value: scala.Byte): Int = value & 0xff
  def toUnsignedLong(value: scala.Byte): scala.Long = toUnsignedInt(value).toLong
