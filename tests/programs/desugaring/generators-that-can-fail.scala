case class Pair(a: Int, b: Int)

@main def run(): Unit =
  println(for Some(n) <- List(Some(1), None, Some(3)) yield n)
  println(for s"$key=$value" <- List("a=1", "b"); if key.nonEmpty yield value)
  println(for Array(a, b) <- List("1 2", "3").map(_.split(" ")) yield b + a)
  println(for Pair(a, b) <- Right(Pair(1, 2)) yield a + b)
