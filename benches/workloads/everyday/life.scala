// Stresses immutable sets and maps of case classes: the game of life on an unbounded board.
final case class Cell(x: Int, y: Int) {
  def neighbours: Seq[Cell] = for (dx <- -1 to 1; dy <- -1 to 1 if dx != 0 || dy != 0) yield Cell(x + dx, y + dy)
}

object Main {
  private def step(alive: Set[Cell]): Set[Cell] = {
    val counts = alive.toList.flatMap(_.neighbours).groupMapReduce(identity)(_ => 1)(_ + _)
    counts.collect { case (cell, n) if n == 3 || n == 2 && alive(cell) => cell }.toSet
  }

  private def round(): Long = {
    val random = new Lcg(1)
    val start = Set.fill(400)(Cell(random.nextInt(32), random.nextInt(32)))
    Iterator.iterate(start)(step).drop(12).next().iterator.map(cell => cell.x * 1000L + cell.y).sum
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
