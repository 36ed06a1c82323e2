object Main {
  def noisy[A](a: A): A = { println("made " + a); a }
  val (left, right) = noisy((1, "one"))
  lazy val (early, late) = noisy((2, 3))

  def main(args: Array[String]): Unit = {
    println(right + left)
    println(late + early)
    var (a, b) = (noisy(1), noisy(2L))
    a += 1
    println(a + b)
    val whole @ (head :: _) = List(4, 5): @unchecked
    val (x, _): (Long, Int) = (1, 2)
    val _ = noisy("ignored")
    val p, q = noisy(new StringBuilder("twice"))
    println(List(whole, head, x, p eq q))
    try { val Some(never) = Option.empty[Int]: @unchecked } catch { case e: MatchError => println("no match") }
  }
}
