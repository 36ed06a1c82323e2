// Compiled code takes a lazy member that has a value for a constant, so that value must not be replaced.
object Holder {
  var depth = 0
  lazy val numbers: Array[Int] = {
    depth += 1
    if (depth > 1) Array.fill(50)(1) else { println(sum()); Array.fill(50)(2) }
  }
  def fourth: Int = numbers(3)
  def sum(): Int = { var total = 0; var i = 0; while (i < 3000) { total += fourth; i += 1 }; total }
}

object Main {
  def main(args: Array[String]): Unit = {
    val first = Holder.numbers(0)
    System.gc()
    val filling = List.tabulate(200)(i => "x" * 100 + i)
    System.gc()
    println(Holder.sum() == 3000 * first && filling.size == 200)

    // A local one gets the outermost value, as on the JVM.
    var depth = 0
    def total(): Int = (1 to 3000).map(_ => local).sum
    lazy val local: Int = { depth += 1; if (depth > 1) 1 else { println(total()); 2 } }
    println(local)
    println(total())
  }
}
