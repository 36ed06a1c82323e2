class Lenient { def ==(other: Lenient) = true }
class Wrapper(val inner: Lenient) extends AnyVal

object Main {
  def main(args: Array[String]): Unit = println(new Wrapper(new Lenient) == new Wrapper(new Lenient))
}
