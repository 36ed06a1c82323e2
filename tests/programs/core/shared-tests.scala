// Checks matches whose cases share a test, and matches on a tuple that is made only for them.
object Main {
  sealed trait Term
  case class Num(n: Int) extends Term
  case class Add(left: Term, right: Term) extends Term
  def simple(term: Term): String = term match {
    case Add(Num(0), right) => "right " + right
    case Add(left, Num(n)) if n == 0 => "left " + left
    case Num(1) => "one"
    case Num(2) => "two"
    case Add(_, _) => "sum"
    case other => "other " + other
  }
  def note(n: Int): Int = { print(n); n }
  def main(args: Array[String]): Unit = {
    println(List(Add(Num(0), Num(5)), Add(Num(6), Num(0)), Add(Num(1), Num(1)), Num(2), Num(3), null).map(simple))
    for (n <- 0 to 2) println((note(n), note(7).toLong, "s") match {
      case (0, _, s) => " zero " + s
      case (k, big, _) if k + big == 8 => " eight"
      case _ => " neither"
    })
    var x = 1
    (x, { x = 2; x }) match { case (a, b) => x = 3; println("vars: " + a + b + x) }
    try (x, 'c') match { case (0, _) => () } catch { case e: MatchError => println(e.getMessage.takeWhile(_ != ' ')) }
  }
}
