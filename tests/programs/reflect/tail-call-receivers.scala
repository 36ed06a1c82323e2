// After a tail call on another receiver, a class's type parameters are those that the receiver was made with.
import riser.reflect.*
import scala.annotation.tailrec

class Link[+T](val next: Link[T]):
  @tailrec final def last: Type = if next == null then typeOf[T] else next.last

class Outer[T]:
  class Inner:
    @tailrec final def after(n: Int, other: Outer[String]): Type =
      if n == 0 then typeOf[T] else other.inner.after(n - 1, other)
  val inner = new Inner

@main def run(): Unit =
  println(Link[Any](Link[AnyVal](Link[Int](null))).last)
  println(Outer[Int]().inner.after(2, Outer[String]()))
