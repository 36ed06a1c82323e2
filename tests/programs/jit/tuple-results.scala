// Checks tuples that come back from calls which are not inlined: of every representation, kept, shared, null, of
// another instantiation, and past exceptions and paths that run late.
object Main {
  var kept: (String, Int) = ("none", 0)
  @noinline def ints(n: Int): (Int, Int) = (n / 7, -n)
  @noinline def mixed(n: Int): (Double, String, Long) = (n * 0.5, "s" + n % 10, n.toLong << 40)
  @noinline def narrow(n: Int): (Byte, Float, Char) = (n.toByte, n / 3f, (-n).toChar)
  @noinline def odd(n: Int): (Boolean, Unit, List[Int]) = (n % 2 == 0, (), List(n))
  @noinline def swap[A, B](a: A, b: B): (B, A) = (b, a)
  @noinline def keeping(n: Int): (String, Int) = { val made = ("k" + n, n); if (n % 5 == 0) kept = made; made }
  @noinline def old(n: Int): (String, Int) = if (n % 3 == 0) kept else if (n % 3 == 1) null else ("new", n)
  @noinline def wider(n: Int): (Any, Any) = if (n % 2 == 0) ints(n) else ("a", n)
  @noinline def failing(n: Int): (String, String) =
    if (n % 1000 == 999) throw new IllegalStateException("at " + n) else ("x" + n, "y")
  @noinline def late(n: Int): (Long, String) = if (n < 19000) (n.toLong, "early") else (-1L, "late" + n)

  def fibonacci(n: Int): (Long, Long) =
    if (n == 0) (0L, 1L)
    else {
      val (a, b) = fibonacci(n / 2)
      val (c, d) = (a * (2 * b - a), a * a + b * b)
      if (n % 2 == 0) (c, d) else (d, c + d)
    }

  def report(name: String)(step: Int => Long): Unit = {
    var (n, sum) = (0, 0L)
    while (n < 20000) { sum = sum * 31 + step(n); n += 1 }
    println(name + " " + sum)
  }

  def main(args: Array[String]): Unit = {
    report("ints") { n => val (a, b) = ints(n); a * 3L + b }
    report("mixed") { n => val (a, b, c) = mixed(n); a.toLong + b.hashCode + c }
    report("narrow") { n => val (a, b, c) = narrow(n); a + (b * 8).toLong + c }
    report("odd") { n => val (a, b, c) = odd(n); (if (a) 1 else 2) + b.toString.length + c.head }
    report("generic") { n => swap(n, "t")._2 + swap(1.5, n.toLong)._1 + swap("u", swap(n, 'c'))._1._1 }
    report("whole") { n => mixed(n).hashCode.toLong + narrow(n).toString.length }
    report("identity") { n => val made = keeping(n); (if (made eq kept) 1000 else 0) + made._2 }
    report("not new") { n => val got = old(n); if (got == null) -1 else if (got eq kept) 7 else got._2 }
    report("wider") { n => val (a, b) = wider(n); a.hashCode + b.hashCode }
    report("thrown") { n => try { val (a, b) = failing(n); (a + b).length } catch { case e: Exception => e.getMessage.hashCode } }
    report("late") { n => val (a, b) = late(n); a + b.length }
    report("recursive")(n => fibonacci(n)._1)
  }
}
