// Int constants take the numeric type of their neighbours, however they are written.
object Limits:
  final val Most = 3

@main def main(): Unit =
  inline val step = 33
  var n = 1
  println(List(Limits.Most, 2.5))
  println(Array(step, 1 + 2, 5.5).toList)
  println(List(n, 2.5))
  println(List(1, 2L, 2.5))
  println(List(1f, 1234567890))
  println(List(step + 64, 'b'))

  val inBlock = if n == 1 then { n += 1; 1 } else 2.5
  println(inBlock)
  val caught = try 1 catch case _: Exception => 2.5
  println(caught)
  val handled = try n.toString.toDouble / "x".toInt catch case _: Exception => 0
  println(handled)
  println(Option(n match { case 2 => -Limits.Most; case _ => 0.5 }).map(_ / 2))
  val beside = n match
    case 2 => 1
    case 3 => 2.5
    case _ => throw Exception()
  println(beside)
