// Checks long division, small powers and small moduli of BigInt, at the edges of limbs and signs.
object Main {
  def main(args: Array[String]): Unit = {
    val sizes = List(0, 1, 31, 32, 63, 64, 65, 127, 128, 129, 500, 2047, 2048, 2112, 4160, 5000)
    val numbers = for (bits <- sizes; near <- -1 to 1; sign <- List(1, -1)) yield ((BigInt(1) << bits) + near) * sign
    val all = numbers ++ List(BigInt(7).pow(60), -BigInt(11).pow(700), BigInt(13).pow(1500))
    println((for (a <- all; b <- all if b != 0) yield (a / b, a % b, a /% b, a.mod(b.abs))).toString.hashCode)
    val small = all.filter(_.bitLength < 66)
    println((for (a <- small ++ (-9 to 9).map(BigInt(_)); n <- 0 to 66) yield a.pow(n)).toString.hashCode)
    println((for (a <- small; n <- small if n >= 0; m <- small if m > 0) yield a.modPow(n, m)).toString.hashCode)
    for (m <- List(0, -5)) try BigInt(2).modPow(3, m) catch { case e: ArithmeticException => println(e.getMessage) }
  }
}
