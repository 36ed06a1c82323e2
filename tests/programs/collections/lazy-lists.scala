// Checks what LazyList and Stream evaluate, and when, and how they print.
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

  /** The outcome of `use` on the numbers from 1, and then the numbers as far as it evaluated them. */
  def uses(use: LazyList[Int] => Any): String = {
    val numbers = LazyList.from(1)
    "" + use(numbers) + " of " + numbers
  }

  def sieve(xs: LazyList[Int]): LazyList[Int] = xs.head #:: sieve(xs.tail.filter(_ % xs.head != 0))
  lazy val ones: LazyList[Int] = 1 #:: ones
  lazy val ring: LazyList[Int] = 1 #:: 2 #:: 3 #:: ring
  lazy val ouroboros: LazyList[Int] = 1 #:: ouroboros.tail.map(_ + 1)
  lazy val powers: Stream[Long] = 1L #:: powers.map(_ * 2)

  def main(args: Array[String]): Unit = {
    check("text")(
      () => LazyList(1, 2), () => LazyList.empty, () => LazyList(), () => LazyList(1, 2).force,
      () => 1 #:: LazyList.empty, () => 1 +: LazyList.empty, () => LazyList.empty[Int].map(_ + 1).filter(_ > 0).take(1)
    )
    check("cycles")(
      () => ones.force, () => ring.force, () => (0 #:: ring).force, () => ring.tail.force, () => ring.take(7).toList,
      () => ring.mkString(" "), () => ouroboros(1)
    )
    check("nothing yet")(
      () => uses(_.map(_ + 1).filter(_ > 2).drop(2).take(2).zipWithIndex.flatMap(p => List(p)).dropWhile(_ => false).distinct)
    )
    check("stages")(
      () => uses(_.map(_ * 2).head), () => uses(_.filter(_ > 2).head), () => uses(_.collect { case 3 => "c" }.head),
      () => uses(_.flatMap(x => List(x, x))(2)), () => uses(_.scanLeft(0)(_ + _)(2)), () => uses(_.scanLeft(0)(_ + _))
    )
    check("slices")(
      () => uses(_.take(2).toList), () => uses(_.drop(2).head), () => uses(_.takeWhile(_ < 3).toList),
      () => uses(_.dropWhile(_ < 3).head), () => uses(_.slice(1, 3).toList), () => uses(_.dropRight(2).head),
      () => uses(_.tail)
    )
    check("queries")(
      () => uses(_.find(_ > 1)), () => uses(_.indexOf(2)), () => uses(_.lengthCompare(2)), () => uses(_.isDefinedAt(1)),
      () => uses(_.startsWith(List(1, 2))), () => uses(_.contains(2)), () => uses(_.knownSize)
    )
    check("joins")(
      () => uses(xs => (xs ++ List(0))(1)), () => uses(xs => (LazyList(0) #::: xs).head),
      () => uses(xs => xs.zip(xs.tail).head), () => uses(xs => (xs :+ 0).head),
      () => uses(_.prependedAll(List(0)).head), () => uses(_.padTo(9, 0).head)
    )
    check("pairs")(
      () => uses(_.partition(_ > 2)._1.head), () => uses(_.span(_ < 3)._2.head),
      () => uses(_.map(x => (x, x)).unzip._2.head),
      () => uses(_.partitionMap(x => if (x > 1) Left(x) else Right(x))._1.head)
    )
    check("edits")(
      () => uses(_.updated(1, 0).take(2).toList), () => uses(_.patch(1, List(0), 1).take(3).toList),
      () => uses(_.diff(List(1)).head), () => uses(_.distinct(1))
    )
    check("windows")(
      () => uses(_.grouped(2).next()), () => uses(_.sliding(2).drop(1).next().toList),
      () => uses(xs => (for (x <- xs if x > 1) yield -x).head)
    )
    check("factories")(
      () => LazyList.iterate(1)(_ * 2)(10), () => LazyList.continually(7).take(2).toList,
      () => LazyList.tabulate(3)(_ * 2).toList, () => LazyList.fill(2)('a').toList, () => LazyList.range(1, 4).toList,
      () => LazyList.unfold(3)(n => if (n > 0) Some((n, n - 1)) else None).toList, () => LazyList.cons(1, ???).head
    )
    check("patterns")(
      () => LazyList.from(1) match { case a #:: b #:: rest => (a + b, rest) },
      () => LazyList(1, 2) match { case LazyList(a, b) => a + b }
    )
    check("long")(
      () => sieve(LazyList.from(2))(100), () => LazyList.from(1).filter(_ > 50000).head,
      () => LazyList.from(1).drop(50000).head, () => LazyList.range(0, 50000).flatMap(_ => Nil).isEmpty
    )
    check("stream")(
      () => Stream(1, 2), () => Stream.from(1).map(_ * 2).filter(_ > 2), () => powers(5), () => powers,
      () => Stream(1, 2).force, () => Stream.empty, () => (Stream(1) #::: Stream(2)).toList,
      () => List(1, 2).toStream match { case a #:: _ => a }
    )
  }
}
