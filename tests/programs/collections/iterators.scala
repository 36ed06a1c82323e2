// Checks every operation of Iterator, and how many elements each takes from its source.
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

  def five: Iterator[Int] = Iterator(3, 1, 4, 1, 5)
  def linked: Iterator[Int] = List(3, 1, 4, 1, 5).iterator
  def none: Iterator[Int] = Iterator.empty

  /** The outcome of `use`, and how many elements it read. */
  def reads(use: Iterator[Int] => Any): String = {
    var taken = 0
    val outcome = use(Iterator.continually { taken += 1; taken })
    "" + outcome + " after " + taken
  }

  def countdown(n: Int): Iterator[Int] = if (n == 0) Iterator.empty else Iterator.single(n) ++ countdown(n - 1)

  def main(args: Array[String]): Unit = {
    check("factories")(
      () => Iterator.single(1), () => Iterator.fill(2)("a"), () => Iterator.tabulate(3)(_ * 2),
      () => Iterator.range(1, 8, 3), () => Iterator.range(3, 1), () => Iterator.range(1, 2, 0)
    )
    check("endless")(
      () => Iterator.from(5).take(2), () => Iterator.from(5, -2).take(3), () => Iterator.iterate(1L)(_ * 3).take(4),
      () => Iterator.iterate(1, 3)(_ + 1)
    )
    check("unfold")(
      () => Iterator.unfold(10)(n => if (n > 0) Some((n % 2, n / 2)) else None),
      () => Iterator.concat(List(1), Vector(2))
    )
    check("exhausted")(
      () => none.next(), () => five.drop(5).next(), () => five.filter(_ > 9).next(), () => five.take(0).next(),
      () => linked.drop(5).next(), () => none.nextOption()
    )
    check("basics")(
      () => five.toString, () => five.length, () => linked.size, () => five.isEmpty, () => five.contains(4),
      () => five.indexOf(1, 2), () => five.indexWhere(_ > 3)
    )
    check("knownSize")(
      () => five.knownSize, () => five.map(_ + 1).drop(1).knownSize, () => five.filter(_ > 1).knownSize,
      () => linked.take(2).knownSize, () => five.zipWithIndex.knownSize
    )
    check("stages")(
      () => five.map(_ * 2), () => five.flatMap(x => List.fill(x / 2)(x)), () => five.filterNot(_ == 1),
      () => five.collect { case x if x > 3 => -x }, () => Iterator(List(1), Nil, List(2)).flatten
    )
    check("slices")(
      () => linked.slice(1, 3), () => linked.drop(1).take(3).drop(1).take(9), () => linked.slice(-2, -1),
      () => five.drop(1).take(3).drop(1), () => linked.drop(Int.MaxValue).drop(Int.MaxValue)
    )
    check("while")(
      () => five.takeWhile(_ < 4), () => five.dropWhile(_ < 4), () => five.span(_ < 4), () => five.span(_ < 9).swap,
      () => five.span(_ < 5).swap, () => five.splitAt(2).swap
    )
    check("twins")(() => five.duplicate, () => five.partition(_ > 2), () => five.partition(_ > 2).swap)
    check("distinct")(() => five.distinct, () => five.distinctBy(_ % 2))
    check("scan")(() => five.scanLeft(0)(_ + _), () => none.scanLeft("z")(_ + _))
    check("concat")(
      () => five ++ List("a") ++ none ++ five, () => countdown(30000).sum,
      () => (1 to 30000).foldLeft(none)((it, i) => it ++ Iterator(i)).sum
    )
    check("patch")(
      () => five.patch(1, Iterator(8, 9), 2), () => five.patch(-1, Iterator(8), 0), () => five.patch(9, Iterator(8), 1),
      () => five.padTo(7, 0)
    )
    check("zip")(
      () => five.zip("ab"), () => five.zipWithIndex, () => five.zipAll("abcdef", 0, 'z'),
      () => five.sameElements(linked), () => five.sameElements(none)
    )
    check("grouped")(
      () => five.grouped(2), () => five.grouped(2).withPartial(false), () => five.grouped(3).withPadding(0),
      () => none.grouped(2), () => five.grouped(0), () => five.grouped(Int.MaxValue)
    )
    check("sliding")(
      () => five.sliding(3), () => five.sliding(4, 3), () => five.sliding(2, 3),
      () => five.sliding(4, 3).withPadding(0), () => five.sliding(9).withPartial(false)
    )
    check("wide windows")(() => Iterator.range(0, 500).sliding(200, 130).map(_.sum))
    check("buffered")(
      () => { val it = five.buffered; List(it.head, it.head, it.next(), it.headOption, it.buffered.size, it.headOption) },
      () => none.buffered.head
    )
    check("empty reductions")(
      () => none.reduce(_ + _), () => none.reduceRight(_ + _), () => none.min, () => none.maxBy(-_), () => none.sum,
      () => none.maxOption
    )
    check("builder")(() => Iterator.newBuilder[Int].addOne(1).addAll(List(2, 3)).result())
    check("building reads nothing")(
      () => reads(_.map(_ + 1).filter(_ > 2).drop(3).dropWhile(_ < 9).takeWhile(_ < 20).grouped(2).zipWithIndex.knownSize)
    )
    check("reads")(
      () => reads(_.take(3).toList), () => reads(_.drop(2).hasNext), () => reads(_.filter(_ % 3 == 0).hasNext),
      () => reads(_.takeWhile(_ < 3).toList), () => reads(_.find(_ > 4))
    )
    check("window reads")(
      () => reads(_.sliding(3).drop(1).next()), () => reads(_.grouped(2).hasNext),
      () => reads(_.sliding(1, 3).take(2).toList)
    )
    check("split reads")(
      () => reads(_.span(_ < 4)._1.next()), () => reads(_.span(_ < 4)._2.next()), () => reads(_.duplicate._2.next()),
      () => reads(_.scanLeft(0)(_ + _).next())
    )
    check("other reads")(
      () => reads(_.flatMap(x => List(x, x)).drop(2).next()), () => reads(_.zip(List(1)).toList),
      () => reads(_.buffered.head), () => reads(_.tapEach(_ => ()).next())
    )
    check("bare IterableOnce")(
      () => { val once: IterableOnce[Int] = List(1, 2); List(once.map(_ + 1), once.mkString("+"), once.sum, once.toList, once.isEmpty) }
    )
  }
}
