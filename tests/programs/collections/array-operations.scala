// Checks the collection operations of arrays, and the class of each array that they give.
import scala.util.Sorting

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

  def ints: Array[Int] = Array(3, 1, 4, 1, 5)
  def words: Array[String] = Array("b", "a", "cc")
  def none: Array[Double] = Array.empty[Double]

  def main(args: Array[String]): Unit = {
    check("ends")(
      () => ints.head, () => words.last, () => none.head, () => none.last, () => none.headOption, () => ints.lastOption,
      () => none.tail, () => none.init
    )
    check("sizes")(
      () => ints.size, () => none.isEmpty, () => ints.nonEmpty, () => ints.indices, () => ints.lengthCompare(2),
      () => ints.sizeIs > 4
    )
    check("slices")(
      () => ints.slice(1, 3), () => words.slice(-1, 9), () => ints.slice(4, 2), () => words.tail, () => ints.init,
      () => ints.takeRight(2), () => words.dropRight(1), () => ints.splitAt(2)
    )
    check("while")(() => ints.takeWhile(_ < 4), () => ints.dropWhile(_ < 4), () => words.span(_.length < 2))
    check("pieces")(
      () => words.tails, () => words.inits, () => ints.grouped(2), () => words.sliding(2), () => ints.sliding(2, 2),
      () => words.combinations(2), () => ints.take(3).permutations
    )
    check("search")(
      () => ints.indexOf(1), () => ints.indexOf(1, 2), () => ints.lastIndexOf(1), () => ints.indexWhere(_ > 3),
      () => ints.lastIndexWhere(_ > 3, 3), () => words.contains("a"), () => ints.find(_ > 3),
      () => ints.collectFirst { case 4 => "four" }
    )
    check("tests")(
      () => ints.exists(_ > 4), () => ints.forall(_ > 1), () => ints.count(_ == 1), () => ints.startsWith(Array(3, 1)),
      () => ints.startsWith(List(4), 2), () => ints.endsWith(Array(1, 5)), () => ints.endsWith(List(1))
    )
    check("folds")(
      () => ints.foldLeft("")(_ + _), () => words.foldRight("")(_ + _), () => ints.fold(0)(_ + _),
      () => ints.scanLeft(0L)(_ + _), () => ints.scanRight("")(_.toString + _), () => ints.scan(1)(_ * _)
    )
    check("map")(
      () => ints.map(_ * 0.5), () => words.map(_.length), () => ints.mapInPlace(-_),
      () => ints.flatMap(x => List(x, x)), () => words.flatMap(_.toCharArray), () => words.flatMap(w => w),
      () => ints.collect { case 1 => "one" }
    )
    check("flatten")(
      () => Array(Array(1, 2), Array(3)).flatten, () => Array(List("a"), Nil).flatten,
      () => Array(Some(1), None).flatten, () => Array(Array(1, 2), Array(3, 4)).transpose,
      () => Array(words, words).transpose
    )
    check("filter")(
      () => ints.filter(_ > 1), () => words.filterNot(_ == "a"), () => words.partition(_ < "b"),
      () => ints.partitionMap(x => if (x > 3) Left(x) else Right("r"))
    )
    check("for")(
      () => for (x <- ints if x > 1 if x < 5) yield x * 2L, () => for (x <- ints if x > 3; w <- words) yield w + x
    )
    check("order")(
      () => ints.reverse, () => words.sorted, () => ints.sortWith(_ > _), () => words.sortBy(-_.length),
      () => ints.reverseIterator, () => ints.distinct, () => words.distinctBy(_.length), () => ints.diff(List(1)),
      () => ints.intersect(List(1, 5))
    )
    check("zip")(
      () => ints.zip(words), () => words.zipWithIndex, () => words.zipAll(List(1), "z", 0), () => ints.zip(words).unzip,
      () => ints.map(x => (x, 'c', true)).unzip3._2
    )
    check("add")(
      () => ints :+ 9, () => "z" +: words, () => ints ++ ints.take(1), () => words ++ List("d"),
      () => ints.appendedAll[Any](words), () => List(0) ++: ints, () => ints.prependedAll(Array(7)),
      () => ints.padTo(6, 0)
    )
    check("replace")(
      () => ints.updated(1, 0), () => ints.updated(5, 0), () => ints.patch(1, List(8, 9), 3),
      () => words.patch(9, List("z"), 1)
    )
    check("group")(
      () => ints.groupBy(_ % 2).map(e => e._1 -> show(e._2)),
      () => words.groupMap(_.length)(_.head).map(e => e._1 -> show(e._2))
    )
    check("convert")(
      () => ints.toSeq, () => words.toIndexedSeq, () => ints.toList, () => ints.toArray[Any], () => ints.view,
      () => ints.view.map(_ + 1).toList, () => { val a = new Array[Int](3); (ints.copyToArray(a, 1), a) }
    )
    check("as a sequence")(
      () => ints.sum, () => ints.max, () => none.max, () => words.mkString("-"), () => ints.reduce(_ - _),
      () => ints.sameElements(ints), () => words.maxBy(_.length), () => ints.sortInPlace(), () => ints.lift(9)
    )
    check("wrapping shares")(
      () => { val a = ints; val s: collection.mutable.Seq[Int] = a; s(0) = 0; a },
      () => { val a = ints; val s = a.toSeq; a(0) = 0; s }
    )
    check("builders")(
      () => collection.mutable.ArrayBuilder.make[String].addOne("a").addAll(words, 1, 9).addAll(List("z")).result(),
      () => new collection.mutable.ArrayBuilder.ofLong().addAll(1L to 20L).result()
    )
    check("sorting")(
      () => { val a = ints; Sorting.quickSort(a); a },
      () => { val a = words; Sorting.stableSort(a, (x: String, y: String) => x > y); a },
      () => Sorting.stableSort(List(2.5, 1.5)), () => { val a = ints; Sorting.stableSort(a, 1, 4); a }
    )
  }
}
