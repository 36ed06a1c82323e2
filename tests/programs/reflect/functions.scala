// Local methods and classes, extensions, givens, inline methods and polymorphic functions all have their type arguments.
import riser.reflect.*

class Box[T](val value: T)
trait Named[T]:
  def name: String
given [T]: Named[T] with
  def name = typeOf[T].toString

extension [T](x: T) def static: Type = typeOf[T]
inline def tested[T](x: Any): (Type, Boolean) = (typeOf[T], x.is[T])
def repeated[T](all: T*): Type = typeOfValue(all)
def delayed[T](x: => T): () => Type = () => typeOfValue(() => x)
def applied[F[_], A]: Type = typeOfValue(new Array[F[A]](0))

def outer[A](a: A): List[Type] =
  def inner[B] = typeOf[(A, B)]
  class Local[B]:
    lazy val both = typeOf[Either[A, B]]
  val poly = [B, C] => (b: B, c: C) => List(b).map(_ => typeOfValue((a, b, c))).head
  List(inner[Char], Local[Long]().both, poly(true, "c"), poly[Any, AnyVal](1, 2))

def onBoth(f: [T] => T => Box[T]): List[Type] = List(typeOfValue(f(1)), typeOfValue(f("a")))

@main def run(): Unit =
  println(List(1.static, List(1.5).static, null.static, (1, "a").static, (x = 1, y = 'c').static))
  println(summon[Named[Map[Int, String]]].name + " " + tested[List[Int]](List(1)) + " " + tested[List[Int]](List(1L)))
  println(List(repeated(1), repeated("a"), repeated(List(1)), repeated[Int | String](1), delayed(1.5)(), applied[List, Int]))
  println(outer(1.5))

  val wrap = [T] => (x: T) => Box(x)
  println(onBoth(wrap) :+ typeOfValue(wrap))
  println(onBoth(((x: Any) => Box(x)).asInstanceOf[[T] => T => Box[T]]))
  val defaults = [T] => () => defaultOf[T]
  val constructed = [F[_], T <: AnyVal] => () => typeOf[F[T]]
  val curried = [A] => (a: A) => [B] => (b: B) => typeOf[A => B]
  println(List(defaults[Double](), defaults[String](), constructed[Option, Char](), curried(1)("b")))
  println((1 to 3000).count(n => wrap(n).is[Box[Int]] && wrap(n * 0.5).is[Box[Double]]))
