package riser.natives

/** Integers of any size. Each is an array of its sign and then its 32-bit digits, the least significant first. */
object BigInts:
  @native def add(a: Array[Int], b: Array[Int]): Array[Int]
  @native def subtract(a: Array[Int], b: Array[Int]): Array[Int]
  @native def multiply(a: Array[Int], b: Array[Int]): Array[Int]
  @native def divide(a: Array[Int], b: Array[Int]): Array[Int]
  @native def remainder(a: Array[Int], b: Array[Int]): Array[Int]
  @native def gcd(a: Array[Int], b: Array[Int]): Array[Int]
  @native def and(a: Array[Int], b: Array[Int]): Array[Int]
  @native def or(a: Array[Int], b: Array[Int]): Array[Int]
  @native def xor(a: Array[Int], b: Array[Int]): Array[Int]
  @native def compare(a: Array[Int], b: Array[Int]): Int

  /** Left for a positive distance, and right for a negative one. */
  @native def shift(a: Array[Int], distance: Long): Array[Int]
  @native def pow(a: Array[Int], exponent: Int): Array[Int]
  @native def modPow(a: Array[Int], exponent: Array[Int], modulus: Array[Int]): Array[Int]
  @native def modInverse(a: Array[Int], modulus: Array[Int]): Array[Int]

  @native def toDouble(a: Array[Int]): Double
  @native def toFloat(a: Array[Int]): Float
  @native def toText(a: Array[Int], radix: Int): String
  @native def parse(text: String, radix: Int): Array[Int]

  // Bytes are in two's complement, the most significant first.
  @native def toBytes(a: Array[Int]): Array[Byte]
  @native def fromBytes(bytes: Array[Byte]): Array[Int]
