// Checks BigDecimal's scales, rounding, text and equality.
import java.math.MathContext
import scala.math.BigDecimal.RoundingMode
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val values = List("0.00", "1", "-2.50", "1E+3", "0.0000001234", "123456789012345678901234567890.123456789", "7e-1").map(s => BigDecimal(s))
    for (a <- values) {
      show(a.toString)(List[Any](a.scale, a.precision, a.isWhole, a.toBigInt, a.toDouble, a.hashCode, a.bigDecimal.toPlainString, a.bigDecimal.stripTrailingZeros, a.pow(3)))
      for (b <- List("3", "-0.250", "2E+2").map(s => BigDecimal(s))) show("  with " + b)(List(a + b, a - b, a * b, a / b, a.quot(b), a % b, a.compare(b)))
    }
    val modes = List(RoundingMode.UP, RoundingMode.DOWN, RoundingMode.CEILING, RoundingMode.FLOOR, RoundingMode.HALF_UP, RoundingMode.HALF_DOWN, RoundingMode.HALF_EVEN)
    for (mode <- modes) show(mode.toString)(List("2.5", "-2.5", "3.5", "0.49", "-0.51").map(s => BigDecimal(s).setScale(0, mode)))
    show("doubles")(List(BigDecimal(0.1), BigDecimal(1e21), BigDecimal.exact(0.1), BigDecimal.binary(0.1), BigDecimal.decimal(0.1f), BigDecimal(12345L, 2), BigDecimal.exact(8.0)))
    show("contexts")(List(BigDecimal("999.9").round(new MathContext(3)), BigDecimal(2, MathContext.DECIMAL32) / 3, BigDecimal(3).pow(-2), BigDecimal("1.1").pow(100)))
    show("roots")(List("2", "0.25", "400", "1E-7").map(s => BigDecimal(s).bigDecimal.sqrt(MathContext.DECIMAL64)))
    show("equality")(List[Boolean](BigDecimal("2.0") == BigDecimal("2.00"), BigDecimal("2.0") == 2, BigDecimal("0.1") == 0.1, BigDecimal("2.0").bigDecimal == BigDecimal("2").bigDecimal))
    show("sum")(List(BigDecimal("0.1"), BigDecimal("0.25")).sum.toString + " " + (BigDecimal(0) to 1 by 0.25).toList)
    show("exact quotient")(new java.math.BigDecimal(1).divide(new java.math.BigDecimal(32)))
    show("endless quotient")(new java.math.BigDecimal(1).divide(new java.math.BigDecimal(3)))
    show("by zero")(BigDecimal(1) / 0)
    show("undefined")(BigDecimal(0) / 0)
    show("needs rounding")(BigDecimal("1.25").setScale(1))
    show("too large")(BigDecimal("1e10").toIntExact)
    for (s <- List("1.2.3", "x", "-", "", "1ex")) show("parse " + s)(BigDecimal(s))
  }
}
