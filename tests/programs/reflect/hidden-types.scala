// A pattern's type variables, and the types that it leaves unnamed, come from the object that it matches.
import riser.reflect.*

class Box[T](val value: T)
case class Pair[A, B](first: A, second: B)
trait Keyed[K]
class ByName extends Keyed[String]

def of[T](x: T): Type = typeOf[T]

def inside(x: Any): Any = x match
  case box: Box[t] if typeOf[t] == typeOf[Char] => "a box of Char"
  case box: Box[t] => typeOf[List[t]]
  case Pair(a: Box[x], b: Box[y]) => typeOf[(x, y)]
  case Pair(a, b) => List(of(a), typeOfValue(Pair(b, a)))
  case _: Keyed[k] => typeOf[k]
  case array: Array[t] => (typeOf[t], defaultOf[t])
  case _: List[t] => typeOf[t]

def early(x: Any): Type =
  var seen = typeOf[Nothing]
  x match
    case box: Box[t] =>
      seen = typeOf[Option[t]]
      var latest = box.value
      val again = () => latest = box.value
      again()
      if of(latest) == typeOf[Int] then return typeOf[Set[t]]
  seen

def unopened(box: Box[? <: AnyVal]): Type = of(box.value)

@main def run(): Unit =
  val all = List[Any](Box('a'), Box(1.5), Box[Any](1), Pair(Box(1), Box("a")), Pair(1L, 'c'), ByName(), Array(1L), List(1))
  all.map(inside).foreach(println)
  println(List(early(Box(1)), early(Box("a"))))
  println(List(unopened(Box(1)), ([T] => (x: T) => typeOf[List[T]])(1)))
