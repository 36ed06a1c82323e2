// Which member a name means, and what type it has.
trait Readable:
  def read = "read"
trait Writable:
  def write = "write"
trait Source:
  def parts: List[Readable]
trait Sink:
  def parts: List[Writable]
class Pipe extends Source, Sink:
  def parts: List[Readable & Writable] = List(new Readable with Writable)

enum Gate:
  case Wire(name: String, width: Int = 1)
  case Ground

enum Level extends java.lang.Enum[Level]:
  case Low, High

def angle(x: Int) = x * 90
class Turn(val angle: Int, val quarters: Int):
  def this(quarters: Int) = this(angle(quarters), quarters)

trait Early:
  def limit: Int
  println(limit)
class Constant extends Early:
  final val limit = 4

class Shapes:
  class Dot:
    override def toString = "dot"
class MoreShapes extends Shapes:
  val dot = super.Dot()

case class Pair(a: Int, b: Int):
  def isEmpty = false
  def get = (a, b, a + b)

def arity(x: Any) = x match
  case f: (a => b) => "function"
  case _: (h *: t) => "tuple"
  case _           => "other"

@main def test(): Unit =
  val pipe: Source & Sink = Pipe()
  println(pipe.parts.map(part => part.read + part.write))
  val widths: Map[Gate.Wire, Int] = Map(Gate.Wire("a") -> Gate.Wire("b", 8).width)
  println(widths)
  println(Level.High.ordinal() + Level.High.ordinal)
  println(new Turn(2).angle)
  Constant()
  println(MoreShapes().dot)
  Pair(1, 2) match
    case Pair(_, _, sum) => println(sum)
  println(List((1, 2), (x: Int) => x, 3).map(arity))
  val letter: Byte = 'a'
  println(letter)
