package java.lang

import scala.{Double, Float, Long}

/** Elementary functions, and integer arithmetic that rounds down or refuses to overflow. */
object Math:
  final val E = 2.718281828459045
  final val PI = 3.141592653589793
  final val TAU = 6.283185307179586

  @native def abs(x: Int): Int
  @native def abs(x: Long): Long
  @native def abs(x: Float): Float
  @native def abs(x: Double): Double
  @native def min(a: Int, b: Int): Int
  @native def min(a: Long, b: Long): Long
  @native def min(a: Float, b: Float): Float
  @native def min(a: Double, b: Double): Double
  @native def max(a: Int, b: Int): Int
  @native def max(a: Long, b: Long): Long
  @native def max(a: Float, b: Float): Float
  @native def max(a: Double, b: Double): Double
  @native def sqrt(x: Double): Double
  @native def floor(x: Double): Double
  @native def ceil(x: Double): Double
  @native def rint(x: Double): Double

  @native def sin(x: Double): Double
  @native def cos(x: Double): Double
  @native def tan(x: Double): Double
  @native def asin(x: Double): Double
  @native def acos(x: Double): Double
  @native def atan(x: Double): Double
  @native def atan2(y: Double, x: Double): Double
  @native def sinh(x: Double): Double
  @native def cosh(x: Double): Double
  @native def tanh(x: Double): Double
  @native def exp(x: Double): Double
  @native def expm1(x: Double): Double
  @native def log(x: Double): Double
  @native def log10(x: Double): Double
  @native def log1p(x: Double): Double
  @native def pow(base: Double, exponent: Double): Double
  @native def cbrt(x: Double): Double
  @native def hypot(x: Double, y: Double): Double
  @native def IEEEremainder(x: Double, y: Double): Double
  @native def fma(a: Double, b: Double, c: Double): Double
  @native def scalb(x: Double, exponent: Int): Double

  def scalb(x: Float, exponent: Int): Float = scalb(x.toDouble, exponent).toFloat
  def fma(a: Float, b: Float, c: Float): Float =
    // The product is exact. Rounding the sum to an odd last bit keeps the second rounding from seeing a false tie.
    val product = a.toDouble * b
    val sum = product + c
    val error = if abs(product) >= abs(c) then product - sum + c else c - sum + product
    (if error == 0.0 || error != error || (bits(sum) & 1L) != 0L then sum else nextAfter(sum, error / 0.0)).toFloat

  def toRadians(degrees: Double): Double = degrees * (PI / 180.0)
  def toDegrees(radians: Double): Double = radians * (180.0 / PI)
  def random(): Double = Unseeded.generator.nextDouble()

  /** Ties go up. Adding a half first would round twice. */
  def round(x: Double): Long =
    val below = floor(x)
    (if x - below >= 0.5 then below + 1.0 else below).toLong

  def round(x: Float): Int = clamp(round(x.toDouble), Int.MinValue, Int.MaxValue)
  def signum(x: Double): Double = if x > 0.0 then 1.0 else if x < 0.0 then -1.0 else x
  def signum(x: Float): Float = if x > 0.0f then 1.0f else if x < 0.0f then -1.0f else x

  def clamp(x: Long, low: Int, high: Int): Int = clamp(x, low.toLong, high.toLong).toInt

  def clamp(x: Long, low: Long, high: Long): Long =
    if low > high then throw new IllegalArgumentException(low.toString() + " > " + high)
    min(max(x, low), high)

  def clamp(x: Double, low: Double, high: Double): Double =
    if !(low <= high) then throw new IllegalArgumentException(low.toString() + " > " + high)
    min(max(x, low), high)

  def clamp(x: Float, low: Float, high: Float): Float = clamp(x.toDouble, low.toDouble, high.toDouble).toFloat

  private def bits(x: Double): Long = java.lang.Double.doubleToRawLongBits(x)
  private def bits(x: Float): Int = java.lang.Float.floatToRawIntBits(x)

  def copySign(magnitude: Double, sign: Double): Double = if bits(sign) < 0L then -abs(magnitude) else abs(magnitude)
  def copySign(magnitude: Float, sign: Float): Float = if bits(sign) < 0 then -abs(magnitude) else abs(magnitude)
  def getExponent(x: Double): Int = ((bits(x) >>> 52).toInt & 0x7ff) - 1023
  def getExponent(x: Float): Int = ((bits(x) >>> 23) & 0xff) - 127

  def nextUp(x: Double): Double =
    if !(x < Double.PositiveInfinity) then x
    else if x == 0.0 then Double.MinPositiveValue
    else java.lang.Double.longBitsToDouble(if x > 0.0 then bits(x) + 1L else bits(x) - 1L)

  def nextUp(x: Float): Float =
    if !(x < Float.PositiveInfinity) then x
    else if x == 0.0f then Float.MinPositiveValue
    else java.lang.Float.intBitsToFloat(if x > 0.0f then bits(x) + 1 else bits(x) - 1)

  def nextDown(x: Double): Double = -nextUp(-x)
  def nextDown(x: Float): Float = -nextUp(-x)

  def nextAfter(x: Double, toward: Double): Double =
    if x < toward then nextUp(x) else if x > toward then nextDown(x) else if x == toward then toward else Double.NaN

  def nextAfter(x: Float, toward: Double): Float =
    if x < toward then nextUp(x)
    else if x > toward then nextDown(x)
    else if x == toward then toward.toFloat
    else Float.NaN

  def ulp(x: Double): Double =
    if java.lang.Double.isFinite(x) then scalb(1.0, max(getExponent(x), -1022) - 52) else abs(x)

  def ulp(x: Float): Float =
    if java.lang.Float.isFinite(x) then scalb(1.0f, max(getExponent(x), -126) - 23) else abs(x)

  def floorDiv(a: Int, b: Int): Int = if a % b != 0 && (a < 0) != (b < 0) then a / b - 1 else a / b
  def floorDiv(a: Long, b: Long): Long = if a % b != 0L && (a < 0L) != (b < 0L) then a / b - 1L else a / b
  def floorDiv(a: Long, b: Int): Long = floorDiv(a, b.toLong)
  def ceilDiv(a: Int, b: Int): Int = if a % b != 0 && (a < 0) == (b < 0) then a / b + 1 else a / b
  def ceilDiv(a: Long, b: Long): Long = if a % b != 0L && (a < 0L) == (b < 0L) then a / b + 1L else a / b
  def ceilMod(a: Int, b: Int): Int = a - ceilDiv(a, b) * b
  def ceilMod(a: Long, b: Long): Long = a - ceilDiv(a, b) * b
  def floorMod(a: Long, b: Int): Int = floorMod(a, b.toLong).toInt
  def ceilMod(a: Long, b: Int): Int = ceilMod(a, b.toLong).toInt

  def floorMod(a: Int, b: Int): Int =
    val rest = a % b
    if rest != 0 && (rest < 0) != (b < 0) then rest + b else rest

  def floorMod(a: Long, b: Long): Long =
    val rest = a % b
    if rest != 0L && (rest < 0L) != (b < 0L) then rest + b else rest

  def toIntExact(x: Long): Int = if x.toInt == x then x.toInt else throw new ArithmeticException("integer overflow")
  def addExact(a: Int, b: Int): Int = toIntExact(a.toLong + b)
  def subtractExact(a: Int, b: Int): Int = toIntExact(a.toLong - b)
  def multiplyExact(a: Int, b: Int): Int = toIntExact(a.toLong * b)
  def incrementExact(x: Int): Int = addExact(x, 1)
  def decrementExact(x: Int): Int = subtractExact(x, 1)
  def negateExact(x: Int): Int = subtractExact(0, x)

  def addExact(a: Long, b: Long): Long = if (a + b < a) == (b < 0L) then a + b else longOverflow()
  def subtractExact(a: Long, b: Long): Long = if (a - b > a) == (b < 0L) then a - b else longOverflow()
  def multiplyExact(a: Long, b: Long): Long = if multiplyHigh(a, b) == (a * b) >> 63 then a * b else longOverflow()
  def multiplyExact(a: Long, b: Int): Long = multiplyExact(a, b.toLong)
  def incrementExact(x: Long): Long = addExact(x, 1L)
  def decrementExact(x: Long): Long = subtractExact(x, 1L)
  def negateExact(x: Long): Long = subtractExact(0L, x)
  def multiplyFull(a: Int, b: Int): Long = a.toLong * b
  @native def multiplyHigh(a: Long, b: Long): Long

  def divideExact(a: Int, b: Int): Int = if b == -1 then negateExact(a) else a / b
  def divideExact(a: Long, b: Long): Long = if b == -1L then negateExact(a) else a / b
  def floorDivExact(a: Int, b: Int): Int = if b == -1 then negateExact(a) else floorDiv(a, b)
  def floorDivExact(a: Long, b: Long): Long = if b == -1L then negateExact(a) else floorDiv(a, b)
  def ceilDivExact(a: Int, b: Int): Int = if b == -1 then negateExact(a) else ceilDiv(a, b)
  def ceilDivExact(a: Long, b: Long): Long = if b == -1L then negateExact(a) else ceilDiv(a, b)

  def unsignedMultiplyHigh(a: Long, b: Long): Long = multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a)
  def unsignedMultiplyExact(a: Long, b: Int): Long = unsignedMultiplyExact(a, Integer.toUnsignedLong(b))

  def unsignedMultiplyExact(a: Long, b: Long): Long =
    if unsignedMultiplyHigh(a, b) == 0L then a * b else throw new ArithmeticException("unsigned long overflow")

  def unsignedMultiplyExact(a: Int, b: Int): Int =
    val product = Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b)
    if product >>> 32 == 0L then product.toInt else throw new ArithmeticException("unsigned integer overflow")

  def powExact(x: Int, n: Int): Int = power[Int](x, n, 1, (a, b) => multiplyExact(a, b))
  def powExact(x: Long, n: Int): Long = power[Long](x, n, 1L, (a, b) => multiplyExact(a, b))
  def unsignedPowExact(x: Int, n: Int): Int = power[Int](x, n, 1, (a, b) => unsignedMultiplyExact(a, b))
  def unsignedPowExact(x: Long, n: Int): Long = power[Long](x, n, 1L, (a, b) => unsignedMultiplyExact(a, b))

  private def power[T](x: T, n: Int, one: T, times: (T, T) => T): T =
    if n < 0 then throw new ArithmeticException("negative exponent")
    if n == 0 then one
    else
      val half = power[T](x, n / 2, one, times)
      if n % 2 == 0 then times(half, half) else times(times(half, half), x)

  def absExact(x: Int): Int =
    if x != Int.MinValue then abs(x)
    else throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE")

  def absExact(x: Long): Long =
    if x != Long.MinValue then abs(x)
    else throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE")

  private def longOverflow(): Nothing = throw new ArithmeticException("long overflow")

private object Unseeded:
  val generator: java.util.Random = new java.util.Random()
