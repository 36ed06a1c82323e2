@main def run(): Unit =
  val point = (x = 1, y = 2) ++ (label = "p")
  println(point.label * point.y)
  println(point.tail.y + point.init.x + point.reverse.x)
  println(point.take(1).x + point.drop(2).label.length)
  val (front, back) = point.splitAt(2)
  println(back.label + front.y)
  println((x = 1, y = 2).zip((x = "a", y = "b")).y)
  println(point.map[Option]([T] => (value: T) => Some(value)).label)
