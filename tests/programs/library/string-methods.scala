// Checks the methods of java.lang.String and StringBuilder, on narrow and wide text, and their range errors.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    for (s <- List("banana", "b\u00e4n\u20acna")) {
      show("find")(List(s.indexOf('n'), s.indexOf('n', 3), s.indexOf('n', -5), s.indexOf('n', 99), s.indexOf('\u20ac'), s.indexOf(-1)))
      show("find text")(List(s.indexOf("na"), s.indexOf("\u20acn"), s.indexOf("", -1), s.indexOf("banana!"), s.lastIndexOf("")))
      show("find last")(List(s.lastIndexOf("na"), s.lastIndexOf("n", 3), s.lastIndexOf("b", -1), s.lastIndexOf('b', 0)))
      show("ends")(List(s.startsWith("b"), s.startsWith("na", 4), s.startsWith("", 7), s.startsWith("b", -1), s.endsWith("x" + s)))
      show("narrowed")(List(s.substring(4) == "na", s.substring(4).hashCode, s.substring(4).intern() eq "na", s.compareTo("bb")))
      show("change")(List(s.replace('n', '\u0100'), s.replace("na", ""), s.replace("n", "\u20ac\u20ac"), s.repeat(2), s.toUpperCase))
      for (charset <- List("UTF-8", "ISO-8859-1", "US-ASCII", "UTF-16", "UTF-16LE"))
        show(charset)(s.getBytes(charset).toList.toString + new String(s.getBytes(charset), charset))
    }
    show("unknown charset")("a".getBytes("nope"))
    show("malformed")(new String(Array[Byte](97, -61, 98, -1), "UTF-8").map(_.toInt))
    show("case")(List("\u039f\u0394\u039f\u03a3".toLowerCase, "\u00ff\u00b5".toUpperCase, "Abc".equalsIgnoreCase("aBC"), "a".compareToIgnoreCase("B")))
    show("regions")(List("hello".regionMatches(1, "bell", 1, 3), "hello".regionMatches(true, 0, "HE", 0, 2), "a".regionMatches(0, "a", 0, 2)))
    show("space")(List(" \ta\u2003".trim, " \ta\u2003".strip, " a ".stripLeading, " a ".stripTrailing).map("<" + _ + ">") :+ "\u2003".isBlank)
    show("indent")(List("a\n b".indent(2), "  a\n b".indent(-1), "  a \n   b\n  ".stripIndent).map(_.replace("\n", "/")))
    show("split")(List("a,b,,".split(",", 3), ",,".split(","), "a->b".split("->"), "a|b".split("\\|"), "a|b".split("|")).map(_.toList))
    val face = "a" + Character.toString(0x1f600) + "b"
    show("code points")(List(face.codePointAt(1), face.codePointAt(2), face.codePointBefore(3), face.offsetByCodePoints(0, 2), face.indexOf(0x1f600)))
    show("made")(List(new String(Array('a', 'b', 'c'), 1, 2), new String(Array(104, 105), 0, 2), String.join("-", "a", "b"), String.valueOf(Array('x'))))
    show("substring")("abc".substring(4))
    show("substring")("abc".substring(-1, 2))
    show("chars")(new String(Array('a'), 1, 1))
    show("repeat")("a".repeat(-1))
    val b = new java.lang.StringBuilder("abc")
    show("append")(b.append(-12).append(0).append(Long.MaxValue).append(1.5f).append(true).append(null: String).append(Array('!')))
    show("edit")(b.delete(3, 99).insert(1, 42).insert(0, '>').replace(2, 4, "\u20ac").deleteCharAt(0).append("hello", 1, 3))
    show("reverse")(new java.lang.StringBuilder(face).reverse().toString == "b" + Character.toString(0x1f600) + "a")
    b.setLength(2)
    b.setLength(3)
    show("padded")(b.toString.map(_.toInt))
    show("charAt")(b.charAt(3))
    show("insert")(b.insert(4, "x"))
    show("delete")(b.delete(2, 1))
    show("deleteCharAt")(b.deleteCharAt(-1))
    show("setLength")(b.setLength(-1))
  }
}
