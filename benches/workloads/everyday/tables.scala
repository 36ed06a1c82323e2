// Stresses nested arrays and for comprehensions over ranges: edit distance, a knapsack, matrices and a sieve.
object Main {
  private val random = new Lcg(11)
  private val (left, right) = (word(400), word(400))
  private val items = Array.fill(80)((1 + random.nextInt(60), random.nextInt(500)))
  private val matrix = Array.fill(64, 64)(random.nextInt(16).toDouble)

  private def word(length: Int): String = Seq.fill(length)(('a' + random.nextInt(4)).toChar).mkString

  private def distance(a: String, b: String): Int = {
    val d = Array.tabulate(a.length + 1, b.length + 1)((i, j) => if (i == 0) j else if (j == 0) i else 0)
    for (i <- 1 to a.length; j <- 1 to b.length)
      d(i)(j) = (d(i - 1)(j) + 1) min (d(i)(j - 1) + 1) min (d(i - 1)(j - 1) + (if (a(i - 1) == b(j - 1)) 0 else 1))
    d.last.last
  }

  private def knapsack(room: Int): Int = {
    val best = new Array[Int](room + 1)
    for ((weight, value) <- items; w <- room to weight by -1) best(w) = math.max(best(w), best(w - weight) + value)
    best.max
  }

  private def times(a: Array[Array[Double]], b: Array[Array[Double]]): Array[Array[Double]] = {
    val columns = b.transpose
    a.map(row => columns.map(column => row.indices.map(k => row(k) * column(k)).sum))
  }

  private def primes(limit: Int): Int = {
    val isPrime = Array.fill(limit + 1)(true)
    for (n <- 2 to math.sqrt(limit.toDouble).toInt if isPrime(n); multiple <- n * n to limit by n) isPrime(multiple) = false
    (2 to limit).count(isPrime)
  }

  private def round(): Long = distance(left, right) + knapsack(2000) + times(matrix, matrix).map(_.sum).sum.toLong + primes(200000)

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
