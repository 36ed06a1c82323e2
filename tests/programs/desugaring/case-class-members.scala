case class Point(x: Int, y: Double = 0.5)
case class Cell[A](label: String, value: A)
case class Many(first: Int, rest: String*)
case class Curried(a: Int)(val b: Int)
case class Wrapped[F[_], A](inner: F[A])
case class Ranked[A: Ordering](a: A) { def atLeast(b: A): Boolean = implicitly[Ordering[A]].gteq(a, b) }
case class Loud(text: String) { override def toString = text.toUpperCase }
trait Quiet { override def toString = "..." }
case class Hushed(text: String) extends Quiet
case class Even(n: Int)
object Even { def apply(n: Int): Even = new Even(n * 2) }
class Fussy(x: Int) extends Point(x) { override def canEqual(that: Any) = that.isInstanceOf[Fussy] }
class Meters(val value: Double) extends AnyVal
case object Nowhere

object Main {
  def main(args: Array[String]): Unit = {
    println(List(Point(1), Cell("c", 2L), Many(1, "a", "b").rest.size, Curried(1)(2), Loud("hi"), Hushed("hi"), Even(2), Nowhere))
    println(List(Point(1), Cell("c", 2L), Curried(1)(2), Nowhere, new Meters(1.5)).map(_.hashCode))
    println(List[Any](Cell("c", 1L), Cell("c", 1.0), Cell("c", "1"), Cell("d", 1), null).map(_ == Cell("c", 1)))
    println(List(Curried(1)(2) == Curried(1)(3), Point(1) == new Fussy(1), Wrapped(List(1)) == Wrapped(Vector(1))))
    println(List(new Meters(1) == new Meters(1), new Meters(1) == new Meters(2)))
    println(List(Point(1).copy(y = 2), Cell("c", 1).copy(value = "s"), Ranked(2).copy(a = "b").atLeast("a")))
    val point = Point(1, 2)
    println(List(point.productPrefix, point.productArity, point.productIterator.toList, point.productElementNames.toList))
    try point.productElement(2) catch { case e: IndexOutOfBoundsException => println(e.getMessage) }
    println(Point)
  }
}
