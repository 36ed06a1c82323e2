// Sorting makes the JVM's comparisons in the JVM's order, which shows when an ordering has effects or is inconsistent.
import scala.util.{Random, Try}

object Main {
  def main(args: Array[String]): Unit = {
    val random = new Random(7)
    val shapes = List[(String, (Int, Int) => Int)](
      "random" -> ((_, _) => random.nextInt(1000)),
      "few" -> ((_, _) => random.nextInt(4)),
      "falling" -> ((i, n) => n - i),
      "saw" -> ((i, n) => i % (n / 5 + 1)),
      "blocks" -> ((i, _) => (i / 45 * 7919) % 13 * 100 + i % 45),
      "nearly" -> ((i, _) => if (random.nextInt(30) == 0) random.nextInt(500) else i))
    for ((name, shape) <- shapes; size <- List(2, 9, 31, 32, 100, 700)) {
      val input = Vector.tabulate(size)(i => (shape(i, size), i))
      var trace = 0
      val sorted = input.sorted(Ordering.fromLessThan[(Int, Int)] { (a, b) =>
        trace = trace * 31 + a._2 * 1000 + b._2
        a._1 < b._1
      })
      val loose = Try(input.sortWith(_._1 <= _._1).hashCode)
      val shuffled = Try(input.sortBy(_ => random.nextInt(3)).hashCode)
      println(s"$name $size ${sorted == input.sorted} $trace ${loose.getOrElse("refused")} ${shuffled.getOrElse("refused")}")
    }
  }
}
