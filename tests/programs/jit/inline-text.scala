// Strings that compiled code makes and compares inline: every length around a word and a vector, and the wide, null
// and long operands that it leaves to the natives. Each result is checked against a loop over characters.
object Main {
  var checks = 0
  def check(what: String, holds: Boolean): Unit = { checks += 1; if (!holds) println("wrong: " + what) }

  def spells(text: String, chars: Seq[Char]): Boolean =
    text.length == chars.length && chars.indices.forall(i => text.charAt(i) == chars(i)) &&
      text.hashCode == chars.foldLeft(0)(_ * 31 + _)

  def order(a: String, b: String): Int =
    a.zip(b).collectFirst { case (x, y) if x != y => x - y }.getOrElse(a.length - b.length)

  @noinline def join(a: String, b: String): String = a + "<" + b + ">"
  @noinline def nested(a: String, n: Long, c: Char): String = a.substring(1) + (n.toString + c) + n.toInt
  @noinline def slice(text: String, start: Int, end: Int): String = text.substring(start, end)
  @noinline def decimal(n: Long): String = n.toString
  @noinline def same(a: String, b: String): Boolean = a == b
  @noinline def compare(a: String, b: String): Int = a.compareTo(b)
  @noinline def isWord(text: String): Int = (if (text == "abcdefgh") 1 else 0) + (if ("abcdefghi" == text) 2 else 0)
  @noinline def hasAt(text: String, at: Int): Boolean = text.startsWith("cd", at)
  @noinline def guarded(a: String): String = try a + a catch { case _: OutOfMemoryError => "" }

  // The first string must keep what the array held when it was made.
  @noinline def snapshot(chars: Array[Char], count: Int): String = {
    val before = new String(chars, 0, count)
    if (count > 0) chars(0) = '!'
    before + new String(chars, 0, count)
  }

  @noinline def identities(n: Int): Boolean = { val a = "n" + n; val b = "n" + n; (a ne b) && (a + "!").length > 2 }

  def all(texts: Seq[String]): Unit = {
    for (a <- texts; b <- texts) {
      check("join", spells(join(a, b), a.toVector ++ "<" ++ b ++ ">"))
      check("order", compare(a, b) == order(a, b) && same(a, new String(b)) == (order(a, b) == 0))
    }
    for (a <- texts) {
      for (start <- 0 to a.length by 5; end <- start to a.length)
        check("slice", spells(slice(a, start, end), a.toVector.slice(start, end)))
      for (at <- -1 to 4) check("at", hasAt(a, at) == (at >= 0 && a.toVector.slice(at, at + 2) == Seq('c', 'd')))
      check("word", isWord(new String(a)) == (if (order(a, "abcdefgh") == 0) 1 else if (order(a, "abcdefghi") == 0) 2 else 0))
      check("chars", spells(snapshot((a + "\u4e00").toCharArray, a.length), a.toVector ++ a.take(1).map(_ => '!') ++ a.drop(1)))
      check("guarded", spells(guarded(a), a.toVector ++ a))
      if (a.nonEmpty) check("nested", spells(nested(a, -57, a.last), a.toVector.tail ++ "-57" ++ a.takeRight(1) ++ "-57"))
    }
  }

  def main(args: Array[String]): Unit = {
    val letters = "abcdefghijklmnopqrstuvwxyz\u00e9\u00ff\u0000\u0080ABCD"
    val narrow = List(0, 1, 3, 4, 7, 8, 9, 15, 16, 17, 33).map(letters.take(_))
    val near = List(0, 7, 8, 15, 16).map(at => letters.take(17).updated(at, '\u00fe')) :+ "abcdefgh\u0000"
    for (_ <- 1 to 4) all(narrow ++ near)
    all(narrow.take(6) ++ List("ab\u0100", "\u6261\u6463", "abcd\u4e00efgh"))
    println(List(join(null, "a"), join("a", null), same(null, "a"), same("a", null), isWord(null)))

    val long = letters * 40000
    println(List(join(long, long).hashCode, slice(long, 3, long.length - 2).hashCode, guarded(long).hashCode))
    println(try slice("abc", 2, 1) catch { case _: StringIndexOutOfBoundsException => "out of bounds" })

    val edges = for (power <- 0 to 18; near <- -1 to 1; sign <- List(1, -1)) yield (BigInt(10).pow(power).toLong + near) * sign
    for (_ <- 1 to 20; n <- Long.MinValue +: Long.MaxValue +: edges)
      check("decimal", decimal(n) == java.lang.Long.toString(n, 10) && BigInt(decimal(n)) == n && identities(n.toInt))
    println(List(0L, -1L, 99999999L, 100000000L, Long.MinValue).map(decimal))
    println(checks)
  }
}
