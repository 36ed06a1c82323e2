// Checks searching, replacing, hashing and changing case, at the lengths where a loop hands over to the engine.
object Main {
  def main(args: Array[String]): Unit = for (odd <- List("x", "X", "é", "€", "@", "[", "`", "{", "xy")) {
    val texts = for (before <- 0 to 35; after <- List(0, 1, 17); rest <- List("a", "Z")) yield rest * before + odd + rest * after
    val starts = List(Int.MinValue, -1, 0, 1, 16, 17, 40, Int.MaxValue)
    val found = for (text <- texts; part <- List(odd, "ax", "", "q"); from <- starts) yield text.indexOf(part, from)
    val replaced = for (text <- texts; part <- List(odd, "aa", ""); by <- List("", "é", "€€")) yield text.replace(part, by)
    val cased = texts.map(text => text.toUpperCase + text.toLowerCase)
    println(List(texts, found, replaced, cased).map(_.mkString(",").hashCode) :+ texts.map(_.hashCode).sum)
  }
}
