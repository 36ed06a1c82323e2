class Traced[A](name: String, items: List[A]):
  def map[B](f: A => B) = { print(s"$name.map "); Traced(name, items.map(f)) }
  def flatMap[B](f: A => Traced[B]) = { print(s"$name.flatMap "); Traced(name, items.flatMap(f(_).toList)) }
  def withFilter(p: A => Boolean) = { print(s"$name.withFilter "); Traced(name, items.filter(p)) }
  def foreach(f: A => Unit) = { print(s"$name.foreach "); items.foreach(f) }
  def toList = items

@main def run(): Unit =
  val xs = Traced("xs", List(1, 2))
  val pairs = Traced("pairs", List((1, 'a')))
  println((for x <- xs; (n, c) <- pairs yield s"$x$n$c").toList)
  println((for x <- xs; y = x * 10 yield x + y).toList)
  println((for x <- xs; y = x * 10; (a, b) = (y, 1) if y > 10 yield x + a + b).toList)
  println((for base = 100; x <- xs if x > 1 if x < 5 yield base + x).toList)
  println((for case Some(x) <- Traced("options", List(Some(1), None)) yield x).toList)
  println(for x <- List(1, 2); given Int = x * 2 yield summon[Int])
  for x <- xs do print(x)
  println()
