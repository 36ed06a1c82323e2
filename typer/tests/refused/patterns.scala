def f(x: Int) = x match { case "one" => 1 }
-----
def f(x: Int) = x match { case s: String => 1 }
-----
def f(x: List[Int]) = x match { case Some(n) => n }
-----
case class Point(x: Int, y: Int)
def f(p: Point) = p match { case Point(x) => x }
-----
case class Point(x: Int, y: Int)
def f(p: Point) = p match { case Point(z = n) => n }
-----
class Plain
object Plain
def f(x: Any) = x match { case Plain(n) => n }
-----
object Odd { def unapply(n: Int): Int = n }
def f(x: Int) = x match { case Odd(n) => n }
-----
object Half { def unapply(n: Int): Option[Int] = None }
def f(x: Int) = x match { case Half(a, b) => a }
-----
var limit = 1
def f(x: Int) = x match { case `limit` => 1 }
-----
def f(x: Int) = x match { case Missing(a, b) => a + b }
-----
val (a, b, c) = (1, 2)
-----
def f = try 1 catch { case e: String => 2 }
-----
val xs = for (a, b) <- List[Any]((1, 2)) yield a
-----
class Box[A](a: A):
  def map[B](f: A => B): Box[B] = Box(f(a))
val box = for Some(x) <- Box(Option(1)) yield x
-----
class Row { def length = "long"; def apply(index: Int) = 0; def drop(count: Int) = this }
object Cells { def unapplySeq(n: Int) = Row() }
def f(n: Int) = n match { case Cells(first) => first }
