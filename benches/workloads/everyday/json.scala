// Stresses StringBuilder, characters and matches on case classes: printing a JSON document and parsing it back.
sealed trait Json
case object JNull extends Json
final case class JBool(value: Boolean) extends Json
final case class JNum(value: Long) extends Json
final case class JStr(value: String) extends Json
final case class JArr(items: List[Json]) extends Json
final case class JObj(fields: Map[String, Json]) extends Json

final class Parser(text: String) {
  private var at = 0

  def value(): Json = text.charAt(at) match {
    case 'n' => at += 4; JNull
    case 't' => at += 4; JBool(true)
    case 'f' => at += 5; JBool(false)
    case '"' => JStr(string())
    case '[' => JArr(separated(']')(value()))
    case '{' => JObj(separated('}') { val key = string(); at += 1; key -> value() }.toMap)
    case _ =>
      val start = at
      while (at < text.length && (text(at).isDigit || text(at) == '-')) at += 1
      JNum(text.substring(start, at).toLong)
  }

  private def separated[A](end: Char)(item: => A): List[A] = {
    val items = List.newBuilder[A]
    at += 1
    while (text(at) != end) {
      if (text(at) == ',') at += 1
      items += item
    }
    at += 1
    items.result()
  }

  private def string(): String = {
    val out = new StringBuilder
    at += 1
    while (text(at) != '"') { out += text(at); at += 1 }
    at += 1
    out.toString
  }
}

object Main {
  private def generate(random: Lcg, depth: Int): Json = (if (depth == 0) random.nextInt(4) else 4 + random.nextInt(2)) match {
    case 0 => JNull
    case 1 => JBool(random.nextInt(2) == 0)
    case 2 => JNum(random.nextInt(2000000) - 1000000L)
    case 3 => JStr("item" + random.nextInt(1000))
    case 4 => JArr(List.fill(3 + random.nextInt(5))(generate(random, depth - 1)))
    case _ => JObj((0 until 2 + random.nextInt(6)).map(i => s"key$i" -> generate(random, depth - 1)).toMap)
  }

  private def show(json: Json): String = json match {
    case JNull => "null"
    case JBool(b) => b.toString
    case JNum(n) => n.toString
    case JStr(s) => "\"" + s + "\""
    case JArr(items) => items.map(show).mkString("[", ",", "]")
    case JObj(fields) => fields.map { case (k, v) => "\"" + k + "\":" + show(v) }.mkString("{", ",", "}")
  }

  private val document = generate(new Lcg(1), 6)

  private def round(): Long = {
    val text = show(document)
    val parsed = new Parser(text).value()
    if (parsed == document) text.length * 31L + parsed.hashCode else -1
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
