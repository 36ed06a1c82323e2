// Checks calls of which only the quick ways are inlined, and loops whose rare calls are moved out: each effect
// happens once, and what a call changes is seen.
sealed trait Tree
case object Leaf extends Tree
final case class Fork(left: Tree, value: Int, right: Tree) extends Tree

final class Buffer {
  var items = new Array[Long](1)
  var size = 0
  @noinline def grow(): Unit = items = items ++ items
  def add(item: Long): Unit = { if (size == items.length) grow(); items(size) = item; size += 1 }
}

object Main {
  var leaves = 0
  var step = 1
  def visit(): Int = { leaves += 1; leaves }
  def build(n: Int): Tree = if (n == 0) Leaf else Fork(build(n / 2), n, build((n - 1) / 3))

  def weigh(tree: Tree, scale: Array[Int]): Long = tree match {
    case Leaf => visit() + scale(0)
    case Fork(left, value, right) => weigh(left, scale) * 3 + value + weigh(right, scale)
  }

  def counted(tree: Tree): Int = if (visit() % 2 == 0 && (tree eq Leaf)) 1 else tree match {
    case Leaf => 2
    case Fork(left, _, right) => counted(left) + counted(right)
  }

  @noinline def change(at: Int): Unit = { step += 1; if (at == 77000) throw new IllegalStateException("stopped") }

  def rotations(x: Int, y: Long): Long =
    ((x << 5) | (x >>> 27)) + ((x >>> 1) | (x << -1)) + ((x << 5) | (x >>> 26)) + ((y << 13) | (y >>> 51)) + ((y << 3) | (y >>> 29))

  def divisions(from: Long, until: Long): Long = {
    var (n, sum) = (from, 0L)
    while (n < until) { sum = sum * 3 + n / 8 + n % 16 + (n * n * n) % 4; n += 1 }
    sum
  }

  def main(args: Array[String]): Unit = {
    val trees = List.tabulate(400)(build)
    println(trees.map(weigh(_, Array(2))).sum + " " + trees.map(counted).sum + " " + leaves)
    for (scale <- List(null, new Array[Int](0)))
      try weigh(trees.last, scale) catch { case e: RuntimeException => println(e.getClass.getName + " " + leaves) }

    val buffer = new Buffer
    var i = 0
    try while (true) { if (i % 1000 == 0) change(i); buffer.add(i.toLong * step); i += 1 }
    catch { case e: IllegalStateException => println(e.getMessage + " " + buffer.size + " " + buffer.items.take(i).sum) }

    println((1 to 30000).map(n => rotations(n * 0x61c88647, n * 0x61c8864680b583ebL)).sum)
    println(List(0L, 0L, -9000L, 3000000L, Long.MaxValue - 10000).map(from => divisions(from, from + 10000)))
  }
}
