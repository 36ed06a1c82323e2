// Cases whose classes have type parameters that the matched type does not mention.
import scala.annotation.tailrec

sealed trait Expr[T]
case class Lit[T](value: T) extends Expr[T]
case class Pair[A, B](a: Expr[A], b: Expr[B]) extends Expr[(A, B)]
case class Fst[A, B](pair: Expr[(A, B)]) extends Expr[A]
case class Mapped[A, B](input: A, f: A => B) extends Expr[B]
case class Let[A, B](bound: Expr[A], body: A => Expr[B]) extends Expr[B]
case class Same[A](left: Expr[A], right: Expr[A]) extends Expr[Boolean]
case class Blank[A](f: A => String) extends Expr[String]
case class Repeat[A](start: A, step: A => A, times: Int) extends Expr[String]
case class Fail[A](input: Expr[A]) extends Expr[Int]

object Main {
  def eval[T](e: Expr[T]): T = e match {
    case Lit(value) => value
    case Pair(a, b) => (eval(a), eval(b))
    case Fst(pair) => eval(pair)._1
    case Mapped(input, f) if input == "skip" => f(input)
    case Mapped(input, f) => List(input).map(x => f(x)).head
    case Let(bound, body) => eval(body(eval(bound)))
    case Same(left, right) => eval(left) == eval(right)
    case blank: Blank[a] => String.valueOf(null.asInstanceOf[a]: Any)
    case repeat: Repeat[a] =>
      var current: a = repeat.start
      def advance(): Unit = current = repeat.step(current)
      for (i <- 1 to repeat.times) advance()
      if (repeat.times == 0) return "never"
      current.toString
    case Fail(input) =>
      val value = eval(input)
      throw new IllegalStateException(value.toString)
  }

  @tailrec def depth[T](e: Expr[T], n: Int): Int = e match {
    case Fst(pair) => depth(pair, n + 1)
    case Pair(a, _) => depth(a, n + 1)
    case _ => n
  }

  def both[A, B](x: Expr[A], y: Expr[B]): String = (x, y) match {
    case (Mapped(a, f), Mapped(b, g)) => s"${f(a)} ${g(b)} ${a == b}"
    case _ => "other"
  }

  def counted[T](e: Expr[T]): Int = {
    var count = 0
    e match {
      case Same(left, right) => count += (if (eval(left) == eval(right)) 1 else 2)
      case _ =>
    }
    count
  }

  class Holder[T](e: Expr[T], suffix: String) {
    val text: String = e match {
      case Same(left, _) => eval(left).toString + suffix
      case _ => suffix
    }
  }

  def countdown(n: Int): Expr[Int] = if (n == 0) Lit(0) else Let(Lit(n), (k: Int) => countdown(k - 1))

  def main(args: Array[String]): Unit = {
    println(eval(Fst(Pair(Lit(1), Pair(Lit(2.5), Lit(()))))) + 1)
    println(eval(Mapped(3, (n: Int) => n * 0.5)) + " " + eval(Mapped("skip", (s: String) => s.length)))
    println(eval(Same(Lit(1L), Lit(1L))) + " " + eval(Same[Any](Lit(1), Lit(1.0))) + " " + eval(Same(Lit("a"), Lit(null))))
    println(eval(Blank[Int](_.toString)))
    println(eval(Repeat[Long](1L, _ * 3, 4)) + " " + eval(Repeat[Char]('a', identity, 0)))
    println(eval(countdown(600000)))
    println(depth((1 to 100).foldLeft[Expr[Int]](Lit(1))((e, _) => Fst(Pair(e, Lit('a')))), 0))
    println(both(Mapped(1, (n: Int) => n + 1), Mapped(1.0, (d: Double) => d / 2)))
    println(counted(Same(Lit(1), Lit(2))) + " " + new Holder(Same(Lit(1.5), Lit(2.0)), "!").text)
    try eval(Fail(Lit(7)))
    catch {
      case e: IllegalStateException =>
        println(e.getMessage + " " + e.getStackTrace.take(2).map(at => at.getMethodName + ":" + at.getLineNumber).mkString(" "))
    }
  }
}
