// Checks that patterns mean what they mean in Java, where other dialects differ.
import java.util.regex.Pattern
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def escaped(text: Any): String = text.toString.flatMap(c => if (c < ' ' || c > '~') "<" + c.toInt.toHexString + ">" else c.toString)
  def find(regex: String, text: String): Unit =
    show(escaped(regex))(escaped(regex.r.findAllMatchIn(text).map(m => m.start.toString + ":" + m.matched).toList))
  def main(args: Array[String]): Unit = {
    val mixed = "a\u00e9_1\u0663 \u00a0Z\u00c9"
    for (r <- List("\\w+", "\\d", "\\s", "\\h", "\\b", "\\B.", "(?U)\\w+", "\\p{L}+", "\\pL", "\\P{Alpha}+", "\\p{IsLatin}", "\\p{Punct}", "\\p{javaUpperCase}",
        "(?i)z\u00e9", "(?iu)z\u00e9", "(?i)[x-z]", "(?i)[^a-y]", "[\\w&&[^\\d_]]", "[^\\W\\d]", "\\u00e9|\\x5f|\\061"))
      find(r, mixed)
    for (r <- List("^.", "(?m)^", ".$", "$", "(?m)$", "(?md).$", "\\Z", "\\z", ".+", "(?s).+", "\\R", "\\Aa")) find(r, "a\r\nb\nc\r\n")
    for (r <- List("(?m)^.", "(?m).$", "\\b.", "\\B", "$", "(?m)^$"); text <- List("ab c\n\nd", "", "a\n")) find(r, text)
    for (r <- List("(?:){2}a", "(?:(?=a))*.", "(.+?)*+")) find(r, "ab")
    for (r <- List("[]a]", "[a-]", "[+--]", "[~&|]", "\\Q.]\\E+", "[\\Q^-\\E]", "]}", "\\<", "(?x) a \\  # note", "[a[.]]", "a{0}", "a|")) find(r, "a .]]}-~&<^")
    for (r <- List("a++b", "a++a", "(?>a|aa)b", "a{2,}?", "(a)\\1", "(?<x>a)\\k<x>", "(a)\\11", "(?i)(a)\\1", "(?<=a{1,2})b", "(?<!a)a", "\\Ga", "(?=a)*b", "((?i)A)a", "\\2"))
      find(r, "aab aA aa1")
    find(".", "x" + Character.toString(0x1f600) + "y")
    find("\\ud83d\\ude00|\\x{79}", "x" + Character.toString(0x1f600) + "y")
    show("flags")(List(Pattern.compile("a.b", Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher("A.B").matches(), Pattern.quote("a\\Eb")))
    for (bad <- List("(", "a)", "[a", "*", "a**", "a{", "a{1", "a{3,2}", "\\", "\\y", "[b-a]", "(?z)", "(?<1>a)", "\\k<n>", "\\p{Nope}", "(?<a>.)(?<a>.)"))
      show("refused")(bad.r)
  }
}
