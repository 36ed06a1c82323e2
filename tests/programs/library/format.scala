// Checks each conversion and flag of format strings, and what is refused.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def check(format: String, values: Any*): Unit = show(format)("<" + format.format(values: _*) + ">")
  def main(args: Array[String]): Unit = {
    check("%S|%-4b|%B|%b|%h|%C|%c|%5%|%n", "ab", null, "x", false, "hi", 'q', 0x20ac)
    check("%2$s %s %<s %s %1$s", "a", "b")
    check("%(d|%(08d|% d|%,012d|%d|%,d", -5, -5, 5, -1234567, Long.MinValue, 999)
    check("%#x|%#o|%#010X|%d|%5x", 255, 8, 255, null, null)
    check("%d|%x|%,d", BigInt(2).pow(70), BigInt(-255), BigInt(10).pow(20))
    check("%.0f|%#.0f|%.3f|%,.2f|%+.1f|%08.2f|%(.1f|%.2f", 9.5, 1.0, 0.0005, 999999.999, 0.04, -3.14159, -2.0, 0.004)
    check("%f|%.10f|%.1f|%.2f|%.0f", 1e-7, 0.1f, -0.0, 0.0999, 0.04)
    check("%e|%.0e|%E|%.2e|%e", 0.0, 95.0, 1e-100, 9.999, -123.456)
    check("%g|%g|%g|%.3g|%g|%G|%,.10g", 0.0001, 0.00001, 123456.7, 999.9, 0.0, 1e10, 1234567.0)
    check("%a|%A", 1.0, -0.1)
    check("%010f|%+f|%(f|%E", Double.NaN, Double.PositiveInfinity, Double.NegativeInfinity, Double.PositiveInfinity)
    check("%.2f|%e|%s|%.3f", BigDecimal("2.675"), BigDecimal("12345.6789"), BigDecimal("1.10"), BigDecimal("1E+3"))
    for (bad <- List("%", "%q", "%.f", "%-d", "%0d", "%--3d", "%+ d", "%-03d", "%.2d", "%#d", "%,x", "%+x", "%#b", "%05s", "%f", "%d %d", "%<d", "%0$d", "%3n", "%D", "%!"))
      check(bad, 1)
    check("%d", 1.5)
    check("%c", "a")
    check("%c", -1)
  }
}
