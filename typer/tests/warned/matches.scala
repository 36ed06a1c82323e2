def f(x: Option[Int]) = x match { case Some(_) => 1 }
-----
def f(x: Option[Int]) = x match { case Some(1) | None => 1 }
-----
def f(x: Option[Int]) = x match { case Some(n) if n > 0 => 1; case None => 0 }
-----
enum Color { case Red, Green, Blue }
def f(c: Color) = c match { case Color.Red => 1 }
-----
sealed trait Shape
case class Circle(r: Int) extends Shape
class Blob extends Shape
case object Dot extends Shape
val f: Shape => Int = { case Dot => 0 }
-----
def f(a: Boolean, b: Boolean) = (a, b) match { case (true, _) | (_, true) => 1 }
-----
def f(xs: List[Int]) = xs match { case List() => 0; case List(a, b, _*) => 2 }
-----
def f(x: Int | String) = x match { case _: Int => 0 }
-----
def f(x: Either[Int, Option[Int]]) = x match { case Left(_) | Right(None) => 0 }
-----
def f(x: Int) = x match { case _ => 0; case 1 => 1 }
-----
def f(x: Int) = x match { case 1 | 2 => 0; case 2 => 1 }
-----
def f = try 1 catch { case _: Exception => 2; case _: ArithmeticException => 3 }
