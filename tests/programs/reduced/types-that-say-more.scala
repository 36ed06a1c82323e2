// A wildcard keeps its parameter's bound within an intersection or a self type.
trait Shape { def sides: Int }
class Triangle extends Shape { def sides = 3 }
trait Maker[A <: Shape] { def made: Set[A] }
def shapes(maker: Maker[?] & Shape): Set[Shape] = maker.made.toSet[Shape]

class Signal[A](value: A) { def listen(callback: A => Any): Any = callback(value) }
trait Store[K, V](key: K, value: V) { val added = Signal((key, value)) }
trait Logging[V]:
  this: Store[?, V] =>
  def last = added.listen((_, value) => value)

// What a case class's pattern matched still has the type that it had.
def cleaned[T <: Option[Int]](value: T, otherwise: T): T = value match
  case positive @ Some(n) if n > 0 => positive
  case _ => otherwise

// An extension gets its turn if the member of that name takes no such lambda.
extension (pair: (Int, Int)) def map(f: Int => Int) = (f(pair._1), f(pair._2))

// One extension that is imported twice, once through an export, is not ambiguous.
object Numbers { extension (n: Int) def above(other: Int) = n > other }
object Everything { export Numbers.* }

// A case can have the name of its enum.
enum Failure:
  case Failure(reason: String)
  case Unknown

// An alias does not hide an object of its name.
object Square { def apply(side: Int) = new StringBuilder("#" * side) }
object Drawing:
  type Square = StringBuilder
  def drawn: Square = Square(2)

@main def run(): Unit =
  println(shapes(new Triangle with Maker[Triangle] { def made = Set(this) }).map(_.sides))
  println(new Store(1, "one") with Logging[String] {}.last)
  println(List(cleaned(Some(2), Some(1)), cleaned(Some(-2), Some(1))).map(_.value))
  println((1, 2).map(_ * 10))
  // A lambda with typed parameters takes a map's entries apart, and chooses the overload that gives a map.
  val swapped = Map(1 -> "a").map((number: Int, letter: String) => letter -> number)
  println(swapped("a") + Map(1 -> 2).map((a: Int, b: Int) => a + b).head)
  println(List[Failure](Failure.Failure("late"), Failure.fromOrdinal(1)))
  println(Drawing.drawn)
  import Numbers.*
  import Everything.*
  println(2.above(1))
