// Stresses LazyList, iterators and views: primes, Hamming numbers, Collatz chains and sliding windows.
object Main {
  private def merge(a: LazyList[Long], b: LazyList[Long]): LazyList[Long] =
    if (a.head < b.head) a.head #:: merge(a.tail, b)
    else if (a.head > b.head) b.head #:: merge(a, b.tail)
    else a.head #:: merge(a.tail, b.tail)

  private def round(): Long = {
    lazy val primes: LazyList[Int] = 2 #:: LazyList.from(3, 2).filter(n => primes.takeWhile(p => p * p <= n).forall(n % _ != 0))
    lazy val hamming: LazyList[Long] = 1L #:: merge(hamming.map(_ * 2), merge(hamming.map(_ * 3), hamming.map(_ * 5)))
    val chains = (1 to 1500).view.map { start =>
      Iterator.iterate(start.toLong)(n => if (n % 2 == 0) n / 2 else 3 * n + 1).takeWhile(_ != 1).size
    }
    val gaps = primes.take(1200).sliding(2).map(pair => pair(1) - pair(0)).max
    hamming(4000) + chains.zipWithIndex.max._2 + gaps
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
