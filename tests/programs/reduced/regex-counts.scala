// Large counts in a pattern cost no more than small ones.
object Main {
  def show(pattern: String, text: String): Unit = {
    val found = pattern.r.findAllMatchIn(text).map(m => (0 to m.groupCount).map(g => s"${m.start(g)}-${m.end(g)}").mkString("/"))
    println(s"$pattern: ${found.take(4).mkString(" ")} ${text.matches(pattern)}")
  }

  def main(args: Array[String]): Unit = {
    val long = "ab" * 3000
    for (pattern <- List("a{5555555}", "\\w{0,2147483647}", "(?s).{1,100000000}", "[ab]{4000}", "[ab]{2400,}", "\\w{2001,4000}?",
        "\\w{1,9000}+b", "\\w{1,9000}b", "(ab){1100}", "(a)(?:ba){1,1400}(b)", "((?:ab){40}){30}", "(..){2,1200}?ab",
        "(?<=a\\w{0,2000})b", "(?<=[ab]{2500})a", "(?=\\w{5999})a", "(ab)\\1{2001}", "(?:(?:a{1000}){1000}){1000}|b", "c{0,9999}"))
      show(pattern, long)
    show("\\p{L}{1,100000}", "é λ😀ab")
    show("(?U)\\w{2,1000}", "éa λb")
    show("(?s).{3}", "a\n😀\r\nb")
  }
}
