package java.lang

import riser.natives.Numbers

/** The box of a `Double`. Unlike `==`, its `equals` and `compareTo` tell the zeros apart and let NaN equal itself. */
final class Double(private val value: scala.Double) extends Number, Comparable[Double]:
  def this(text: String) = this(Double.parseDouble(text))

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value.toFloat
  def doubleValue(): scala.Double = value
  def isNaN(): scala.Boolean = Double.isNaN(value)
  def isInfinite(): scala.Boolean = Double.isInfinite(value)
  def compareTo(that: Double): Int = Double.compare(value, that.value)
  override def hashCode(): Int = Double.hashCode(value)
  override def toString(): String = Double.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Double => Double.compare(value, that.value) == 0
    case _ => false

object Double:
  final val MAX_VALUE = 1.7976931348623157e308
  final val MIN_VALUE = 4.9e-324
  final val MIN_NORMAL = 2.2250738585072014e-308
  final val MAX_EXPONENT = 1023
  final val MIN_EXPONENT = -1022
  final val SIZE = 64
  final val PRECISION = 53
  final val BYTES = 8
  final val POSITIVE_INFINITY: scala.Double = 1.0 / 0.0
  final val NEGATIVE_INFINITY: scala.Double = -1.0 / 0.0
  final val NaN: scala.Double = longBitsToDouble(CanonicalNaN)
  private final val CanonicalNaN = 0x7ff8000000000000L
  def TYPE: Class[Double] = classOf[scala.Double].asInstanceOf[Class[Double]]

  def valueOf(value: scala.Double): Double = (value: Any).asInstanceOf[Double]
  def valueOf(text: String): Double = valueOf(parseDouble(text))
  def parseDouble(text: String): scala.Double = Numbers.parseDouble(text)
  def toString(value: scala.Double): String = Numbers.doubleText(value)
  def toHexString(value: scala.Double): String = Numbers.doubleHexText(value)

  @native def doubleToRawLongBits(value: scala.Double): scala.Long
  @native def longBitsToDouble(bits: scala.Long): scala.Double

  def doubleToLongBits(value: scala.Double): scala.Long =
    if isNaN(value) then CanonicalNaN else doubleToRawLongBits(value)

  def isNaN(value: scala.Double): scala.Boolean = value != value
  def isFinite(value: scala.Double): scala.Boolean = Math.abs(value) <= MAX_VALUE
  def isInfinite(value: scala.Double): scala.Boolean = Math.abs(value) > MAX_VALUE
  def hashCode(value: scala.Double): Int = Long.hashCode(doubleToLongBits(value))
  def sum(a: scala.Double, b: scala.Double): scala.Double = a + b
  def min(a: scala.Double, b: scala.Double): scala.Double = Math.min(a, b)
  def max(a: scala.Double, b: scala.Double): scala.Double = Math.max(a, b)

  def compare(a: scala.Double, b: scala.Double): Int =
    if a < b then -1 else if a > b then 1 else Long.compare(doubleToLongBits(a), doubleToLongBits(b))
