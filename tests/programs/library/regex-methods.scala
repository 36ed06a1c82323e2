// Checks the methods of Regex and Matcher.
import java.util.regex.{Matcher, Pattern}
import scala.util.matching.Regex
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val pair = "(?<key>\\w+)=(\\d+)?".r
    val text = "a=1, \u20ac b=, c=33"
    show("all")(pair.findAllMatchIn(text).map(m => (m.group("key"), m.subgroups, m.start(2), m.before(2), m.after.length)).toList)
    val iterator = pair.findAllIn(text)
    show("iterator")(List(iterator.start, iterator.next(), iterator.group(1), iterator.hasNext, iterator.end, iterator.matchData.toList))
    show("exhausted")(iterator.start)
    show("prefix")(List(pair.findPrefixOf(text), pair.findPrefixOf(" " + text), pair.findFirstIn("")))
    show("replace")(List(pair.replaceAllIn(text, "$2\\$${key}"), pair.replaceFirstIn(text, "$10"), pair.replaceAllIn(text, m => Regex.quoteReplacement("$" + m.end))))
    show("some")(pair.replaceSomeIn(text, m => Option(m.group(2))))
    for (bad <- List("$3", "$", "$x", "${no}", "\\")) show("replacement " + bad)(pair.replaceAllIn(text, bad))
    val anywhere = pair.unanchored
    val letter = "([a-z])".r
    show("patterns")(List(text, "k=5", "", null).map { case pair(k, v) => k + v; case anywhere(k, _*) => "in " + k; case _ => "none" })
    show("char")(List('q', '1').map { case letter(c) => c; case _ => '-' })
    show("matches")(pair.findAllMatchIn(text).map { case Regex.Groups(k, _) => k }.toList ++ pair.findAllMatchIn(text).map { case pair(_, v) => v })
    show("names")(new Regex("(\\d)(\\d)", "tens", "ones").findFirstMatchIn("42").map(_.group("ones")))
    show("split")(List("\\s*,\\s*".r.split("a , b,,"), "(?=[A-Z])".r.split("OneTwo"), Pattern.compile("\\d").split("1a2b3", 3)).map(_.toList))
    val m: Matcher = Pattern.compile("^\\d+").matcher("ab12cd")
    show("no match")(m.group())
    show("region")(List(m.find(), m.region(2, 5).find(), m.start(), m.group(), m.matches(), m.lookingAt(), m.reset("7").matches()))
    show("no group")(m.group(1))
    show("long text")("\\d+".r.findAllIn("\u20ac12 " * 20000).size)
  }
}
