// A union whose common parent mentions it.
trait Pet[+Self <: Pet[Self]]
case class Cat() extends Pet[Cat]
case class Dog() extends Pet[Dog]

class Key[T](val name: String)
class Setting[T](val key: Key[T])
class Cell[T](var value: T)

sealed trait Shape[A]
case class Wrapped[F[_], X](inside: F[X]) extends Shape[F[X]]
case class Plain[T](value: T) extends Shape[T]
def unwrapped[A](shape: Shape[A]): A = shape match
  case wrapped: Wrapped[f, x] =>
    val inside: f[x] = wrapped.inside
    inside
  case Plain(value) => value

trait Holder { val held: Any }
def holding(text: String): Holder { val held: text.type } = new Holder { val held: text.type = text }

def circular[A <: F[A], F[X] <: X](a: A) = a.toString

@main def main(): Unit =
  println(List(Cat(), Dog()))

  // What a lambda's parameter hides does not become part of the type that is inferred outside it.
  val settings: List[Setting[?]] = List(Setting(Key[Int]("a")), Setting(Key[String]("b")))
  val keys = settings.take(1).map(_.key).toSet
  println(settings.map(setting => keys(setting.key)))
  val shapes: List[Shape[?]] = List(Plain(1), Plain("a"))
  println(shapes.collect { case Plain(value) => value }.toArray.mkString)

  // What a value outside it hides does.
  val cell: Cell[?] = Cell(1)
  cell.value = List(0).map(_ => cell.value).head

  println(unwrapped(Wrapped(Option(1))))
  println(holding("abc").held.length)
