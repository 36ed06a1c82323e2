// Checks matches on constants, where some cases are one switch and others are not.
object Main {
  def name(n: Int): String = n match {
    case 0 => "zero"
    case 1 | 2 | -2147483648 => "small"
    case 3 if n > 5 => "never"
    case 'a' | 3 | 1000000 => "odd one"
    case other => "other " + other
  }
  def kind(c: Char): Int = c match { case 'a' | 'e' | 'i' => 1; case '\uffff' => 2; case 48 => 3; case _ => 0 }
  def wide(n: Long): String = n match { case 1 => "one"; case 2 => "two"; case 4294967297L => "far"; case _ => "none" }
  def any(x: Any): String = x match { case 1 => "one"; case 2 => "two"; case 'c' => "c"; case "s" => "s"; case null => "null"; case () => "unit"; case _ => "none" }
  def main(args: Array[String]): Unit = {
    println(List(0, 2, Int.MinValue, 3, 97, 1000000, 4).map(name))
    println("aez0\uffff".toList.map(kind))
    println(List(1L, 4294967297L, 4294967298L).map(wide))
    println(List[Any](1L, 2.0, 99, "s", null, (), 2.5).map(any))
    try 7.toByte match { case 1 | 2 | 3 => () } catch { case e: MatchError => println(e.getMessage) }
  }
}
