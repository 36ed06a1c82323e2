// Checks BigInt on both sides of the Long boundary, with every pair of operands.
import java.math.BigInteger
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val values = List(BigInt(0), BigInt(-1), BigInt(6), BigInt(Long.MaxValue), BigInt(Long.MinValue), BigInt(1) << 63, -(BigInt(1) << 64), BigInt("-98765432109876543210987"))
    for (a <- values) {
      show(a.toString)(List(-a, ~a, a << 3, a >> 65, a >> -1, a.bitLength, a.bitCount, a.lowestSetBit, a.testBit(70), a.flipBit(63), a.hashCode, a.bigInteger.hashCode))
      show("  as")(List[Any](a.toInt, a.toLong, a.toFloat, a.toDouble, a.isValidInt, a.isValidLong, a.isValidDouble, a.toString(36), a.toByteArray.length, BigInt(a.toByteArray) == a))
      val results = for (b <- values) yield List(a + b, a - b, a * b, a & b, a | b, a ^ b, a.gcd(b), BigInt(a.compare(b))) ++ (if (b == 0) Nil else List(a / b, a % b, a.mod(b.abs)))
      show("  with each")(results.map(_.toString.hashCode))
    }
    show("equality")(List[Boolean](BigInt(97) == 'a', BigInt(3) == 3.0, (BigInt(1) << 80) == math.pow(2, 80), BigInt(2) == BigDecimal(2), Set[Any](5).contains(BigInt(5))))
    show("primes")((BigInt(-3) to 30).filter(_.isProbablePrime(20)).toList :+ new BigInteger("1000000000000000000000").nextProbablePrime())
    show("powers")(List(BigInt(-3).pow(41), BigInt(0).pow(0), BigInt(-2).modPow(-3, 35), BigInt(5).modInverse(1), BigInt(10).pow(41).bigInteger.sqrt()))
    show("random")(BigInt(70, new scala.util.Random(1)))
    for (s <- List("+007", "", "-", "1-2", "12x", "123456789012x45678901234")) show("parse " + s)(BigInt(s))
    show("small by zero")(BigInt(1) / 0)
    show("remainder by zero")(BigInt(1) % 0)
    show("modulus")(BigInt(1).mod(0))
    show("inverse")(BigInt(4).modInverse(6))
    show("exponent")(BigInt(2).pow(-1))
    show("overflow")(BigInt(4).pow(Int.MaxValue))
    show("exact")(BigInteger.TEN.pow(10).intValueExact())
  }
}
