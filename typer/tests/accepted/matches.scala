def f(x: Option[Int]) = (x: @unchecked) match { case Some(_) => 1 }
val Some(y) = Option(1): @unchecked
val g: PartialFunction[Option[Int], Int] = { case Some(n) => n }
val h = for case Some(n) <- List(Option(1)) yield n
-----
enum Expr[A]:
  case Number(n: Int) extends Expr[Int]
  case Truth(b: Boolean) extends Expr[Boolean]
def f(e: Expr[Int]) = e match { case Expr.Number(n) => n }
-----
def f(xs: List[Int]) = xs match { case Nil => 0; case List(_) => 1; case _ :: _ :: _ => 2 }
def g(xs: Seq[Int]) = xs match { case Seq(a) => a }
def h(n: Int) = n match { case 1 => 1 }
-----
sealed trait A
sealed trait B extends A
case object C extends B
case class D(b: B) extends A
def f(a: A) = a match { case _: B => 0; case D(C) => 1 }
-----
def f(x: AnyRef) = x match { case _: AnyRef => 0; case null => 1 }
