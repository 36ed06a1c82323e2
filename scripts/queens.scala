// Counts the ways to place n queens on an n by n board so that none attacks another, and shows the first.
//
//   riser scripts/queens.scala 8

object Main {
  /** Each solution lists the column of the queen in each row. */
  def solutions(size: Int): List[List[Int]] = {
    def isSafe(column: Int, above: List[Int]): Boolean =
      above.zipWithIndex.forall { case (other, gap) => other != column && (other - column).abs != gap + 1 }

    (1 to size).foldLeft(List(List.empty[Int])) { (partial, _) =>
      for (above <- partial; column <- 0 until size if isSafe(column, above)) yield column :: above
    }.map(_.reverse)
  }

  def main(args: Array[String]): Unit = {
    val size = args.headOption.fold(8)(_.toInt)
    val all = solutions(size)
    println(s"$size queens: ${all.length} solutions")
    for (first <- all.headOption; queen <- first)
      println((0 until size).map(column => if (column == queen) 'Q' else '.').mkString(" "))
  }
}
