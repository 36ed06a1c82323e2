// Overloads that are told apart by something other than the types of their arguments.
class Tagged(val how: String = "default"):
  def this(sizes: Int*) = this("varargs")

object Main:
  def spread[A >: Any](values: A*): String = values.mkString(" ")
  def harmonized[A](values: A*): List[A] = values.toList

  def main(args: Array[String]): Unit =
    val bytes: Array[Byte] = Array(1, 0)
    println(bytes.getClass.getSimpleName)
    println(new Tagged().how)
    println(spread(3.0, 42))
    println(harmonized(3.0, 42).mkString(" "))
    println(2 * BigInt(3) + 1)
    var stack = List(1)
    stack ::= 0
    println(stack)
