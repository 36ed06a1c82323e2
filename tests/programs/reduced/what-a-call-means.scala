import scala.language.implicitConversions

object Imported:
  def name(n: Int) = "imported"
  extension (n: Int) def tag = "imported"

// The name of a self type does not put the imports of a class nearer than its members.
class Named:
  self =>
  import Imported.*
  def name(n: Int) = "own"
  extension (n: Int) def tag = "own"
  def both = name(1) + " " + 1.tag

enum Term:
  case Call(name: String, args: List[Int])
export Term.*
def Call(name: String, args: Int*): Term = Call(name, args.toList)

class Base:
  def describe(using n: Int) = "base"
class Derived extends Base:
  def describe(using text: String) = "derived"

case class Point(x: Int, y: Int)
given Conversion[(Int, Int), Point] = Point(_, _)
def norm(point: Point) = point.x.abs + point.y.abs

def padded(using text: String, width: Int = 2) = text * width
def counted(implicit count: Int = 7) = count

case class Retry(accepts: Int => Boolean, times: Int):
  def accepts(other: Int => Boolean): Retry = copy(accepts = other)

enum Reading:
  case Exact(value: Int)(using val unit: String)
  case Missing

@main def main(): Unit =
  println(Named().both)
  Call("f", 1, 2) match
    case Call(name, args) => println(s"$name $args")
  given Int = 3
  given String = "a"
  println(Derived().describe)
  println(norm(3, -4))
  println(s"$padded ${padded(using "b")} $counted ${counted()}")

  var numbers = Set(1)
  numbers += (2, 3)
  var table = Map(1 -> 1)
  table += (2 -> 2, 3 -> 3)
  var pairs = List((1, 1))
  pairs :+= (2, 2)
  println(s"$numbers $table $pairs")

  println(Retry(_ > 0, 1).accepts(_ < 0).copy(times = 2).accepts(-1))
  val exact = Reading.Exact(1)
  println(exact.unit)
  val (onAxis, anywhere) = (Point(_, 0), new Point(_, _))
  println(s"${onAxis(1)} ${anywhere(2, 3)}")
