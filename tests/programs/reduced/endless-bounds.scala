// Bounds that can be followed for ever.
object Main {
  def isArrayOfItself[A <: Array[A]](value: Any): Boolean = value.isInstanceOf[A]
  def shown[A <: Int *: A](value: A): String = "" + value
  def kept[A <: F[A], F[X] <: X](value: A): A = value

  def main(args: Array[String]): Unit = {
    println(isArrayOfItself[Nothing]("text"))
    println(kept[Int, [X] =>> X](7) + 1)
  }
}
