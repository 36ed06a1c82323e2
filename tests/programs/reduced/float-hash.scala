// 2^31 as a Float equals Int.MaxValue, so it has that hash. As a Double it does not.
case class Weight(value: Float)

object Main {
  def main(args: Array[String]): Unit =
    for (f <- List(2147483648.0f, -2147483648.0f, 4294967296.0f, 9.223372e18f, 1e19f, 0.5f, -0.0f, Float.NaN))
      println(List(f.##, (f: Any).##, f.toDouble.##, (f, 1).##, Weight(f).##))
}
