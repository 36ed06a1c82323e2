// Checks java.lang.Math at its edges, and the results of its elementary functions.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val functions = List[(String, Double => Double)](
      ("sin", math.sin), ("cos", math.cos), ("tan", math.tan), ("asin", math.asin), ("acos", math.acos), ("atan", math.atan),
      ("sinh", math.sinh), ("cosh", math.cosh), ("exp", math.exp), ("expm1", math.expm1), ("log", math.log), ("log10", math.log10),
      ("log1p", math.log1p), ("cbrt", math.cbrt), ("ulp", Math.ulp), ("nextDown", Math.nextDown), ("degrees", math.toDegrees),
      ("radians", math.toRadians), ("strict log", StrictMath.log), ("strict sin", StrictMath.sin), ("strict abs", StrictMath.abs))
    for ((name, f) <- functions) show(name)(List(-0.0, 0.3, -1.0, 27.0, Double.PositiveInfinity).map(f))
    show("pow")(List(math.pow(2, 0.5), math.pow(1, Double.NaN), math.pow(-1, Double.PositiveInfinity), math.pow(Double.NaN, 0), math.pow(-8, 1.0 / 3), math.pow(10, 15)))
    show("pairs")(List(math.atan2(1, -1), math.hypot(3e200, 4e200), Math.IEEEremainder(5, 2), Math.copySign(3.0, -0.0), Math.scalb(1.0, -1074), Math.fma(0.1, 10, -1)))
    val random = new java.util.Random(3)
    show("strict logs")(List.fill(5000)(StrictMath.log(random.nextDouble() * 3)).hashCode)
    show("strict logs near one")(List(1.0, 1.0000001, 0.9999999, 2.0000001, Double.MinPositiveValue).map(StrictMath.log))
    show("round")(List(Math.round(-0.5), Math.round(4503599627370497.0), Math.round(Double.NegativeInfinity), Math.round(1e10f).toLong, Math.round(-1.5f).toLong))
    show("floor")(List(Math.floorDiv(Int.MinValue, -1), Math.floorMod(-7L, 3), Math.ceilDiv(7, 2), Math.ceilMod(7, 2), Math.clamp(99L, 0, 9), Math.getExponent(0.1)))
    show("add")(Math.addExact(Long.MaxValue, 1L))
    show("subtract")(Math.subtractExact(-2L, Long.MaxValue))
    show("multiply")(Math.multiplyExact(Long.MinValue, -1L))
    show("fits")(List(Math.multiplyExact(-4611686018427387904L, 2L), Math.addExact(Long.MinValue, 0L), Math.subtractExact(-1L, Long.MaxValue)))
    show("narrow")(Math.toIntExact(1L << 31))
    show("negate")(Math.negateExact(Int.MinValue))
    show("divide")(Math.floorMod(1, args.length))
  }
}
