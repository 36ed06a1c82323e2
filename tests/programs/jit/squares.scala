// Checks the bits of squares, which `pow` computes by one multiplication.
object Main {
  def main(args: Array[String]): Unit = {
    val edges = List(0.0, -0.0, -1.0, 1e-162, 1e155, Double.MinPositiveValue, Double.NegativeInfinity, Double.NaN)
    println(edges.map(math.pow(_, 2)))
    println((1 to 30000).map(n => java.lang.Double.doubleToLongBits(math.pow(n / -7.3, 2))).sum)
  }
}
