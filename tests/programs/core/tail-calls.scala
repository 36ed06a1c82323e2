// Checks that self tail calls take no stack, and assign their parameters all at once.
import scala.annotation.tailrec
object Main {
  @tailrec def rotate(n: Int, a: Int, b: Int, c: Int): String = if (n == 0) "" + a + b + c else rotate(n - 1, b, c, a)
  @tailrec def all(n: Int): Boolean = n == 0 || (n > 0 && all(n - 1))
  @tailrec def retry(n: Int): Int = {
    val failed = try { if (n > 0) throw Stop; false } catch { case Stop => true }
    if (failed) retry(n - 1) else -1
  }
  object Stop extends scala.util.control.ControlThrowable
  @tailrec def swapped[A, B](n: Int, a: A, b: B): String = if (n == 0) "" + a + b else swapped[B, A](n - 1, b, a)
  @tailrec def thunks(n: Int, made: List[() => Int]): List[Int] = if (n == 0) made.map(_()) else thunks(n - 1, (() => n) :: made)
  @tailrec def bound(x: Any, n: Int): Any = x match {
    case s: String if n > 0 => bound(n, n - 1)
    case i: Int if n > 0 => bound("s" + i % 2, n - 1)
    case other => other
  }
  final class Link[T](val item: T, val next: Link[T]) {
    @tailrec def last: T = if (next == null) item else next.last
  }
  def main(args: Array[String]): Unit = {
    val deep = 1000000
    println("rotated: " + rotate(deep, 1, 2, 3))
    println("condition: " + all(deep))
    println("after try: " + retry(deep / 10))
    println("type arguments: " + swapped(deep + 1, 'a', 2.5))
    println("captured parameter: " + thunks(3, Nil))
    println("pattern: " + bound("s", 5))
    var link = new Link(0.5, null)
    for (i <- 1 to deep) link = new Link(i.toDouble, link)
    println("other receiver: " + link.last)
  }
}
