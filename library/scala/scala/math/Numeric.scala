package scala.math

/** The arithmetic of a type of numbers. */
trait Numeric[T] extends Ordering[T]:
  outer =>

  def plus(x: T, y: T): T
  def minus(x: T, y: T): T
  def times(x: T, y: T): T
  def negate(x: T): T
  def fromInt(x: Int): T
  def parseString(str: String): Option[T]
  def toInt(x: T): Int
  def toLong(x: T): Long
  def toFloat(x: T): Float
  def toDouble(x: T): Double

  def zero: T = fromInt(0)
  def one: T = fromInt(1)
  def abs(x: T): T = if lt(x, zero) then negate(x) else x
  def signum(x: T): Int = if gt(x, zero) then 1 else if lt(x, zero) then -1 else 0
  def sign(x: T): T = fromInt(signum(x))

  class NumericOps(lhs: T):
    def +(rhs: T): T = plus(lhs, rhs)
    def -(rhs: T): T = minus(lhs, rhs)
    def *(rhs: T): T = times(lhs, rhs)
    def unary_- : T = negate(lhs)
    def abs: T = outer.abs(lhs)
    def signum: Int = outer.signum(lhs)
    def sign: T = outer.sign(lhs)
    def toInt: Int = outer.toInt(lhs)
    def toLong: Long = outer.toLong(lhs)
    def toFloat: Float = outer.toFloat(lhs)
    def toDouble: Double = outer.toDouble(lhs)

  implicit def mkNumericOps(lhs: T): NumericOps = new NumericOps(lhs)

object Numeric:
  def apply[T](implicit num: Numeric[T]): Numeric[T] = num

  trait ExtraImplicits:
    implicit def infixNumericOps[T](x: T)(implicit num: Numeric[T]): Numeric[T]#NumericOps = num.mkNumericOps(x)

  object Implicits extends ExtraImplicits

  trait IntIsIntegral extends Integral[Int]:
    def plus(x: Int, y: Int): Int = x + y
    def minus(x: Int, y: Int): Int = x - y
    def times(x: Int, y: Int): Int = x * y
    def negate(x: Int): Int = -x
    def fromInt(x: Int): Int = x
    def parseString(str: String): Option[Int] = str.toIntOption
    def toInt(x: Int): Int = x
    def toLong(x: Int): Long = x.toLong
    def toFloat(x: Int): Float = x.toFloat
    def toDouble(x: Int): Double = x.toDouble
    def quot(x: Int, y: Int): Int = x / y
    def rem(x: Int, y: Int): Int = x % y
  implicit object IntIsIntegral extends IntIsIntegral, Ordering.IntOrdering

  trait LongIsIntegral extends Integral[Long]:
    def plus(x: Long, y: Long): Long = x + y
    def minus(x: Long, y: Long): Long = x - y
    def times(x: Long, y: Long): Long = x * y
    def negate(x: Long): Long = -x
    def fromInt(x: Int): Long = x.toLong
    def parseString(str: String): Option[Long] = str.toLongOption
    def toInt(x: Long): Int = x.toInt
    def toLong(x: Long): Long = x
    def toFloat(x: Long): Float = x.toFloat
    def toDouble(x: Long): Double = x.toDouble
    def quot(x: Long, y: Long): Long = x / y
    def rem(x: Long, y: Long): Long = x % y
  implicit object LongIsIntegral extends LongIsIntegral, Ordering.LongOrdering

  trait ShortIsIntegral extends Integral[Short]:
    def plus(x: Short, y: Short): Short = (x + y).toShort
    def minus(x: Short, y: Short): Short = (x - y).toShort
    def times(x: Short, y: Short): Short = (x * y).toShort
    def negate(x: Short): Short = (-x).toShort
    def fromInt(x: Int): Short = x.toShort
    def parseString(str: String): Option[Short] = str.toShortOption
    def toInt(x: Short): Int = x.toInt
    def toLong(x: Short): Long = x.toLong
    def toFloat(x: Short): Float = x.toFloat
    def toDouble(x: Short): Double = x.toDouble
    def quot(x: Short, y: Short): Short = (x / y).toShort
    def rem(x: Short, y: Short): Short = (x % y).toShort
  implicit object ShortIsIntegral extends ShortIsIntegral, Ordering.ShortOrdering

  trait ByteIsIntegral extends Integral[Byte]:
    def plus(x: Byte, y: Byte): Byte = (x + y).toByte
    def minus(x: Byte, y: Byte): Byte = (x - y).toByte
    def times(x: Byte, y: Byte): Byte = (x * y).toByte
    def negate(x: Byte): Byte = (-x).toByte
    def fromInt(x: Int): Byte = x.toByte
    def parseString(str: String): Option[Byte] = str.toByteOption
    def toInt(x: Byte): Int = x.toInt
    def toLong(x: Byte): Long = x.toLong
    def toFloat(x: Byte): Float = x.toFloat
    def toDouble(x: Byte): Double = x.toDouble
    def quot(x: Byte, y: Byte): Byte = (x / y).toByte
    def rem(x: Byte, y: Byte): Byte = (x % y).toByte
  implicit object ByteIsIntegral extends ByteIsIntegral, Ordering.ByteOrdering

  trait CharIsIntegral extends Integral[Char]:
    def plus(x: Char, y: Char): Char = (x + y).toChar
    def minus(x: Char, y: Char): Char = (x - y).toChar
    def times(x: Char, y: Char): Char = (x * y).toChar
    def negate(x: Char): Char = (-x).toChar
    def fromInt(x: Int): Char = x.toChar
    def parseString(str: String): Option[Char] = str.toIntOption.map(_.toChar)
    def toInt(x: Char): Int = x.toInt
    def toLong(x: Char): Long = x.toLong
    def toFloat(x: Char): Float = x.toFloat
    def toDouble(x: Char): Double = x.toDouble
    def quot(x: Char, y: Char): Char = (x / y).toChar
    def rem(x: Char, y: Char): Char = (x % y).toChar
  implicit object CharIsIntegral extends CharIsIntegral, Ordering.CharOrdering

  trait BigIntIsIntegral extends Integral[BigInt]:
    def plus(x: BigInt, y: BigInt): BigInt = x + y
    def minus(x: BigInt, y: BigInt): BigInt = x - y
    def times(x: BigInt, y: BigInt): BigInt = x * y
    def negate(x: BigInt): BigInt = -x
    def fromInt(x: Int): BigInt = BigInt(x)
    def parseString(str: String): Option[BigInt] = scala.util.Try(BigInt(str)).toOption
    def toInt(x: BigInt): Int = x.toInt
    def toLong(x: BigInt): Long = x.toLong
    def toFloat(x: BigInt): Float = x.toFloat
    def toDouble(x: BigInt): Double = x.toDouble
    def quot(x: BigInt, y: BigInt): BigInt = x / y
    def rem(x: BigInt, y: BigInt): BigInt = x % y
  implicit object BigIntIsIntegral extends BigIntIsIntegral, Ordering.BigIntOrdering

  trait FloatIsFractional extends Fractional[Float]:
    def plus(x: Float, y: Float): Float = x + y
    def minus(x: Float, y: Float): Float = x - y
    def times(x: Float, y: Float): Float = x * y
    def negate(x: Float): Float = -x
    def fromInt(x: Int): Float = x.toFloat
    def parseString(str: String): Option[Float] = str.toFloatOption
    def toInt(x: Float): Int = x.toInt
    def toLong(x: Float): Long = x.toLong
    def toFloat(x: Float): Float = x
    def toDouble(x: Float): Double = x.toDouble
    override def abs(x: Float): Float = Math.abs(x)
    override def sign(x: Float): Float = Math.signum(x)
    def div(x: Float, y: Float): Float = x / y
  implicit object FloatIsFractional extends FloatIsFractional, Ordering.Float.IeeeOrdering

  trait DoubleIsFractional extends Fractional[Double]:
    def plus(x: Double, y: Double): Double = x + y
    def minus(x: Double, y: Double): Double = x - y
    def times(x: Double, y: Double): Double = x * y
    def negate(x: Double): Double = -x
    def fromInt(x: Int): Double = x.toDouble
    def parseString(str: String): Option[Double] = str.toDoubleOption
    def toInt(x: Double): Int = x.toInt
    def toLong(x: Double): Long = x.toLong
    def toFloat(x: Double): Float = x.toFloat
    def toDouble(x: Double): Double = x
    override def abs(x: Double): Double = Math.abs(x)
    override def sign(x: Double): Double = Math.signum(x)
    def div(x: Double, y: Double): Double = x / y
  implicit object DoubleIsFractional extends DoubleIsFractional, Ordering.Double.IeeeOrdering

  trait BigDecimalIsConflicted extends Numeric[BigDecimal]:
    // A result has the precision of its left operand, which `zero` and `one` must not impose on a sum or a product.
    override val zero: BigDecimal = BigDecimal(0)
    override val one: BigDecimal = BigDecimal(1)

    def plus(x: BigDecimal, y: BigDecimal): BigDecimal = if x eq zero then y else x + y
    def minus(x: BigDecimal, y: BigDecimal): BigDecimal = if x eq zero then -y else x - y
    def times(x: BigDecimal, y: BigDecimal): BigDecimal = if x eq one then y else x * y
    def negate(x: BigDecimal): BigDecimal = -x
    def fromInt(x: Int): BigDecimal = BigDecimal(x)
    def parseString(str: String): Option[BigDecimal] = scala.util.Try(BigDecimal(str)).toOption
    def toInt(x: BigDecimal): Int = x.toInt
    def toLong(x: BigDecimal): Long = x.toLong
    def toFloat(x: BigDecimal): Float = x.toFloat
    def toDouble(x: BigDecimal): Double = x.toDouble

  trait BigDecimalIsFractional extends BigDecimalIsConflicted, Fractional[BigDecimal]:
    def div(x: BigDecimal, y: BigDecimal): BigDecimal = x / y
  implicit object BigDecimalIsFractional extends BigDecimalIsFractional, Ordering.BigDecimalOrdering

  trait BigDecimalAsIfIntegral extends BigDecimalIsConflicted, Integral[BigDecimal]:
    def quot(x: BigDecimal, y: BigDecimal): BigDecimal = x.quot(y)
    def rem(x: BigDecimal, y: BigDecimal): BigDecimal = x % y
  object BigDecimalAsIfIntegral extends BigDecimalAsIfIntegral, Ordering.BigDecimalOrdering
