package riser.natives

/** Integers of any size. Each is an array of the number of its 64-bit limbs, negated if it is negative, and then those
  * limbs, the least significant first and the last not zero. The array may be longer.
  */
object BigInts:
  /** The most limbs that the shorter factor of `multiplyShort` may have, and the divisor or the quotient of
    * `divideShort`.
    */
  final val MaxShort = 32

  // These write to a new array, which must have room for any result of operands that long.
  @native def add(a: Array[Long], b: Array[Long], negate: Boolean, result: Array[Long]): Unit
  @native def multiplyShort(a: Array[Long], b: Array[Long], result: Array[Long]): Unit
  @native def divideShort(a: Array[Long], b: Array[Long], quotient: Array[Long], remainder: Array[Long]): Unit

  /** Gives the remainder. The divisor is not zero. */
  @native def divideByLong(a: Array[Long], divisor: Long, quotient: Array[Long]): Long

  @native def compare(a: Array[Long], b: Array[Long]): Int
  @native def multiply(a: Array[Long], b: Array[Long]): Array[Long]
  @native def divide(a: Array[Long], b: Array[Long]): Array[Long]
  @native def remainder(a: Array[Long], b: Array[Long]): Array[Long]
  @native def gcd(a: Array[Long], b: Array[Long]): Array[Long]
  @native def and(a: Array[Long], b: Array[Long]): Array[Long]
  @native def or(a: Array[Long], b: Array[Long]): Array[Long]
  @native def xor(a: Array[Long], b: Array[Long]): Array[Long]

  /** Left for a positive distance, and right for a negative one. */
  @native def shift(a: Array[Long], distance: Long): Array[Long]
  @native def pow(a: Array[Long], exponent: Int): Array[Long]
  @native def modPow(a: Array[Long], exponent: Array[Long], modulus: Array[Long]): Array[Long]
  @native def modInverse(a: Array[Long], modulus: Array[Long]): Array[Long]

  @native def toDouble(a: Array[Long]): Double
  @native def toFloat(a: Array[Long]): Float
  @native def toText(a: Array[Long], radix: Int): String
  @native def parse(text: String, radix: Int): Array[Long]

  // Bytes are in two's complement, the most significant first.
  @native def toBytes(a: Array[Long]): Array[Byte]
  @native def fromBytes(bytes: Array[Byte]): Array[Long]
