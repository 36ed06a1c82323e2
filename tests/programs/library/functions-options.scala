// Checks Option, Either, tuples, function combinators and partial functions.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  var tests = 0
  def even(n: Int): Boolean = { tests += 1; n % 2 == 0 }
  def main(args: Array[String]): Unit = {
    for (o <- List(Some(2), None))
      show("option")(List(o.filterNot(_ > 5), o.collect { case 2 => "two" }, o.zip(o), o.zip(o).unzip, o.toLeft(0), o.contains(2L), o.map(_.toString).orNull, for (x <- o if x > 1) yield x))
    for (e <- List[Either[String, Int]](Right(2), Left("no")))
      show("either")(List(e.filterOrElse(_ > 2, "small"), e.left.map(_.length).merge, e.left.toOption, e.toSeq, e.orElse(Right(0)), e.map(Right(_)).flatten, e.forall(_ > 5)))
    val half: PartialFunction[Int, Int] = { case n if even(n) => n / 2 }
    val other: PartialFunction[Int, Int] = { case 3 => -3 }
    for (f <- List(half, half.orElse(other), half.andThen(_ + 1), half.andThen(half), half.compose(half), Function.unlift(half.lift))) {
      tests = 0
      show("partial")(List(2, 3, 4).map(f.lift).toString + " after " + tests + " tests " + List(2, 3, 4).map(f.isDefinedAt))
    }
    show("undefined")(half.orElse(other)(5))
    show("helpers")(List(PartialFunction.cond(1) { case 2 => true }, PartialFunction.condOpt(4)(half), half.runWith(println)(8), 6 match { case half(n) => n }))
    val add = (a: Int, b: Long, c: String) => c + (a + b)
    show("functions")(List(add.curried(1)(2L)("c"), add.tupled((1, 2L, "t")), Function.chain(List[Int => Int](_ + 1, _ * 3))(1), half.lift.compose((s: String) => s.length)("ab")))
    show("tuples")(List((1, 'a').swap, (1, 2.0, "x").productIterator.toList, Tuple1(1), (1, 2).copy(_2 = "b"), (1, 2).productPrefix, (1, 2).productElementNames.toList))
    show("element")((1, 2).productElement(2))
    show("interpolation")(List(StringContext("a\\t", "!").s(1), StringContext("a\\t", "").raw(2), StringContext.processEscapes("\\u0041\\\\")))
    show("escape")(StringContext.processEscapes("a\\qb"))
    show("parts")(StringContext("a").s(1))
    show("globs")(List("k=v=w;", "=;", "k;", "aba").map { case s"$k=$v;" => k + "|" + v; case s"ab${_}ba" => "overlap"; case _ => "none" })
    show("arrays")(List(Array.tabulate(2, 3)(_ * 3 + _).map(_.toList).toList, Array.ofDim[Long](1, 1, 2).flatten.flatten.toList, Array.iterate(1, 4)(_ * 2).toList))
    show("more arrays")(List(Array.range(9, 0, -4), Array.concat(Array(1), Array(2, 3)), Array.copyOf(Array(1), 2), Array.copyAs[Int](Array[Any](7, 8), 3)).map(_.toList))
    show("array patterns")(List(Array[Int](), Array(1, 2, 3)).map { case Array(first, rest @ _*) => (first, rest); case Array() => "empty" })
  }
}
