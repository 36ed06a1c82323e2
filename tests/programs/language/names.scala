package util:
  object Numbers:
    def twice(n: Int): Int = n * 2

package math:
  def square(n: Int): Int = n * n

package app:
  import util.Numbers

  @main def run(): Unit =
    val x = Numbers.twice(math.square(2))
    println(s"$x² and $x½")
    println(scala.util.Try(scala.math.max(x, BigInt(3).pow(2).toInt)))
