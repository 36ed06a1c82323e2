// Checks the natives that compiled code does inline, on the arguments that it leaves to the runtime.
import scala.reflect.ClassTag

object Main {
  def attempt(what: String)(body: => Any): Unit =
    println(what + ": " + (try body catch { case e: RuntimeException => e.getClass.getName }))

  @noinline def window(from: AnyRef, start: Int, at: Int, count: Int): Array[Int] = {
    val to = new Array[Int](6)
    System.arraycopy(from, start, to, at, count)
    to
  }

  @noinline def names(from: Array[AnyRef]): Array[String] = {
    val to = new Array[String](from.length)
    System.arraycopy(from, 0, to, 0, from.length)
    to
  }

  @noinline def hashOf(text: String): Int = text.hashCode
  @noinline def classOfBox(n: Int): String = Option(n).getClass.getName
  def make[T: ClassTag](length: Int): Array[T] = new Array[T](length)
  @noinline def texts(length: Int): Array[String] = make[String](length)

  def main(args: Array[String]): Unit = {
    val digits = Array(1, 2, 3, 4, 5)
    val words = Array("a", "b").asInstanceOf[Array[AnyRef]]
    var sum = 0L
    for (i <- 0 until 100000) {
      sum += window(digits, i % 3, i % 4, 3)(3) + names(words).length + hashOf("w" + i % 7)
      sum += classOfBox(i).length + texts(i % 5).length
    }
    println(sum)
    for ((start, at, count) <- List((5, 6, 0), (0, 1, 5), (6, 0, 0), (-1, 0, 1), (0, -1, 1), (0, 0, -1), (1, 0, 5),
        (0, 2, 5), (1, 1, Int.MaxValue), (Int.MinValue, 0, Int.MinValue)))
      attempt(s"$start $at $count")(window(digits, start, at, count).mkString)
    attempt("null")(window(null, 0, 0, 0).mkString)
    attempt("longs")(window(Array(1L), 0, 0, 1).mkString)
    attempt("no array")(window("text", 0, 0, 1).mkString)
    attempt("objects")(names(Array[AnyRef]("x", null)).mkString)
    attempt("wrong element")(names(Array[AnyRef]("x", digits)).mkString)
    attempt("hashes")(List("", "\u0000", "\u0100", "w1").map(hashOf))
    attempt("no text")(hashOf(null))
    attempt("negative")(texts(-1))
    attempt("class")(texts(3).getClass.getName)
  }
}
