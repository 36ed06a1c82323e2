// A parameter that is kept boxed, or that a bound makes a reference, has its exact type too.
import riser.reflect.*
import scala.annotation.tailrec

class Cell[T]:
  var value: T = null.asInstanceOf[T]
  def argument: Type = typeOf[T]
  def holds(x: Any): Boolean = x.is[T]
  def reset(): Unit = value = defaultOf[T]
  def row: Array[T] = new Array[T](2)
  def some(x: T): Option[T] = Some(x)

def defaults[T]: String = s"${defaultOf[T]}/${val cell = Cell[T](); cell.reset(); cell.value: Any}"

@tailrec def wrapped[T](times: Int): Type = if times == 0 then typeOf[T] else wrapped[List[T]](times - 1)
def bounded[T <: AnyRef](times: Int): Type = if times == 0 then typeOf[T] else bounded[Option[T]](times - 1)
@tailrec def unseen[T](times: Int, x: T): Int = if times == 0 then 0 else unseen[Long](times - 1, 1L)

def rebuilt[T](x: Any): Type = x match
  case cell: Cell[T @unchecked] => typeOfValue(List(cell.value))

@main def run(): Unit =
  val cell = Cell[Int]()
  println(List(cell.argument, typeOfValue(cell), typeOfValue(cell.row), typeOfValue(cell.some(1))))
  println(List(cell.argument == typeOf[Int], cell.is[Cell[Int]], cell.is[Cell[Integer]], cell.holds(1), cell.holds(1L)))
  println(List(cell.argument.hashCode == typeOf[Int].hashCode, cell.some(1).is[Option[Int]], cell.row.sum == 0))
  println(List(defaults[Int], defaults[Long], defaults[Double], defaults[Float], defaults[Short], defaults[Byte]))
  println(List(defaults[Boolean], defaults[Unit], defaults[String], defaults[Any], defaults[Integer], defaultOf[Char].toInt))
  println(List(wrapped[Int](3), bounded[String](2), unseen(1000000, "a"), rebuilt[Int](cell)))
