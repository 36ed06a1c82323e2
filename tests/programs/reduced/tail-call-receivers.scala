// A tail call is a jump only if the frame's slots suit the new receiver, and `@tailrec` sees to it that they do.
import scala.annotation.tailrec

object Main {
  def depth: Int = new Throwable().getStackTrace.length

  class Outer[T](val value: T) {
    class Inner {
      final def last(n: Int, other: Outer[String]): String =
        if (n == 0) { val found = value; "" + found } else other.inner.last(n - 1, other)
    }
    val inner = new Inner
    object Counter {
      @tailrec def down(n: Int): Int = if (n == 0) depth else down(n - 1)
    }
  }

  class Shower[-T](show: T => String) {
    final def last(n: Int, value: T, other: Shower[Any]): String =
      if (n == 0) show(value) else other.last(n - 1, "text", other)
  }

  class Step[A](val value: A, val left: Int) {
    @tailrec final def run: Int = if (left == 0) depth else new Step[Long](1L, left - 1).run
  }

  def main(args: Array[String]): Unit = {
    val outer = new Outer(1)
    println(outer.inner.last(1, new Outer("text")))
    println(outer.Counter.down(50) - outer.Counter.down(0))
    println(new Shower[Int](_.toString).last(1, 1, new Shower[Any](_.toString)))
    println(new Step(1, 50).run - new Step(1, 0).run)
  }
}
