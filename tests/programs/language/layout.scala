// Line breaks in places where they are easy to misread.
@main def test(): Unit =
  val groups = List(1, 2, 3)
    .groupMap: n =>
      n % 2
    (n => n * 10)
  println(groups(1))
  val large = List(1, 5).collect {
    case n if
      n > 2 &&
        n < 9
      => n
  }
  println(large)
  val word = large match
    case Nil => "none"
    case _   => "some"
    val loud = word.toUpperCase
  println(loud)
