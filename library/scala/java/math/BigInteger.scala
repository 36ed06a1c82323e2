package java.math

/** Java's names for the operations of `BigInt`. */
final class BigInteger(val toScala: BigInt) extends Number, Comparable[BigInteger]:
  def this(text: String) = this(BigInt(text))
  def this(text: String, radix: Int) = this(BigInt(text, radix))
  def this(bytes: Array[Byte]) = this(BigInt(bytes))
  def this(signum: Int, magnitude: Array[Byte]) = this(BigInt(signum, magnitude))
  def this(numBits: Int, random: java.util.Random) = this(BigInt(numBits, new scala.util.Random(random)))
  def this(bytes: Array[Byte], offset: Int, count: Int) = this(bytes.slice(offset, offset + count))
  def this(signum: Int, bytes: Array[Byte], offset: Int, count: Int) = this(signum, bytes.slice(offset, offset + count))

  private def divisor: BigInt =
    if signum() == 0 then throw new ArithmeticException("BigInteger divide by zero") else toScala

  def add(that: BigInteger): BigInteger = new BigInteger(toScala + that.toScala)
  def subtract(that: BigInteger): BigInteger = new BigInteger(toScala - that.toScala)
  def multiply(that: BigInteger): BigInteger = new BigInteger(toScala * that.toScala)
  def divide(that: BigInteger): BigInteger = new BigInteger(toScala / that.divisor)
  def remainder(that: BigInteger): BigInteger = new BigInteger(toScala % that.divisor)
  def and(that: BigInteger): BigInteger = new BigInteger(toScala & that.toScala)
  def or(that: BigInteger): BigInteger = new BigInteger(toScala | that.toScala)
  def xor(that: BigInteger): BigInteger = new BigInteger(toScala ^ that.toScala)
  def andNot(that: BigInteger): BigInteger = new BigInteger(toScala &~ that.toScala)
  def mod(that: BigInteger): BigInteger = new BigInteger(toScala.mod(that.toScala))
  def modInverse(that: BigInteger): BigInteger = new BigInteger(toScala.modInverse(that.toScala))
  def gcd(that: BigInteger): BigInteger = new BigInteger(toScala.gcd(that.toScala))
  def min(that: BigInteger): BigInteger = new BigInteger(toScala.min(that.toScala))
  def max(that: BigInteger): BigInteger = new BigInteger(toScala.max(that.toScala))
  def pow(n: Int): BigInteger = new BigInteger(toScala.pow(n))
  def setBit(n: Int): BigInteger = new BigInteger(toScala.setBit(n))
  def clearBit(n: Int): BigInteger = new BigInteger(toScala.clearBit(n))
  def flipBit(n: Int): BigInteger = new BigInteger(toScala.flipBit(n))
  def shiftLeft(n: Int): BigInteger = new BigInteger(toScala << n)
  def shiftRight(n: Int): BigInteger = new BigInteger(toScala >> n)
  def negate(): BigInteger = new BigInteger(-toScala)
  def not(): BigInteger = new BigInteger(~toScala)
  def abs(): BigInteger = new BigInteger(toScala.abs)

  def modPow(exponent: BigInteger, m: BigInteger): BigInteger =
    new BigInteger(toScala.modPow(exponent.toScala, m.toScala))

  def divideAndRemainder(that: BigInteger): Array[BigInteger] = Array[BigInteger](divide(that), remainder(that))

  /** Newton's method, from above. */
  def sqrt(): BigInteger =
    if signum() < 0 then throw new ArithmeticException("Negative BigInteger")
    var root = BigInt(1) << (bitLength() / 2 + 1)
    while root * root > toScala do root = (root + toScala / root) >> 1
    new BigInteger(root)

  def sqrtAndRemainder(): Array[BigInteger] =
    val root = sqrt()
    Array[BigInteger](root, subtract(root.multiply(root)))

  def parallelMultiply(that: BigInteger): BigInteger = multiply(that)
  def isProbablePrime(certainty: Int): Boolean = toScala.isProbablePrime(certainty)

  def nextProbablePrime(): BigInteger =
    if signum() < 0 then throw new ArithmeticException("start < 0: " + this)
    new BigInteger(Iterator.iterate[BigInt](toScala + 1)(_ + 1).find(_.isProbablePrime(1)).get)

  def signum(): Int = toScala.signum
  def testBit(n: Int): Boolean = toScala.testBit(n)
  def bitLength(): Int = toScala.bitLength
  def bitCount(): Int = toScala.bitCount
  def getLowestSetBit(): Int = toScala.lowestSetBit
  def compareTo(that: BigInteger): Int = toScala.compare(that.toScala)

  def intValue(): Int = toScala.toInt
  def longValue(): Long = toScala.toLong
  def floatValue(): Float = toScala.toFloat
  def doubleValue(): Double = toScala.toDouble

  def intValueExact(): Int =
    if toScala.isValidInt then intValue() else throw new ArithmeticException("BigInteger out of int range")

  def byteValueExact(): Byte =
    if toScala.isValidByte then byteValue() else throw new ArithmeticException("BigInteger out of byte range")

  def shortValueExact(): Short =
    if toScala.isValidShort then shortValue() else throw new ArithmeticException("BigInteger out of short range")

  def longValueExact(): Long =
    if toScala.isValidLong then longValue() else throw new ArithmeticException("BigInteger out of long range")

  def toByteArray(): Array[Byte] = toScala.toByteArray
  def toString(radix: Int): String = toScala.toString(radix)
  override def toString(): String = toScala.toString()

  override def hashCode(): Int =
    if !toScala.isValidLong then toScala.hashCode()
    else
      val magnitude = Math.abs(longValue())
      signum() * (31 * (magnitude >>> 32).toInt + magnitude.toInt)

  override def equals(that: Any): Boolean = that match
    case that: BigInteger => toScala.equals(that.toScala)
    case _ => false

object BigInteger:
  val ZERO: BigInteger = valueOf(0L)
  val ONE: BigInteger = valueOf(1L)
  val TWO: BigInteger = valueOf(2L)
  val TEN: BigInteger = valueOf(10L)
  def valueOf(value: Long): BigInteger = new BigInteger(BigInt(value))

  def probablePrime(bitLength: Int, random: java.util.Random): BigInteger =
    new BigInteger(BigInt.probablePrime(bitLength, new scala.util.Random(random)))
