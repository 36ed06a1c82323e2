// Stresses lists and recursion: permutations, combinations, merge sort, run lengths and memoized counting.
import scala.annotation.tailrec
import scala.collection.mutable

object Main {
  private def sort[A](items: List[A])(less: (A, A) => Boolean): List[A] = {
    @tailrec def merge(a: List[A], b: List[A], done: List[A]): List[A] = (a, b) match {
      case (Nil, _) => done.reverse ::: b
      case (_, Nil) => done.reverse ::: a
      case (x :: xs, y :: ys) => if (less(y, x)) merge(a, ys, y :: done) else merge(xs, b, x :: done)
    }
    val (front, back) = items.splitAt(items.length / 2)
    if (front.isEmpty) items else merge(sort(front)(less), sort(back)(less), Nil)
  }

  private def runs[A](items: List[A]): List[(A, Int)] = items.foldRight(List.empty[(A, Int)]) {
    case (item, (same, count) :: rest) if item == same => (item, count + 1) :: rest
    case (item, rest) => (item, 1) :: rest
  }

  private def ways(amount: Int, coins: List[Int], known: mutable.Map[(Int, Int), Long]): Long =
    if (amount == 0) 1
    else if (amount < 0 || coins.isEmpty) 0
    else known.getOrElseUpdate((amount, coins.head), ways(amount - coins.head, coins, known) + ways(amount, coins.tail, known))

  private def round(): Long = {
    val random = new Lcg(17)
    val sorted = sort(List.fill(5000)(random.nextInt(900)))(_ < _)
    val tours = (0 until 7).toList.permutations.map(tour => tour.zip(tour.tail).map { case (a, b) => (a * 7 + b * 3) % 11 }.sum).min
    val triples = (1 to 26).combinations(3).count(_.sum % 5 == 0)
    val said = (1 to 24).foldLeft(List(1))((digits, _) => runs(digits).flatMap { case (digit, count) => List(count, digit) })
    runs(sorted).maxBy(_._2)._1 + tours + triples + said.size + ways(1000, List(200, 100, 50, 20, 10, 5, 2, 1), mutable.Map.empty)
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
