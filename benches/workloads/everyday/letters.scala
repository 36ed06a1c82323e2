// Stresses the collection methods of strings: anagrams, ciphers, palindromes, n-grams and regular expressions.
object Main {
  private val words = {
    val random = new Lcg(19)
    Vector.fill(4000)(Iterator.continually(('a' + random.nextInt(9)).toChar).take(3 + random.nextInt(5)).mkString)
  }
  private val Vowels = "[aeiou]{2,}".r

  private def rotate(text: String, by: Int): String = text.map(c => if (c.isLetter) ('a' + (c - 'a' + by) % 26).toChar else c)

  private def round(): Long = {
    val text = words.mkString(" ")
    val anagrams = words.groupBy(_.sorted).values.map(_.distinct.size).max
    val palindromes = words.count(word => word == word.reverse)
    val pairs = text.sliding(2).filterNot(_.contains(' ')).toSeq.groupBy(identity).view.mapValues(_.size).toMap
    val close = words.zip(words.tail).count { case (a, b) => a.zip(b).count { case (x, y) => x != y } <= 2 }
    val titled = text.split("\\s+").map(word => word.take(1).toUpperCase + word.drop(1).padTo(7, '.')).mkString
    val found = Vowels.findAllIn(text).map(_.length).sum + text.replace("ab", "<>").indexOf("<>cd")
    rotate(text, 13).hashCode.toLong + anagrams + palindromes + pairs.values.max + close + titled.hashCode + found
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
