// The result of a generic member is unboxed only where it is used as a primitive.
object Main {
  class Box[T](var value: T) {
    def sameAs(other: Box[_]): Boolean = other.asInstanceOf[Box[T]].value == value
  }

  def attempt(body: => Any): Unit = println(try body catch { case _: ClassCastException => "ClassCastException" })

  def describe(value: Any): String = value match {
    case ints: List[Int @unchecked] => "first " + ints.head + s" last ${ints.last}"
    case _ => "other"
  }

  def main(args: Array[String]): Unit = {
    val ints = List[Any]("a", null).asInstanceOf[List[Int]]
    val box = new Box("b").asInstanceOf[Box[Double]]
    println(ints.head)
    println(ints(1))
    println(box.value)
    val any: Any = ints.head
    println(any)
    attempt(ints.head.toString)
    attempt(if (args.isEmpty) box.value else "")
    attempt(describe(List("x", "y")))
    attempt(ints.head + 1)
    attempt { val first = ints.head; first }
    println(new Box(1).sameAs(new Box("a")))
  }
}
