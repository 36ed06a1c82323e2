@main def run(): Unit =
  val long = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, "w", 2.5)
  println(long)
  println(long.head + long(21) + long(22).length + long.last)
  println(long.drop(22)._1.toUpperCase)
  println(long.init.init._22 * 2)
  println((long ++ long).size)
  println(long.reverse.head * 2)
  val (first, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, word, _) = long
  println(word * (first + 1))
  for value <- List[Any](long, long.tail, long.take(22)) do
    value match
      case (a, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, z) => println(s"$a to $z")
      case _                                                                     => println("another length")
  println(long == (1 *: long.tail))
  println((long ++ EmptyTuple) eq long)
