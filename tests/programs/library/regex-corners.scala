// Patterns and formats where Java's rules are its own.
import java.util.regex.{Pattern, PatternSyntaxException}
object Main {
  def escaped(text: Any): String = text.toString.flatMap(c => if (c < ' ' || c > '~') "<" + c.toInt.toHexString + ">" else c.toString)
  def show(label: String)(value: => Any): Unit = println(escaped(label + ": " + (try value catch {
    case e: PatternSyntaxException => e.getDescription + " at " + e.getIndex
    case e: Exception => e
  })))
  def find(regex: String, text: String): Unit = show(regex)(regex.r.findAllMatchIn(text).map(m => m.start.toString + "-" + m.end).mkString(" "))
  def main(args: Array[String]): Unit = {
    for (r <- List("(a)(?<=\\1)b", "(?<x>a)(?<!(b|\\k<x>))", "(a)(?<=a(?!\\1))", "(a)\\1(?<=a)", "\\G", "\\Ga*", "\\x{00000061}", "\\x{110000}", "\\x{61", "[&&]", "\\p{}"))
      find(r, "aab")
    show("pairs")("abcdefg".split("(?<=\\G..)").toList)
    for (r <- List("\\R{2}", "(\\R){2,}", "\\R\\R", "\\R+")) find(r, "a\r\nb\n\nc")
    for (r <- List("(?m)^", "(?m)$", "$", "\\b", "\\R"); text <- List("", "a b\n", "a\r\nb", "a\n\n")) find(r, text)
    for (r <- List("(?iu)\u03c3", "(?iu)k", "(?iu)[j-t]", "(?iu)\u01c6", "(?i)k", "(?U)(?-u)(?i)\u00c9", "(?i)\\p{IsLowercase}", "\\p{IsTitlecase}", "\\p{LD}", "\\p{L1}",
        "\\p{javaJavaIdentifierStart}", "\\p{javaISOControl}", "(?U)\\p{alpha}", "\\p{sc=Grek}", "\\p{gc=Lu}", "\\p{lu}", "\\p{^L}", "\\p{IsMath}", "\\p{a=b}"))
      find(r, "\u03a3\u03c2 \u212a\u017f\u01c5\u00e9$1\n")

    // A scanner takes time for each token, not for the rest of the text.
    val text = "\u00e9" + "ab 12 " * 1500
    val (token, kept) = (Pattern.compile("^(?:\\d+|\\p{L}+| )"), Pattern.compile("\\d+$").matcher(text))
    var at, count = 0
    while (at < text.length) {
      val matcher = token.matcher(text).region(at, text.length)
      matcher.lookingAt()
      at = matcher.end()
      count += 1
    }
    show("tokens")((count, kept.region(2, 5).find(), kept.start(), kept.region(2, 7).find()))

    for (millis <- List(Long.MinValue, Long.MaxValue, -62200000000000L, -12219292800000L + 43200000, -12219292800000L - 43200000))
      show("date")("%1$tY %1$tC %1$ty %1$tj %1$tF".format(millis))
    for (format <- List("%(-f", "%2$-g", "%-.4d", "% +E", "%(012b", "%#,s", "%-#b", "%2$<s", "%d", "%,.1f", "%-tY")) show(format)(format.format(BigDecimal("1234567.25")))
  }
}
