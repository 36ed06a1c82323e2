package java.lang

/** The box of a `Short`. */
final class Short(private val value: scala.Short) extends Number, Comparable[Short]:
  def this(text: String) = this(Short.parseShort(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value.toDouble
  def compareTo(that: Short): Int = Short.compare(value, that.value)
  override def hashCode(): Int = Short.hashCode(value)
  override def toString(): String = Short.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Short => value == that.value
    case _ => false

object Short:
  final val MIN_VALUE: scala.Short = -32768
  final val MAX_VALUE: scala.Short = 32767
  final val SIZE = 16
  final val BYTES = 2
  def TYPE: Class[Short] = classOf[scala.Short].asInstanceOf[Class[Short]]

  def valueOf(value: scala.Short): Short = (value: Any).asInstanceOf[Short]
  def valueOf(text: String): Short = valueOf(parseShort(text))
  def valueOf(text: String, radix: Int): Short = valueOf(parseShort(text, radix))
  def parseShort(text: String): scala.Short = parseShort(text, 10)

  def parseShort(text: String, radix: Int): scala.Short =
    val value = Integer.parseInt(text, radix)
    if value.toShort == value then value.toShort
    else throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix)

  def decode(text: String): Short =
    val value = Integer.decode(text).intValue()
    if value.toShort == value then valueOf(value.toShort)
    else throw new NumberFormatException("Value " + value + " out of range from input " + text)

  def toString(value: scala.Short): String = Integer.toString(value.toInt)
  def hashCode(value: scala.Short): Int = value.toInt
  def compare(a: scala.Short, b: scala.Short): Int = a - b
  def compareUnsigned(a: scala.Short, b: scala.Short): Int = toUnsignedInt(a) - toUnsignedInt(b)
  def toUnsignedInt(value: scala.Short): Int = value & 0xffff
  def toUnsignedLong(value: scala.Short): scala.Long = toUnsignedInt(value).toLong
  def reverseBytes(value: scala.Short): scala.Short = (Integer.reverseBytes(value.toInt) >> 16).toShort
