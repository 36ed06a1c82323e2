// How each sort of type is printed, named and taken apart.
import riser.reflect.*

class Box[T](val value: T)
class Wrapper[F[_]]
class Outer[T]:
  class Inner[U]
class Meters(val value: Double) extends AnyVal
trait Named
trait Aged
object Units:
  opaque type Seconds = Long
  opaque type Many[A] = List[A]
trait Container:
  type Item <: Named
  type Count <: Int
  def item: Type = typeOf[List[Item]]
  def count: Type = typeOf[Count]
class Shelf extends Container:
  type Item = Named & Aged
  type Count = Int
enum Color:
  case Red
  case Mixed(parts: Int)

def of[T](x: T): Type = typeOf[T]
def pair[A, B]: Type = typeOf[Map[A, List[B]]]
def applied[F[_], A]: Type = typeOf[Box[F[A]]]
def composed[F[_], G[_]]: Type = applied[[X] =>> F[G[X]], Int]
def either[A, B]: Type = typeOf[A | B]

@main def run(): Unit =
  println(List(typeOf[Int], typeOf[Unit], typeOf[String], typeOf[Integer], typeOf[Meters], typeOf[Nil.type]))
  println(List(typeOf[Any], typeOf[AnyRef], typeOf[Object], typeOf[AnyVal], typeOf[Matchable], typeOf[Null], typeOf[Nothing]))
  println(pair[String, Int])
  println(List(of(1.5), of("a"), of(List(1 -> 'c')), of(Array(Array(true))), of(Array(()))))

  println(List(typeOf[Int => Int], typeOf[() => Unit], typeOf[(Int, Long) => String], typeOf[((Int, Long)) => String]))
  println(List(typeOf[(Int => Int) => Int], typeOf[Int => Int => Int], typeOf[Int ?=> Long], typeOf[PartialFunction[Int, Char]]))
  println(List(typeOf[(Int, String)], typeOf[Int *: String *: EmptyTuple], typeOf[Tuple1[Int]], typeOf[Int *: Long *: Tuple]))

  println(List(typeOf[Int | String], typeOf[Named & Aged], typeOf[(Int | String) & Named], typeOf[(Int => Int) | Char]))
  println(List(either[Int, Int], either[Some[Int], Option[Int]], either[Int | Long, Long | Char], typeOf[1 | 2], typeOf["a"]))
  println(List(typeOf[Box[?]], typeOf[Box[? <: Named]], typeOf[Box[? >: Int <: AnyVal]], typeOf[Class[String]]))
  println(List(typeOf[Units.Seconds], typeOf[Units.Many[Int]], typeOf[Outer[Int]#Inner[Char]]))
  val shelf = Shelf()
  println(List(shelf.item, shelf.count, typeOf[shelf.Item], typeOf[shelf.type], typeOf[Container { type Count = 1 }]))

  println(List(typeOf[Wrapper[List]], typeOf[Wrapper[[A] =>> Either[String, A]]], typeOf[Wrapper[Units.Many]]))
  println(List(applied[Option, Int], applied[[A] =>> A, Int], applied[[A] =>> (A, A), Long], composed[List, Option]))

  for t <- List(typeOf[Map[String, List[Int]]], typeOf[Int], typeOf[(Int, Char) => Unit], typeOf[Int | Null], typeOf[Array[?]]) do
    println(t.name + " " + t.args)

  val values = List[Any](1, 'c', (), null, "a", Object(), Box(2L), Some(1.5), None, (1, "a"), Color.Red, Color.Mixed(2))
  println(values.map(typeOfValue))
  val unnamed = List[Any]((n: Int) => n.toString, { case 1 => 'a' }: PartialFunction[Int, Char], new Named with Aged {}, new {})
  println(unnamed.map(typeOfValue))
  println(List[Any](List(1), Map("a" -> List(1)), Set(1), Vector(1.5), Array(List(1)), typeOf[Int], Meters(1)).map(typeOfValue))
  println(List[Any](Nil, 1 to 3, Ordering.Int, Array(1).toSeq, Iterator(1.5)).map(typeOfValue) :+ typeOf[::[Int]])
