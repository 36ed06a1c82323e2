// A test for an array of any arrays counts dimensions, though its type erases to an array of Object.
object Main {
  def dimensions(value: Any): Int = value match {
    case _: Array[Array[Array[_]]] => 3
    case _: Array[Array[_]] => 2
    case _: Array[_] => 1
    case _ => 0
  }

  def main(args: Array[String]): Unit = {
    val values = List[Any]("a", Array(1), Array("a"), Array[Any](Array(1)), Array(Array(1)), Array(Array("a")))
    println((values :+ Array(Array(Array(1.0)))).map(dimensions))
  }
}
