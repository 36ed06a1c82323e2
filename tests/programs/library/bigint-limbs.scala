// BigInt arithmetic at the edges of 64-bit limbs, where carries, borrows and signs cross from one to the next.
object Main {
  def main(args: Array[String]): Unit = {
    val powers = List(0, 32, 63, 64, 127, 128, 192, 2047, 2112).map(BigInt(1) << _)
    val values = for (power <- powers; near <- -1 to 1; sign <- List(1, -1)) yield (power + near) * sign
    def digest(name: String)(f: (BigInt, BigInt) => Any): Unit =
      println(name + " " + (for (a <- values; b <- values) yield f(a, b).##).hashCode)
    digest("+")(_ + _)
    digest("-")(_ - _)
    digest("*")(_ * _)
    digest("/")((a, b) => if (b == 0) 0 else a / b)
    digest("%")((a, b) => if (b == 0) 0 else a % b)
    digest("compare")(_ compare _)
    digest("bits")((a, b) => ((a - b).bitLength, (a - b).bitCount, (a + b).isValidLong, (a + b).toLong, (a ^ b).signum))
    println(values.slice(12, 30).map(a => a * a / Long.MinValue - a % 1000003).mkString("\n"))
    println(try powers.last / 0 catch { case e: ArithmeticException => e.getMessage })
  }
}
