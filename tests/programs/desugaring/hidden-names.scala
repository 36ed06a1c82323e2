// What the compiler writes for a definition is not misled by the program's own names.
case class A[A](x: A)

enum B[+B]:
  case Full(x: B)
  case Empty

implicit class C[C](x: C):
  def twice = List(x, x)

given D[D](using order: Ordering[D]): Ordering[A[D]] with
  def compare(a: A[D], b: A[D]) = order.compare(a.x, b.x)

enum E(E: Int):
  case One extends E(1)
  case Two extends E(2)
  def first = One

enum State:
  case uninitialized, deferred

class Machine:
  var state: State = State.uninitialized
  given later: State = State.deferred

class Renamed:
  import scala.compiletime.uninitialized as unset
  var count: Int = (unset)

object Own:
  def classOf[T] = 1
  enum F:
    case X
  case class &[L, R](left: L, right: R)
  type |[L, R] = Either[L, R]
  val both: Int & String = &(1, "a")
  val either: Int | String = Left(2)

@main def run(): Unit =
  println(A(1).copy(x = "s"))
  println(List(B.Full(1), B.Empty))
  println(3.twice)
  println(List(A(2), A(1)).sorted)
  println(E.Two.first)
  println(List(Machine().state, Machine().later, Renamed().count))
  println(Own.F.valueOf("X"))
  println(Own.both.right + Own.either.isLeft)
