// The operations of IArray whose results are again IArrays.
@main def run(): Unit =
  val grid: IArray[IArray[Int]] = IArray(IArray(1, 2, 3), IArray(4, 5, 6)).transpose
  println(grid.map(_.mkString).mkString(" "))
  val parts: (IArray[Int], IArray[Char], IArray[String]) = IArray((1, 'a', "x"), (2, 'b', "y")).unzip3
  println(parts._1.sum.toString + parts._2.mkString + parts._3.last)
  val doubled: IArray[Int] =
    for x <- IArray(1, 2, 3) if { print(s"test $x; "); x != 2 }
    yield { print(s"use $x; "); 2 * x }
  println(doubled.toList)
  val sums = IArray.tabulate(1, 2, 1, 2)(_ + _ + _ + _)
  println(sums(0)(1)(0)(1) + IArray.emptyIntIArray.length)
