// Checks that cases which share their tests still apply in order: guards and extractors run as often as they are
// written, and a group that fails goes on to the cases below it.
sealed trait Term
case class Num(n: Int) extends Term
case class Name(text: String) extends Term
case class Op(sign: Char, left: Term, right: Term) extends Term
case class Slot(var n: Int, term: Term) extends Term
case object Hole extends Term
case class Pair[A, B](a: A, b: B)

object Main {
  var log = 0L
  def seen(mark: Int, holds: Boolean): Boolean = { log = log * 31 + mark; holds }
  object Even { def unapply(n: Int): Option[Int] = if (seen(99, n % 2 == 0)) Some(n / 2) else None }

  def rewrite(term: Term): String = term match {
    case Op('+', Num(0), other) => "left unit " + other
    case Num(1 | 2) if seen(1, log % 3 == 0) => "small"
    case Op('*', Num(1), _) if seen(2, log % 2 == 0) => "one"
    case Name("x") => "x"
    case Op('+', Name(a), Name(b)) if seen(3, a == b) => "twice " + a
    case Op('-' | '/', a, b) if seen(4, a == b) => "same"
    case Op('+', Num(Even(half)), _) => "half " + half
    case Num(2 | 3) => "overlapping"
    case Op('/', _, Num(0)) => "by zero"
    case Op(sign, Op(inner, _, _), _) if seen(5, sign == inner) => "nested"
    case whole @ Op(_, Hole, _) => "hole in " + whole.sign
    case Num(n) if seen(6, n > 2) => "large"
    case Hole => "hole"
    case Op(_, null, _) => "null inside"
    case null => "null"
    case Op('*', _, _) => "product"
    case _ => "other"
  }

  def changed(slot: Slot): Int = slot match {
    case Slot(1, _) if { slot.n = 2; false } => -1
    case Slot(3, Hole) => 3
    case Slot(4, _) => 4
    case other => other.n * 10
  }

  def word(text: String, n: Int): Int = text match {
    case "Aa" if seen(7, n % 2 == 0) => 1
    case "BB" => 2
    case "AaAa" | "BBBB" | "" => 3
    case "é€" => 4
    case "Aa" if seen(8, n % 3 == 0) => 5
    case "a string of more than thirty-two characters" => 6
    case "one" | "two" => 7
    case "two" | "three" => 8
    case null => 9
    case _ => 10
  }

  def move(state: Int, input: Char, term: Term): Int = (state, input, term) match {
    case (0, 'a', _) => 1
    case (1, 'a' | 'b', Num(n)) => n
    case (0, 'b', Name(_)) => 2
    case (2, _, _) if seen(9, input == 'c') => 3
    case (0, 'c', _) | (3, 'c', _) => 4
    case (1, 'b', _) => 5
    case (s, 'a', Hole) => s + 100
    case (_, 'b', Op(_, Num(n), _)) => n + 200
    case (_, 'c', _) => 6
    case _ => 0
  }

  def generic(pair: Pair[Any, Int]): Int = pair match {
    case Pair(1, _) => 1
    case Pair(2, _) => 2
    case Pair('a', _) => 3
    case Pair(_, 0) => 4
    case Pair(_, 1) => 5
    case Pair(_, 2) => 6
  }

  def main(args: Array[String]): Unit = {
    val atoms = List[Term](Num(0), Num(1), Num(2), Num(3), Num(4), Name("x"), Name("y"), Hole, null)
    val pairs = for (sign <- "+-*/".toList; a <- atoms; b <- atoms) yield Op(sign, a, b)
    val terms = atoms ++ pairs ++ pairs.map(Op('*', _, Hole))
    val texts = List("Aa", "BB", "AaAa", "BBBB", "AaBB", "", "é€", "é", "a string of more than thirty-two characters", "two", "three", null)
    for (_ <- 1 to 3) {
      val rewritten = List.fill(8)(terms.map(rewrite)).flatten
      val moves = for (state <- 0 to 3; input <- "abcd"; term <- terms) yield move(state, input, term)
      val words = for (n <- 1 to 400; text <- texts) yield word(text, n)
      println(s"${rewritten.hashCode} ${moves.toList.hashCode} ${words.toList.hashCode} $log")
    }
    println(atoms.map(rewrite) ++ texts.map(word(_, 3)))
    println(List(1, 2, 3, 4).map(n => changed(Slot(n, Hole))))
    println(List[Any](1, 2L, 2.0, 97, "s", null).map(key => generic(Pair(key, 1))))
    try generic(Pair("s", 3)) catch { case e: MatchError => println(e.getMessage) }
  }
}
