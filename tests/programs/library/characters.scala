// Checks Unicode's classes and case mappings of single characters.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val tests = List[Int => Boolean](Character.isLetter, Character.isDigit, Character.isUpperCase, Character.isLowerCase, Character.isWhitespace,
      Character.isSpaceChar, Character.isISOControl, Character.isAlphabetic, Character.isJavaIdentifierStart, Character.isJavaIdentifierPart)
    for (c <- List(0, 9, 0x1c, 32, 36, 53, 64, 90, 91, 95, 96, 122, 0x85, 0xa0, 0xaa, 0xb5, 0xdf, 0xff, 0x130, 0x1c5, 0x1c6, 0x301, 0x663, 0x1f80, 0x2003, 0x4e2d, 0xd800, 0xff21, 0x1d7d9, 0x10400, 0x1f600))
      show(c.toHexString)(List(tests.map(test => if (test(c)) 'y' else '-').mkString, Character.getType(c), Character.digit(c, 16),
        Character.toUpperCase(c).toHexString, Character.toLowerCase(c).toHexString, Character.toTitleCase(c).toHexString))
    show("rich")(List[Any]('7'.asDigit, 'f'.asDigit, '?'.asDigit, 'a'.toUpper, 'Q'.isUpper, Character.forDigit(11, 16), Character.forDigit(11, 10).toInt))
    show("invalid")(Character.toChars(0x110000))
  }
}
