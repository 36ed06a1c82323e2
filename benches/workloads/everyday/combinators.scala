// Stresses closures that are not known where they are called: parser combinators and a state monad.
final case class P[+A](run: (String, Int) => Either[String, (A, Int)]) {
  def flatMap[B](f: A => P[B]): P[B] = P((text, at) => run(text, at).flatMap { case (a, next) => f(a).run(text, next) })
  def map[B](f: A => B): P[B] = P((text, at) => run(text, at).map { case (a, next) => (f(a), next) })
  def |[B >: A](other: => P[B]): P[B] = P((text, at) => run(text, at).orElse(other.run(text, at)))
  def many: P[List[A]] = flatMap(first => many.map(first :: _)) | P((_, at) => Right((Nil, at)))
}

final case class State[S, A](run: S => (S, A)) {
  def flatMap[B](f: A => State[S, B]): State[S, B] = State { s => val (next, a) = run(s); f(a).run(next) }
  def map[B](f: A => B): State[S, B] = State { s => val (next, a) = run(s); (next, f(a)) }
}

sealed trait Tree
final case class Leaf(value: Int) extends Tree
final case class Node(op: Char, left: Tree, right: Tree) extends Tree

object Main {
  private def char(accepts: Char => Boolean): P[Char] =
    P((text, at) => if (at < text.length && accepts(text(at))) Right((text(at), at + 1)) else Left("unexpected"))
  private val number: P[Tree] = for (d <- char(_.isDigit); ds <- char(_.isDigit).many) yield Leaf((d :: ds).mkString.toInt)
  private def chain(operand: => P[Tree], ops: String): P[Tree] =
    for (first <- operand; rest <- (for (op <- char(ops.contains(_)); right <- operand) yield (op, right)).many)
      yield rest.foldLeft(first) { case (left, (op, right)) => Node(op, left, right) }
  private lazy val factor: P[Tree] = number | (for (_ <- char(_ == '('); inner <- sum; _ <- char(_ == ')')) yield inner)
  private lazy val sum: P[Tree] = chain(chain(factor, "*"), "+-")

  private def source(random: Lcg, depth: Int): String =
    if (depth == 0) random.nextInt(1000).toString
    else "(" + source(random, depth - 1) + "+-*".charAt(random.nextInt(3)) + source(random, depth - 1) + ")"
  private val text = source(new Lcg(7), 11)

  private def weigh(tree: Tree): State[Int, Long] = tree match {
    case Leaf(n) => State(position => (position + 1, n.toLong * position))
    case Node(op, left, right) => for (a <- weigh(left); b <- weigh(right)) yield if (op == '-') a - b else a + b
  }

  private def round(): Long = sum.run(text, 0).fold(_ => -1L, parsed => weigh(parsed._1).run(1)._2)

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
