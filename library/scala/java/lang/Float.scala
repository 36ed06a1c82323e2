package java.lang

import riser.natives.Numbers

/** The box of a `Float`. Unlike `==`, its `equals` and `compareTo` tell the zeros apart and let NaN equal itself. */
final class Float(private val value: scala.Float) extends Number, Comparable[Float]:
  def this(text: String) = this(Float.parseFloat(text))
  def this(wide: scala.Double) = this(wide.toFloat)

  def intValue(): Int = value.toInt
  def longValue(): scala.Long = value.toLong
  def floatValue(): scala.Float = value
  def doubleValue(): scala.Double = value.toDouble
  def isNaN(): scala.Boolean = Float.isNaN(value)
  def isInfinite(): scala.Boolean = Float.isInfinite(value)
  def compareTo(that: Float): Int = Float.compare(value, that.value)
  override def hashCode(): Int = Float.hashCode(value)
  override def toString(): String = Float.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Float => Float.compare(value, that.value) == 0
    case _ => false

object Float:
  final val MAX_VALUE = 3.4028235e38f
  final val MIN_VALUE = 1.4e-45f
  final val MIN_NORMAL = 1.17549435e-38f
  final val MAX_EXPONENT = 127
  final val MIN_EXPONENT = -126
  final val SIZE = 32
  final val PRECISION = 24
  final val BYTES = 4
  final val POSITIVE_INFINITY: scala.Float = 1.0f / 0.0f
  final val NEGATIVE_INFINITY: scala.Float = -1.0f / 0.0f
  final val NaN: scala.Float = intBitsToFloat(CanonicalNaN)
  private final val CanonicalNaN = 0x7fc00000
  def TYPE: Class[Float] = classOf[scala.Float].asInstanceOf[Class[Float]]

  def valueOf(value: scala.Float): Float = (value: Any).asInstanceOf[Float]
  def valueOf(text: String): Float = valueOf(parseFloat(text))
  def parseFloat(text: String): scala.Float = Numbers.parseFloat(text)
  def toString(value: scala.Float): String = Numbers.floatText(value)
  def toHexString(value: scala.Float): String = Numbers.floatHexText(value)

  @native def floatToRawIntBits(value: scala.Float): Int
  @native def intBitsToFloat(bits: Int): scala.Float
  def floatToIntBits(value: scala.Float): Int = if isNaN(value) then CanonicalNaN else floatToRawIntBits(value)

  /** A half-precision number has a sign, five bits of exponent and ten of fraction. */
  def float16ToFloat(half: scala.Short): scala.Float =
    val (exponent, fraction) = (half >> 10 & 31, half & 1023)
    val size =
      if exponent == 31 then (if fraction == 0 then POSITIVE_INFINITY else NaN)
      else Math.scalb((if exponent == 0 then fraction else fraction + 1024).toFloat, Math.max(exponent, 1) - 25)
    if half < 0 then -size else size

  def floatToFloat16(value: scala.Float): scala.Short =
    val exponent = Math.max(Math.getExponent(value), -14)
    // A fraction that rounds up to the next power of two carries into the exponent.
    val size = ((exponent + 14) << 10) + Math.rint(Math.scalb(Math.abs(value.toDouble), 10 - exponent)).toLong
    val bits = if isNaN(value) then 0x7e00 else if exponent > 15 then 0x7c00 else size.toInt
    (if floatToRawIntBits(value) < 0 then bits | 0x8000 else bits).toShort

  def isNaN(value: scala.Float): scala.Boolean = value != value
  def isFinite(value: scala.Float): scala.Boolean = Math.abs(value) <= MAX_VALUE
  def isInfinite(value: scala.Float): scala.Boolean = Math.abs(value) > MAX_VALUE
  def hashCode(value: scala.Float): Int = floatToIntBits(value)
  def sum(a: scala.Float, b: scala.Float): scala.Float = a + b
  def min(a: scala.Float, b: scala.Float): scala.Float = Math.min(a, b)
  def max(a: scala.Float, b: scala.Float): scala.Float = Math.max(a, b)

  def compare(a: scala.Float, b: scala.Float): Int =
    if a < b then -1 else if a > b then 1 else Integer.compare(floatToIntBits(a), floatToIntBits(b))
