package scala.math

import java.math.{BigDecimal as Exact, MathContext}
import scala.collection.immutable.NumericRange

/** A decimal number whose arithmetic rounds to the precision of the left operand: 34 digits, unless it was made with
  * more.
  */
final class BigDecimal(val bigDecimal: Exact, val mc: MathContext)
    extends ScalaNumber, ScalaNumericConversions, Ordered[BigDecimal]:
  def this(bigDecimal: Exact) = this(bigDecimal, BigDecimal.defaultMathContext)

  private def holding(value: Exact): BigDecimal = new BigDecimal(value, mc)

  def underlying: Exact = bigDecimal
  def precision: Int = bigDecimal.precision()
  def scale: Int = bigDecimal.scale()
  def signum: Int = bigDecimal.signum()
  def sign: BigDecimal = BigDecimal(signum)
  def ulp: BigDecimal = holding(bigDecimal.ulp())

  def +(that: BigDecimal): BigDecimal = holding(bigDecimal.add(that.bigDecimal, mc))
  def -(that: BigDecimal): BigDecimal = holding(bigDecimal.subtract(that.bigDecimal, mc))
  def *(that: BigDecimal): BigDecimal = holding(bigDecimal.multiply(that.bigDecimal, mc))
  def /(that: BigDecimal): BigDecimal = holding(bigDecimal.divide(that.bigDecimal, mc))
  def %(that: BigDecimal): BigDecimal = remainder(that)
  def /%(that: BigDecimal): (BigDecimal, BigDecimal) = (quot(that), remainder(that))
  def quot(that: BigDecimal): BigDecimal = holding(bigDecimal.divideToIntegralValue(that.bigDecimal, mc))
  def remainder(that: BigDecimal): BigDecimal = holding(bigDecimal.remainder(that.bigDecimal, mc))
  def pow(n: Int): BigDecimal = holding(bigDecimal.pow(n, mc))
  def unary_- : BigDecimal = holding(bigDecimal.negate().round(mc))
  def abs: BigDecimal = if signum < 0 then -this else this
  def min(that: BigDecimal): BigDecimal = if compare(that) <= 0 then this else that
  def max(that: BigDecimal): BigDecimal = if compare(that) >= 0 then this else that

  def apply(mc: MathContext): BigDecimal = new BigDecimal(bigDecimal.round(mc), mc)
  def round(mc: MathContext): BigDecimal = holding(bigDecimal.round(mc))
  def rounded: BigDecimal = round(mc)
  def setScale(scale: Int): BigDecimal = holding(bigDecimal.setScale(scale))
  def setScale(scale: Int, mode: BigDecimal.RoundingMode.Value): BigDecimal =
    holding(bigDecimal.setScale(scale, mode.id))

  def compare(that: BigDecimal): Int = bigDecimal.compareTo(that.bigDecimal)
  def equals(that: BigDecimal): Boolean = compare(that) == 0

  override def equals(that: Any): Boolean = that match
    case that: BigDecimal => equals(that)
    case that: BigInt => equals(BigDecimal(that))
    case that: Double => toDouble == that && isDecimalDouble
    case that: Float => toFloat == that && isDecimalFloat
    case _ => equalsWhole(that)

  /** Agrees with the hash code of an equal `Double`, or `BigInt` of fewer than 4,934 digits. */
  override def hashCode(): Int =
    if isWhole && (signum == 0 || precision.toLong - scale < 4934L) then toBigInt.hashCode()
    else if isDecimalDouble then toDouble.##
    else
      val shortest = bigDecimal.stripTrailingZeros()
      scala.util.hashing.MurmurHash3.mixLast(shortest.unscaledValue().hashCode(), shortest.scale())

  private def isFinitely(value: Double, convert: Double => Exact): Boolean =
    java.lang.Double.isFinite(value) && convert(value).compareTo(bigDecimal) == 0

  def isWhole: Boolean = scale <= 0 || bigDecimal.stripTrailingZeros().scale() <= 0
  def isValidLong: Boolean = isWhole && (scale > -64 || signum == 0) && toBigInt.isValidLong
  def isDecimalDouble: Boolean = isFinitely(toDouble, value => Exact.valueOf(value))
  def isDecimalFloat: Boolean = isFinitely(toFloat.toDouble, value => Exact.valueOf(value))
  def isBinaryDouble: Boolean = isFinitely(toDouble, value => new Exact(value, mc))
  def isBinaryFloat: Boolean = isFinitely(toFloat.toDouble, value => new Exact(value, mc))
  def isExactDouble: Boolean = isFinitely(toDouble, value => new Exact(value))
  def isExactFloat: Boolean = isFinitely(toFloat.toDouble, value => new Exact(value))

  def intValue(): Int = bigDecimal.intValue()
  def longValue(): Long = bigDecimal.longValue()
  def floatValue(): Float = bigDecimal.floatValue()
  def doubleValue(): Double = bigDecimal.doubleValue()
  def charValue: Char = toChar
  def toByteExact: Byte = bigDecimal.byteValueExact()
  def toShortExact: Short = bigDecimal.shortValueExact()
  def toIntExact: Int = bigDecimal.intValueExact()
  def toLongExact: Long = bigDecimal.longValueExact()
  def toBigInt: BigInt = BigInt(bigDecimal.toBigInteger())
  def toBigIntExact: Option[BigInt] = Option.when[BigInt](isWhole)(toBigInt)
  override def toString(): String = bigDecimal.toString()

  def until(end: BigDecimal, step: BigDecimal): NumericRange.Exclusive[BigDecimal] = Range.BigDecimal(this, end, step)

  def to(end: BigDecimal, step: BigDecimal): NumericRange.Inclusive[BigDecimal] =
    Range.BigDecimal.inclusive(this, end, step)

  def until(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Exclusive[BigDecimal]] =
    new Range.Partial[BigDecimal, NumericRange.Exclusive[BigDecimal]](step => until(end, step))

  def to(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Inclusive[BigDecimal]] =
    new Range.Partial[BigDecimal, NumericRange.Inclusive[BigDecimal]](step => to(end, step))

object BigDecimal:
  def defaultMathContext: MathContext = MathContext.DECIMAL128

  object RoundingMode extends Enumeration:
    type RoundingMode = Value
    val UP: Value = Value("UP")
    val DOWN: Value = Value("DOWN")
    val CEILING: Value = Value("CEILING")
    val FLOOR: Value = Value("FLOOR")
    val HALF_UP: Value = Value("HALF_UP")
    val HALF_DOWN: Value = Value("HALF_DOWN")
    val HALF_EVEN: Value = Value("HALF_EVEN")
    val UNNECESSARY: Value = Value("UNNECESSARY")

  def decimal(value: Exact, mc: MathContext): BigDecimal = new BigDecimal(value.round(mc), mc)
  def decimal(d: Double, mc: MathContext): BigDecimal = decimal(Exact.valueOf(d), mc)
  def decimal(d: Double): BigDecimal = decimal(d, defaultMathContext)
  def decimal(f: Float, mc: MathContext): BigDecimal = apply(java.lang.Float.toString(f), mc)
  def decimal(f: Float): BigDecimal = decimal(f, defaultMathContext)
  def decimal(l: Long, mc: MathContext): BigDecimal = decimal(Exact.valueOf(l), mc)
  def decimal(l: Long): BigDecimal = decimal(l, defaultMathContext)
  def binary(d: Double, mc: MathContext): BigDecimal = decimal(new Exact(d), mc)
  def binary(d: Double): BigDecimal = binary(d, defaultMathContext)
  def valueOf(d: Double): BigDecimal = decimal(d)

  /** With a precision that holds every digit of `value`. */
  def exact(value: Exact): BigDecimal =
    if value.precision() <= defaultMathContext.getPrecision() then new BigDecimal(value)
    else new BigDecimal(value, new MathContext(value.precision(), java.math.RoundingMode.HALF_EVEN))

  def exact(d: Double): BigDecimal = exact(new Exact(d))
  def exact(l: Long): BigDecimal = apply(l)
  def exact(value: BigInt): BigDecimal = exact(new Exact(value.bigInteger))
  def exact(text: String): BigDecimal = exact(new Exact(text))

  def apply(i: Int): BigDecimal = decimal(i.toLong)
  def apply(l: Long): BigDecimal = decimal(l)
  def apply(d: Double): BigDecimal = decimal(d)
  def apply(x: String): BigDecimal = exact(x)
  def apply(x: Array[Char]): BigDecimal = exact(String.valueOf(x))
  def apply(x: BigInt): BigDecimal = exact(x)
  def apply(x: Exact): BigDecimal = new BigDecimal(x)
  def apply(unscaledVal: Long, scale: Int): BigDecimal = apply(BigInt(unscaledVal), scale)
  def apply(unscaledVal: BigInt, scale: Int): BigDecimal = exact(new Exact(unscaledVal.bigInteger, scale))

  def apply(i: Int, mc: MathContext): BigDecimal = decimal(i.toLong, mc)
  def apply(l: Long, mc: MathContext): BigDecimal = decimal(l, mc)
  def apply(d: Double, mc: MathContext): BigDecimal = decimal(d, mc)
  def apply(x: String, mc: MathContext): BigDecimal = decimal(new Exact(x), mc)
  def apply(x: BigInt, mc: MathContext): BigDecimal = apply(x, 0, mc)
  def apply(unscaledVal: Long, scale: Int, mc: MathContext): BigDecimal = apply(BigInt(unscaledVal), scale, mc)

  def apply(unscaledVal: BigInt, scale: Int, mc: MathContext): BigDecimal =
    decimal(new Exact(unscaledVal.bigInteger, scale), mc)

  implicit def int2bigDecimal(i: Int): BigDecimal = apply(i)
  implicit def long2bigDecimal(l: Long): BigDecimal = apply(l)
  implicit def double2bigDecimal(d: Double): BigDecimal = apply(d)
  implicit def javaBigDecimal2bigDecimal(x: Exact): BigDecimal = if x == null then null else apply(x)
