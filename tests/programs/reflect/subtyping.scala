// `<:<`, `==` and `hashCode`, both on types that are written out and on values of `Type`.
import riser.reflect.*

class Animal
class Cat extends Animal
trait Pet
class Box[T]
trait Source[+T]
trait Sink[-T]
class Pipe[A, B] extends Sink[List[A]], Source[(A, B)]
class Cats extends Source[Cat]
class Meters(val value: Double) extends AnyVal
trait Functor[+F[_]]
class Outer[T]:
  class Inner

/** `<` and `>` for a proper subtype and supertype, `=` for the same type, and `.` for none of those. */
def compare[A, B]: String =
  val (a, b) = (typeOf[A], typeOf[B])
  assert((a <:< b) == (typeOf[A] <:< typeOf[B]) && (a == b) == (typeOf[A] == typeOf[B]))
  assert(a != b || a.hashCode == b.hashCode, s"$a and $b")
  if a == b then "=" else if a <:< b then "<" else if b <:< a then ">" else "."

def show(label: String, answers: String*): Unit = println(label + ": " + answers.mkString(" "))

@main def run(): Unit =
  show("classes", compare[Cat, Animal], compare[Animal, Cat], compare[Cat, Cat], compare[Cat, Pet], compare[Int, Long])
  show("tops", compare[Int, AnyVal], compare[Int, AnyRef], compare[Cat, AnyRef], compare[Meters, AnyVal],
    compare[Meters, AnyRef], compare[AnyRef, Any], compare[AnyVal, Matchable], compare[Int, Integer])
  show("bottoms", compare[Nothing, Int], compare[Null, Cat], compare[Null, Int], compare[Null, Meters], compare[Nothing, Null])
  show("variance", compare[Box[Cat], Box[Animal]], compare[Source[Cat], Source[Animal]], compare[Sink[Cat], Sink[Animal]],
    compare[Sink[Sink[Cat]], Sink[Sink[Animal]]], compare[Source[Int], Source[Any]], compare[Box[Any], Box[AnyRef]])
  show("parents", compare[Cats, Source[Animal]], compare[Cats, Source[Pet]], compare[Pipe[Cat, Int], Source[(Animal, AnyVal)]],
    compare[Pipe[Animal, Int], Sink[List[Cat]]], compare[Pipe[Cat, Int], Sink[List[Animal]]],
    compare[Map[Int, Cat], Int => Animal], compare[List[Int], Iterable[AnyVal]], compare[String, Comparable[String]])
  show("functions", compare[Animal => Cat, Cat => Animal], compare[Int => Int, Long => Int], compare[() => Int, () => Any])
  show("tuples", compare[(Cat, Int), (Animal, Any)], compare[(Int, Cat), Int *: Tuple], compare[(Int, Cat), Long *: Tuple],
    compare[(Int, Cat), Int *: Cat *: EmptyTuple], compare[(Int, Cat), Product2[Int, Animal]])
  show("arrays", compare[Array[Cat], Array[Animal]], compare[Array[Int], Array[?]], compare[Array[Int], AnyRef])
  show("unions", compare[Int, Int | Cat], compare[Int | Cat, Cat | Int], compare[Cat | Animal, Animal],
    compare[Int | Long, AnyVal], compare[Box[Int | Cat], Box[Cat | Int]], compare[Cat | Null, Cat])
  show("intersections", compare[Cat & Pet, Pet], compare[Cat & Pet, Pet & Animal], compare[Cat & Pet, Pet & Cat], compare[Cat, Cat & Animal])
  show("wildcards", compare[Box[Cat], Box[?]], compare[Box[Cat], Box[? <: Animal]], compare[Box[Animal], Box[? >: Cat]],
    compare[Box[Int], Box[? <: Animal]], compare[Box[? <: Cat], Box[? <: Animal]], compare[Source[?], Source[Any]],
    compare[Sink[?], Sink[Nothing]])
  show("constructors", compare[Functor[List], Functor[Seq]], compare[Functor[List], Functor[Option]],
    compare[Functor[List], Functor[[X] =>> List[X]]])
  show("inner", compare[Outer[Int]#Inner, Outer[Int]#Inner], compare[Outer[Int]#Inner, Outer[Long]#Inner])
  println(Set(typeOf[Box[Int]], typeOf[Box[Long]], typeOfValue(Box[Int]()), typeOf[List[Box[Int]]].args.head).size)
