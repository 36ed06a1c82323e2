// Checks that a stack trace has every inlined frame, whether the fault leaves compiled code or is raised in it.
object Main {
  def leaf(xs: Array[Int], i: Int): Int = xs(i)
  def middle(xs: Array[Int], i: Int): Int =
    if (i == 7) throw new IllegalStateException("seven")
    else leaf(xs, i) + 1
  def outer(xs: Array[Int], i: Int): Int = 2 * middle(xs, i)

  def places(e: Throwable): String =
    e.getStackTrace.take(4).takeWhile(_.getMethodName != "main").map(f => f.getMethodName + ":" + f.getLineNumber).mkString(" ")

  def main(args: Array[String]): Unit = {
    val xs = Array(1, 2, 3, 4)
    val seen = scala.collection.mutable.LinkedHashMap.empty[String, Int]
    var sum = 0L
    var i = 0
    while (i < 400000) {
      try sum += outer(xs, if (i < 100000 || i % 100 != 0) i & 3 else 6 + i / 100 % 2)
      catch { case e: RuntimeException => val key = places(e); seen(key) = seen.getOrElse(key, 0) + 1 }
      i += 1
    }
    println(sum)
    seen.foreach(println)
  }
}
