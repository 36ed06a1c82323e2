// Ints that are added as Longs, at the extremes, in loops on both sides of the length past which a sum in halves
// would overflow.
object Main {
  @noinline def sum(xs: Array[Int], n: Int, start: Long): Long = {
    var total = start
    var i = 0
    while (i < n) { total += xs(i); i += 1 }
    total
  }

  @noinline def several(xs: Array[Int], out: Array[Int], n: Int): Long = {
    var (squares, mixed, most) = (0L, 0L, Int.MinValue)
    var i = n - 1
    while (i >= 0) {
      squares += xs(i) * xs(i)
      mixed ^= xs(i)
      most = math.max(most, xs(i))
      out(i) = xs(i) + 1
      i -= 1
    }
    squares + 3 * mixed + 5L * most
  }

  def main(args: Array[String]): Unit = {
    val size = 300000
    val out = new Array[Int](size)
    val noise = Array.tabulate(size)(i => i * 1103515245 + 12345)
    for (_ <- 1 to 1500) { sum(noise, 200, 0); several(noise, out, 200) }
    for (xs <- noise :: List(Int.MaxValue, Int.MinValue, -1, 0xffff).map(Array.fill(size)(_))) {
      val lengths = List(0, 15, 16, 131071, 131072, 131073, 131088, size)
      println(lengths.map(sum(xs, _, -7)).mkString(" "))
      println(lengths.map(n => several(xs, out, n) + out(n / 2)).mkString(" "))
    }
  }
}
