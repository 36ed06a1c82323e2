// Checks copies and clones that were compiled for one kind of array, when another kind, null or a bad range arrives.
object Main {
  @noinline def copy(from: AnyRef, to: AnyRef, count: Int): Unit = System.arraycopy(from, 1, to, 0, count)
  @noinline def twin[T](array: Array[T]): Array[T] = array.clone()
  @noinline def twinInts(array: Array[Int]): Array[Int] = array.clone()

  def attempt(action: => Any): Unit =
    println(try action catch { case e: RuntimeException => e.getClass.getName })

  def main(args: Array[String]): Unit = {
    val ints = Array.range(0, 9)
    var sum = 0L
    for (n <- 0 until 30000) { ints(8) = n; copy(ints, ints, n % 9); sum += twin(ints)(n % 9) + twinInts(ints)(1) }
    println(sum)
    attempt(copy(ints, ints, 9))
    attempt(copy(ints, ints, -1))
    attempt(copy(ints, new Array[Long](9), 1))
    attempt(copy(ints, null, 0))
    attempt(copy(null, ints, 0))
    attempt(copy("text", "text", 0))
    attempt { val to = new Array[AnyRef](2); copy(Array("a", "b", "c"), to, 2); to.toList }
    attempt(copy(Array[AnyRef]("a", Nil), new Array[String](2), 1))
    attempt(twin(Array(1.5, 2.5)).toList)
    attempt(twinInts(null))
  }
}
