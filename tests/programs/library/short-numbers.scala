// Short decimals have their own way to and from text. These lie on both sides of its limits.
object Main {
  def attempt(body: => Any): String = try body.toString catch { case e: NumberFormatException => e.getMessage }

  def main(args: Array[String]): Unit = {
    val whole = List("0", "-0", "007", "-", "+", "", "+5", "--5", "5-", "1/", "1:", "\u0663", "2147483647", "2147483648",
      "-2147483648", "-2147483649", "999999999999999999", "-99999999999999999", "9223372036854775807", "9223372036854775808")
    for (text <- whole) println(attempt(text.toInt) + " | " + attempt(text.toLong))
    val fractions = List("0", "-0", "-0.0", "5.", ".5", "-.5", "-", ".", "1.2.3", "0.1", "-123.456", "0.3", "1e3", "2f", " 1",
      "999999999999999", "0.0000000000001", "9007199254740993", "1234567.8901234", "0.30000000000000004")
    for (text <- fractions) println(attempt(text.toDouble))
    println(List(0.001, 0.00099999, 9999999.999, 1e7, -1e-3, 100.0, 1234567.0, 2e-3, 1.0 / 3, 2e-4, 5e-324, -1.5e300))
    println(List(0.001f, 9.999999e-4f, 9999999f, 1e7f, 0.1f, -2.5f, 1e-10f))
  }
}
