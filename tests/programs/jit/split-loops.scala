// Checks long loops in a method that runs once, each of which gives the same foreach another closure.
object Main {
  def repeat(times: Int, first: Int => Unit, second: Int => Unit): Unit = {
    var current = first
    var i = 0
    while (i < times) { current(i); if (i == times / 2) current = second; i += 1 }
  }

  def main(args: Array[String]): Unit = {
    val n = 150000
    var sum = 0L
    val add: Int => Unit = sum += _
    val mix: Int => Unit = i => sum = sum * 3 ^ i
    for (i <- 0 until n) sum += i
    for (i <- 0 until n) sum ^= i * 3
    for (i <- n until 0 by -2) sum += i % 7
    for (i <- 0 until n if i % 5 == 1) sum -= i
    for (i <- 0 until 3; j <- 0 until n) sum += i * j
    for (f <- List(add, mix, add, mix)) (1 to n).foreach(f)
    println(sum)
    try for (i <- 0 until n) sum += 1000000 / (140000 - i)
    catch { case _: ArithmeticException => println(sum) }
    repeat(n, add, mix)
    repeat(n, mix, add)
    println(sum)
    try (1 to n).foreach(null) catch { case _: NullPointerException => println("no closure") }
  }
}
