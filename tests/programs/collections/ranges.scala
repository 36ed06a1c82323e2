// Checks Range and NumericRange: their slices, their text, and their limits.
object Main {
  def show(x: Any): String = x match {
    case it: Iterator[_] => it.map(show).mkString("<", " ", ">")
    case xs: Array[_] => xs.map(show).mkString(xs.getClass.getSimpleName + "{", " ", "}")
    case (a, b) => "(" + show(a) + "," + show(b) + ")"
    case _ => String.valueOf(x)
  }

  def attempt(f: () => Any): String = try show(f()) catch { case e: RuntimeException => e.toString }

  def check(label: String)(outcomes: (() => Any)*): Unit =
    println(label + ": " + outcomes.map(attempt).mkString(" | "))

  val ranges = List(1 to 5, 1 until 5, 1 to 10 by 4, 0 until 9 by 3, 10 to 1 by -3, 3 until 3, 3 to 3, 5 to 1)

  def each(label: String)(op: Range => Any): Unit = check(label)(ranges.map(r => () => op(r)): _*)

  def main(args: Array[String]): Unit = {
    each("text")(r => r)
    each("elements")(r => (r.toList, r.length))
    each("ends")(r => (r.head, r.last))
    each("apply")(r => r(1))
    each("tail")(r => r.tail)
    each("init")(r => r.init)
    each("take")(r => (r.take(2), r.take(0)))
    each("drop")(r => (r.drop(2), r.drop(9)))
    each("takeRight")(r => (r.takeRight(2), r.takeRight(9)))
    each("dropRight")(r => (r.dropRight(1), r.dropRight(9)))
    each("slice")(r => (r.slice(1, 2), r.slice(2, 1)))
    each("takeWhile")(r => r.takeWhile(_ < 6))
    each("dropWhile")(r => r.dropWhile(_ < 6))
    each("span")(r => r.span(_ != 3))
    each("reverse")(r => (r.reverse, r.sorted))
    each("other bounds")(r => (r.inclusive, r.by(2)))
    each("grouped")(r => r.grouped(2))
    each("sliding")(r => r.sliding(3, 2))
    each("tails")(r => (r.tails, r.inits))
    each("contains") { r =>
      List(r.contains(4), r.contains(5), r.contains(9), r.indexOf(3), r.indexOf(3, 3), r.lastIndexOf(4))
    }
    each("sum")(r => (r.sum, r.foldLeft(0L)(_ * 10 + _)))
    each("extremes")(r => (r.min, r.max))
    each("transforms")(r => (r.map(_ * 2), r.filter(_ > 3) :+ 0))
    each("equality") { r =>
      List(r == (1 to 4), r == List(1, 5, 9), r == (7 until 7), r.hashCode == r.toList.hashCode, r.hashCode)
    }
    each("iterator")(r => r.iterator.slice(1, 3))
    check("limits")(
      () => (Int.MaxValue - 2 to Int.MaxValue).toList, () => (Int.MinValue to Int.MaxValue by Int.MaxValue).toList,
      () => (0 to Int.MaxValue).length, () => (0 to Int.MaxValue).last, () => 1 to 2 by 0
    )
    check("huge")(
      () => (Int.MinValue to Int.MaxValue).take(2).toList, () => (0 to Int.MaxValue).contains(7),
      () => (0 to Int.MaxValue).iterator.next(), () => (1 to Int.MaxValue).sum, () => (0 to Int.MaxValue).exists(_ > 3)
    )
    check("companion")(
      () => Range(1, 3), () => Range.inclusive(1, 9, 2), () => Range.count(1, 9, 2),
      () => Range.count(1, 9, 2, true), () => Range.Long(1, 5, 2), () => Range.Int.inclusive(1, 5, 2)
    )
    check("long")(
      () => 1L to 10L by 4, () => (1L to 10L by 4).toList, () => (5L until 1L by -2).toList, () => 3L until 3L,
      () => (1L to 100000L).sum, () => (1L to 3L).map(_ * 2), () => (1L to 3L).hashCode
    )
    check("long slices")(
      () => (1L to 9L).take(3), () => (1L to 9L).drop(3), () => (1L to 9L).tail, () => (1L to 9L).init,
      () => (1L to 9L by 3).reverse, () => (1L to 9L).drop(20), () => (1L to 9L).slice(2, 4),
      () => (1L to 9L).takeRight(2)
    )
    check("long limits")(
      () => (Long.MinValue to Long.MaxValue by Long.MaxValue).toList, () => (0L to Long.MaxValue).length,
      () => (1L to 2L by 0).length, () => (Long.MaxValue - 1 to Long.MaxValue).toList
    )
    check("long queries")(
      () => (1L to 9L by 2).contains(5L), () => (1L until 9L by 2).contains(9L), () => (1L to 9L).indexOf(4L),
      () => (1L to 9L).max, () => (1L to 9L)(9), () => (1L to 0L).head, () => (1L to 0L).tail,
      () => (1L to 3L) == (1 to 3)
    )
    check("char")(
      () => 'a' to 'e', () => ('a' to 'e').mkString, () => ('a' until 'h' by 3).toList,
      () => ('a' to 'e').contains('c'), () => ('a' to 'c').zipWithIndex, () => ('a' to 'e').reverse.mkString,
      () => ('a' to 'e').size
    )
    check("big")(
      () => (BigInt(1) to BigInt(10) by 4).toList, () => (BigInt(1) to BigInt(4)).sum,
      () => (BigDecimal("0.1") to BigDecimal("0.5") by BigDecimal("0.2")).toList,
      () => (BigInt(1) to BigInt(4)).contains(BigInt(2))
    )
  }
}
