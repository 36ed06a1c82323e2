// Checks that a string's iterator skips without walking, and ends where a slice does.
object Main {
  def main(args: Array[String]): Unit = {
    def chars = "abcdef".iterator
    println(List(chars.drop(2), chars.drop(9), chars.slice(1, 3), chars.slice(4, 2), chars.take(4).drop(1)).map(_.mkString))
    println("aabbb".segmentLength(_ == 'b', 2))
  }
}
