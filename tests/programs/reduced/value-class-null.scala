// Null unboxes to a value class as it does to a primitive, unless the type admits null.
class Meter(val value: Int) extends AnyVal:
  def doubled: Int = value * 2

class Cell[T]:
  var content: T = scala.compiletime.uninitialized

@main def run(): Unit =
  val nothing: Any = null
  println(nothing.asInstanceOf[Meter].value)
  println(Cell[Meter]().content.doubled)
  println(nothing.asInstanceOf[Meter | Null])
  println(null.asInstanceOf[Meter | Null])
