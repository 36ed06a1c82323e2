import java.math.{MathContext, RoundingMode}

object Main {
  def attempt(work: => Any): String = try work.toString catch { case e: ArithmeticException => e.getMessage }

  def main(args: Array[String]): Unit = {
    val (huge, tiny) = (BigDecimal("1e999999999"), BigDecimal("-25e-999999999"))
    println((huge > 1, -huge < -1, tiny < 0, tiny > -1, huge == BigDecimal(1), BigDecimal("0e500") == BigDecimal(0)))
    println((huge + 1, huge - 1, tiny + 1, tiny - huge, tiny + 0, huge + BigDecimal("0e-999999")))
    println((huge.toLong, huge.toInt, tiny.toLong, huge.isValidLong, huge.isValidInt, tiny.isValidInt))
    println((attempt(huge.toLongExact), attempt(tiny.toIntExact), BigDecimal("0e-999999999").setScale(2)))
    println((huge.hashCode, tiny.hashCode, BigDecimal("1e4932").hashCode, BigDecimal("1e4933").hashCode))
    println((BigDecimal("1e4934").hashCode, BigDecimal("10e4933").hashCode))
    for (mode <- RoundingMode.values.toList) {
      val mc = new MathContext(3, mode)
      val sums = for (big <- List("1000", "-1235", "12350001"); small <- List("7e-300", "-7e-300", "0e-300"))
        yield attempt(new java.math.BigDecimal(big).add(new java.math.BigDecimal(small), mc))
      println(attempt(new java.math.BigDecimal("-25e-900").setScale(2, mode)) + ": " + sums.mkString(" "))
    }
  }
}
