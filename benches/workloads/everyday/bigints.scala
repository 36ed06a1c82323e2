// Stresses BigInt, small and large: digits of pi by a spigot, factorials, and sums of fractions.
final case class Fraction(over: BigInt, under: BigInt) {
  def +(that: Fraction): Fraction = {
    val (n, d) = (over * that.under + that.over * under, under * that.under)
    val common = n.gcd(d)
    Fraction(n / common, d / common)
  }
}

object Main {
  private def piDigits(count: Int): String = {
    val digits = new StringBuilder
    var (q, r, t) = (BigInt(1), BigInt(0), BigInt(1))
    var k = 1
    while (digits.length < count) {
      val guess = (q * 3 + r) / t
      if (k > 1 && guess == (q * 4 + r) / t) {
        digits.append(guess)
        r = (r - guess * t) * 10
        q *= 10
      } else {
        r = (q * 2 + r) * (2 * k + 1)
        t *= 2 * k + 1
        q *= k
        k += 1
      }
    }
    digits.toString
  }

  private def round(): Long = {
    val factorial = (1 to 600).map(BigInt(_)).product
    val harmonic = (1 to 250).map(n => Fraction(1, n)).reduce(_ + _)
    val powers = (2 to 300).map(n => BigInt(n).modPow(BigInt(n).pow(3), BigInt(1000000007))).sum
    piDigits(300).hashCode.toLong + factorial.toString.map(_.asDigit).sum + harmonic.over.bitLength + powers.toLong
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
