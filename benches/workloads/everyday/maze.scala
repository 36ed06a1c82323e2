// Stresses tuples as keys, a queue and a priority queue: breadth-first search and A* through a grid of characters.
import scala.collection.mutable

object Main {
  private type Point = (Int, Int)
  private val Size = 90
  private val grid = {
    val random = new Lcg(3)
    Vector.tabulate(Size)(y => (0 until Size).map(x => if (x + y > 3 && random.nextInt(100) < 22) '#' else '.').mkString)
  }
  private val moves = List((0, 1), (1, 0), (0, -1), (-1, 0))

  private def open(p: Point): List[Point] = moves.map { case (dx, dy) => (p._1 + dx, p._2 + dy) }.filter { case (x, y) =>
    grid.indices.contains(y) && x >= 0 && x < Size && grid(y)(x) != '#'
  }

  private def flood(): mutable.Map[Point, Int] = {
    val distance = mutable.Map((0, 0) -> 0)
    val queue = mutable.Queue((0, 0))
    while (queue.nonEmpty) {
      val here = queue.dequeue()
      for (next <- open(here) if !distance.contains(next)) {
        distance(next) = distance(here) + 1
        queue.enqueue(next)
      }
    }
    distance
  }

  private def search(goal: Point): Int = {
    val frontier = mutable.PriorityQueue((0, 0, (0, 0)))(Ordering.by[(Int, Int, Point), Int](_._1).reverse)
    val seen = mutable.Set.empty[Point]
    while (frontier.nonEmpty) {
      val (_, cost, here) = frontier.dequeue()
      if (here == goal) return cost
      if (seen.add(here))
        for (next @ (x, y) <- open(here)) frontier += ((cost + 1 + (goal._1 - x).abs + (goal._2 - y).abs, cost + 1, next))
    }
    -1
  }

  private def round(): Long = {
    val distance = flood()
    val (farthest, _) = distance.maxBy { case (point, steps) => (steps, point) }
    distance.values.sum * 1000L + search(farthest)
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
