// The engine keeps only so many patterns and texts. One that it has forgotten must work all the same.
object Main {
  def main(args: Array[String]): Unit = {
    val early = """(?<key>\w+)=(\d+)""".r.pattern.matcher("a=1 " * 50 + "last=22")
    println(early.find() && early.group("key") == "a")
    println((0 until 600).count(n => ("x" * 200 + n).matches("x+" + n)))
    var last = ""
    while (early.find()) last = early.group()
    println(last)
    println(("(.)" * 20).r.findFirstMatchIn("abcdefghijklmnopqrst\u00e9").map(_.group(20)))
  }
}
