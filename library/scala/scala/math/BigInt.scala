package scala.math

import java.math.BigInteger
import riser.natives.BigInts
import scala.collection.immutable.NumericRange

/** An integer of any size.
  *
  * A value that fits a `Long` is held in `low` alone and has no `digits`; arithmetic on two such values stays in Scala
  * unless it overflows. Any other value has `digits` as `BigInts` lays them out, and its lowest 64 bits in `low`.
  */
final class BigInt private (private val low: Long, private val digits: Array[Long])
    extends ScalaNumber, ScalaNumericConversions, Ordered[BigInt]:
  def this(value: BigInteger) = this(value.toScala.low, value.toScala.digits)

  private def isSmall: Boolean = digits == null
  private def bothSmall(that: BigInt): Boolean = digits == null && that.digits == null
  private def wide: Array[Long] = if isSmall then BigInt.digitsOf(low) else digits
  private def limbs: Int = if isSmall then 1 else Math.abs(digits(0)).toInt

  def bigInteger: BigInteger = new BigInteger(this)
  def underlying: BigInteger = bigInteger
  def intValue(): Int = low.toInt
  def longValue(): Long = low
  def floatValue(): Float = if isSmall then low.toFloat else BigInts.toFloat(digits)
  def doubleValue(): Double = if isSmall then low.toDouble else BigInts.toDouble(digits)
  def charValue: Char = low.toChar
  def isWhole: Boolean = true
  def isValidLong: Boolean = isSmall
  def isValidFloat: Boolean = abs.bitLength - lowestSetBit <= 24 && java.lang.Float.isFinite(toFloat)
  def isValidDouble: Boolean = abs.bitLength - lowestSetBit <= 53 && java.lang.Double.isFinite(toDouble)
  def toByteArray: Array[Byte] = BigInts.toBytes(wide)
  override def toString(): String = if isSmall then java.lang.Long.toString(low) else BigInts.toText(digits, 10)

  def toString(radix: Int): String =
    if isSmall then java.lang.Long.toString(low, radix) else BigInts.toText(digits, radix)

  def compare(that: BigInt): Int =
    if bothSmall(that) then java.lang.Long.compare(low, that.low) else BigInts.compare(wide, that.wide)

  def equals(that: BigInt): Boolean = low == that.low && compare(that) == 0
  override def hashCode(): Int = if isSmall then low.## else digitHash

  override def equals(that: Any): Boolean = that match
    case that: BigInt => equals(that)
    case that: Int => isSmall && low == that
    case that: Double => isValidDouble && toDouble == that
    case that: Float => isValidFloat && toFloat == that
    case that: BigDecimal => that.equals(this)
    case _ => equalsWhole(that)

  private def digitHash: Int =
    var hash = 0
    var i = limbs
    while i > 0 do
      hash = 31 * (31 * hash + (digits(i) >>> 32).toInt) + digits(i).toInt
      i -= 1
    hash * signum

  def signum: Int = java.lang.Long.signum(if isSmall then low else digits(0))
  def sign: BigInt = BigInt(signum)
  def unary_- : BigInt = BigInt(0) - this
  def abs: BigInt = if signum < 0 then -this else this
  def min(that: BigInt): BigInt = if compare(that) <= 0 then this else that
  def max(that: BigInt): BigInt = if compare(that) >= 0 then this else that

  def +(that: BigInt): BigInt =
    val sum = low + that.low
    if bothSmall(that) && (sum < low) == (that.low < 0L) then BigInt(sum) else wideSum(that, false)

  def -(that: BigInt): BigInt =
    val difference = low - that.low
    if bothSmall(that) && (difference > low) == (that.low < 0L) then BigInt(difference) else wideSum(that, true)

  private def wideSum(that: BigInt, negate: Boolean): BigInt =
    val result = new Array[Long](Math.max(limbs, that.limbs) + 2)
    BigInts.add(wide, that.wide, negate, result)
    BigInt.of(result)

  def *(that: BigInt): BigInt =
    val product = low * that.low
    if bothSmall(that) && ((isValidInt && that.isValidInt) || Math.multiplyHigh(low, that.low) == product >> 63) then
      BigInt(product)
    else wideProduct(that)

  private def wideProduct(that: BigInt): BigInt =
    if Math.min(limbs, that.limbs) > BigInts.MaxShort || limbs + that.limbs > BigInt.MaxLimbs then
      BigInt.of(BigInts.multiply(wide, that.wide))
    else
      val result = new Array[Long](limbs + that.limbs + 1)
      BigInts.multiplyShort(wide, that.wide, result)
      BigInt.of(result)

  def /(that: BigInt): BigInt =
    if bothSmall(that) && low != Long.MinValue then BigInt(low / that.low)
    else if isShortDivision(that) then shortDivision(that)._1
    else if !that.isSmall || that.low == 0L then BigInt.of(BigInts.divide(wide, that.wide))
    else
      val quotient = new Array[Long](limbs + 1)
      BigInts.divideByLong(wide, that.low, quotient)
      BigInt.of(quotient)

  def %(that: BigInt): BigInt =
    if bothSmall(that) then BigInt(low % that.low)
    else if isShortDivision(that) then shortDivision(that)._2
    else if !that.isSmall || that.low == 0L then BigInt.of(BigInts.remainder(wide, that.wide))
    else BigInt(BigInts.divideByLong(digits, that.low, new Array[Long](limbs + 1)))

  def /%(that: BigInt): (BigInt, BigInt) =
    if isShortDivision(that) then shortDivision(that) else (this / that, this % that)

  private def isShortDivision(that: BigInt): Boolean =
    !that.isSmall && Math.min(limbs + 1 - that.limbs, that.limbs) <= BigInts.MaxShort

  private def shortDivision(that: BigInt): (BigInt, BigInt) =
    if limbs < that.limbs then (BigInt(0), this)
    else
      val quotient = new Array[Long](limbs - that.limbs + 2)
      val rest = new Array[Long](limbs + 2)
      BigInts.divideShort(wide, that.digits, quotient, rest)
      (BigInt.of(quotient), BigInt.of(BigInt.fitted(rest)))

  private def checkModulus(): Unit =
    if signum <= 0 then throw new ArithmeticException("BigInteger: modulus not positive")

  def mod(that: BigInt): BigInt =
    that.checkModulus()
    val rest = this % that
    if rest.signum < 0 then rest + that else rest

  def gcd(that: BigInt): BigInt =
    if !bothSmall(that) then BigInt.of(BigInts.gcd(wide, that.wide))
    else
      var a = low
      var b = that.low
      while b != 0L do
        val rest = a % b
        a = b
        b = rest
      BigInt(a).abs

  def pow(exp: Int): BigInt =
    if !isSmall || exp < 0 || (bitLength + 1L) * exp > 63L then BigInt.of(BigInts.pow(wide, exp))
    else
      var result = 1L
      var i = 0
      while i < exp do
        result *= low
        i += 1
      BigInt(result)

  def modPow(exp: BigInt, m: BigInt): BigInt =
    if exp.signum < 0 then modInverse(m).modPow(-exp, m)
    else if exp.isSmall && m.isValidInt then BigInt(BigInt.smallModPow(mod(m).low, exp.low, m.low))
    else BigInt.of(BigInts.modPow(mod(m).wide, exp.wide, m.wide))

  def modInverse(m: BigInt): BigInt = BigInt.of(BigInts.modInverse(mod(m).wide, m.wide))

  /** The Miller-Rabin test, which with these bases is exact below 2 to the 81st. */
  def isProbablePrime(certainty: Int): Boolean =
    val n = abs
    val even = n - 1
    def passes(base: Int): Boolean =
      val start = BigInt(base).modPow(even >> even.lowestSetBit, n)
      start == 1 || Iterator.iterate[BigInt](start)(x => x * x % n).take(even.lowestSetBit).contains(even)
    val bases = List(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)
    certainty <= 0 || (n > 1 && bases.forall(base => n == base || ((n % base).signum != 0 && passes(base))))

  def &(that: BigInt): BigInt =
    if bothSmall(that) then BigInt(low & that.low) else BigInt.of(BigInts.and(wide, that.wide))

  def |(that: BigInt): BigInt =
    if bothSmall(that) then BigInt(low | that.low) else BigInt.of(BigInts.or(wide, that.wide))

  def ^(that: BigInt): BigInt =
    if bothSmall(that) then BigInt(low ^ that.low) else BigInt.of(BigInts.xor(wide, that.wide))

  def &~(that: BigInt): BigInt = this & ~that
  def unary_~ : BigInt = BigInt(-1) - this
  def <<(n: Int): BigInt = shift(n.toLong)
  def >>(n: Int): BigInt = shift(-n.toLong)

  private def shift(left: Long): BigInt =
    if isSmall && left <= 0L then BigInt(low >> Math.min(-left, 63L).toInt)
    else if isSmall && bitLength + left <= 63L then BigInt(low << left.toInt)
    else BigInt.of(BigInts.shift(wide, left))

  /** The 64 bits of the two's complement at an index above 0. */
  private def word(index: Int): Long =
    if index >= limbs then return signum.toLong >> 1
    val limb = digits(index + 1)
    if signum > 0 then return limb
    // Negating carries into this limb only if all below it are zero.
    var below = 1
    while below <= index && digits(below) == 0L do below += 1
    if below > index then -limb else ~limb

  private def checkBit(n: Int): Int = if n < 0 then throw new ArithmeticException("Negative bit address") else n
  def testBit(n: Int): Boolean = (((if checkBit(n) < 64 then low else word(n >> 6)) >> n) & 1L) != 0L
  def setBit(n: Int): BigInt = this | (BigInt(1) << checkBit(n))
  def clearBit(n: Int): BigInt = this &~ (BigInt(1) << checkBit(n))
  def flipBit(n: Int): BigInt = this ^ (BigInt(1) << checkBit(n))

  def bitLength: Int =
    if signum < 0 then (~this).bitLength
    else if isSmall then 64 - java.lang.Long.numberOfLeadingZeros(low)
    else 64 * limbs - java.lang.Long.numberOfLeadingZeros(digits(limbs))

  def bitCount: Int =
    if signum < 0 then (~this).bitCount
    else wide.iterator.drop(1).foldLeft[Int](0)((count, limb) => count + java.lang.Long.bitCount(limb))

  def lowestSetBit: Int = if signum == 0 then -1 else (this & -this).bitLength - 1

  def until(end: BigInt, step: BigInt = BigInt(1)): NumericRange.Exclusive[BigInt] =
    NumericRange[BigInt](this, end, step)

  def to(end: BigInt, step: BigInt = BigInt(1)): NumericRange.Inclusive[BigInt] =
    NumericRange.inclusive[BigInt](this, end, step)

object BigInt:
  def apply(i: Int): BigInt = new BigInt(i.toLong, null)
  def apply(l: Long): BigInt = new BigInt(l, null)
  def apply(x: BigInteger): BigInt = x.toScala
  def apply(x: String): BigInt = apply(x, 10)
  def apply(x: String, radix: Int): BigInt = of(BigInts.parse(x, radix))

  def apply(x: Array[Byte]): BigInt =
    if x.length == 0 then throw new NumberFormatException("Zero length BigInteger")
    of(BigInts.fromBytes(x))

  def apply(signum: Int, magnitude: Array[Byte]): BigInt =
    if signum < -1 || signum > 1 then throw new NumberFormatException("Invalid signum value")
    val value = apply(magnitude.prepended[Byte](0))
    if signum == 0 && value.signum != 0 then throw new NumberFormatException("signum-magnitude mismatch")
    value * signum

  /** A random value below 2 to the `numbits`. */
  def apply(numbits: Int, rnd: scala.util.Random): BigInt =
    if numbits < 0 then throw new IllegalArgumentException("numBits must be non-negative")
    apply(1, rnd.nextBytes((numbits + 7) / 8)) & ((apply(1) << numbits) - 1)

  def probablePrime(bitLength: Int, rnd: scala.util.Random): BigInt =
    if bitLength < 2 then throw new ArithmeticException("bitLength < 2")
    Iterator.continually[BigInt](apply(bitLength, rnd).setBit(bitLength - 1)).find(_.isProbablePrime(1)).get

  implicit def int2bigInt(i: Int): BigInt = apply(i)
  implicit def long2bigInt(l: Long): BigInt = apply(l)
  implicit def javaBigInteger2bigInt(x: BigInteger): BigInt = if x == null then null else apply(x)

  /** This many limbs are within the range of a `BigInteger`. */
  private final val MaxLimbs = 33554431

  private def digitsOf(value: Long): Array[Long] =
    val digits = new Array[Long](2)
    digits(0) = (value >> 63) | (-value >>> 63)
    digits(1) = Math.abs(value)
    digits

  /** A remainder is worked out in an array as long as the dividend, which a short one should not keep alive. */
  private def fitted(digits: Array[Long]): Array[Long] =
    val needed = Math.abs(digits(0)).toInt + 1
    if digits.length <= 2 * needed + 2 then digits
    else
      val shorter = new Array[Long](needed)
      System.arraycopy(digits, 0, shorter, 0, needed)
      shorter

  /** `base` is below the modulus, whose square fits a `Long`. */
  private def smallModPow(base: Long, exponent: Long, modulus: Long): Long =
    var result = 1L % modulus
    var square = base
    var rest = exponent
    while rest != 0L do
      if (rest & 1L) != 0L then result = result * square % modulus
      square = square * square % modulus
      rest >>= 1
    result

  private def of(digits: Array[Long]): BigInt =
    val count = digits(0)
    val low = if count == 0L then 0L else if count < 0L then -digits(1) else digits(1)
    new BigInt(low, if Math.abs(count) <= 1L && (low < 0L) == (count < 0L) then null else digits)
