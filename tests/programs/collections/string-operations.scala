// Checks the collection operations of strings, WrappedString and StringBuilder.
import scala.collection.immutable.WrappedString.UnwrapOp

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

  val s = "banana"

  def visible(parts: Iterator[String]): String = parts.map(_.replace("\n", "N").replace("\r", "R")).mkString("[", "][", "]")
  def edit(change: StringBuilder => Any): String = { val b = new StringBuilder("abc"); change(b); b.result() }

  def main(args: Array[String]): Unit = {
    check("ends")(
      () => s.head, () => s.last, () => s(2), () => "".head, () => "".last, () => "".tail, () => "".init,
      () => "".headOption, () => s.lastOption, () => s.size, () => s.indices, () => s.nonEmpty
    )
    check("slices")(
      () => s.slice(-1, 3), () => s.slice(4, 2), () => s.tail, () => s.init, () => s.take(9), () => s.drop(2),
      () => s.takeRight(2), () => s.dropRight(2), () => s.splitAt(2), () => s.span(_ < 'c'), () => s.takeWhile(_ < 'c'),
      () => s.dropWhile(_ < 'c')
    )
    check("pieces")(
      () => "abc".tails, () => "abc".inits, () => s.grouped(4), () => s.sliding(4), () => s.sliding(2, 3),
      () => s.combinations(2), () => "aba".permutations
    )
    check("search")(
      () => s.contains('n'), () => s.exists(_ > 'm'), () => s.forall(_.isLower), () => s.count(_ == 'a'),
      () => s.find(_ > 'b'), () => s.indexWhere(_ == 'a', 2), () => s.lastIndexWhere(_ == 'n')
    )
    check("map")(
      () => s.map(_.toUpper), () => s.map(_ - 'a'), () => s.flatMap(c => "" + c + c),
      () => s.flatMap(c => List(c.toInt)), () => s.collect { case 'a' => 'o' }, () => s.collect { case 'a' => 1 }
    )
    check("filter")(
      () => s.filter(_ != 'a'), () => s.filterNot(_ != 'a'), () => s.partition(_ == 'a'),
      () => s.partitionMap(c => if (c == 'a') Left('o') else Right(c)), () => for (c <- s if c != 'a') yield c.toUpper,
      () => for (c <- s if c != 'a') yield c.toInt
    )
    check("folds")(
      () => s.foldLeft(0)(_ + _), () => s.foldRight("")((c, t) => t + c), () => s.groupBy(identity), () => s.max,
      () => s.toList, () => s.zipWithIndex.take(2), () => s.toSet, () => s.toArray, () => s.reverseIterator
    )
    check("order")(
      () => s.reverse, () => s.sorted, () => s.sortWith(_ > _), () => s.sortBy(_ == 'a'), () => s.distinct,
      () => s.distinctBy(_ > 'b'), () => s.diff("an"), () => s.intersect("nab"), () => s < "c", () => s >= "c",
      () => s.compare("b")
    )
    check("add")(
      () => s ++ "!", () => s ++ Iterator('x'), () => "ab" ++ List(1), () => s :+ '!', () => '!' +: s, () => "ab" :+ "c",
      () => "<" ++: s, () => s.padTo(8, '.'), () => "ab" * 3, () => "ab" * -1
    )
    check("replace")(
      () => s.updated(0, 'B'), () => s.patch(1, "XY", 3), () => s.patch(9, "X", 1), () => s.patch(-1, List('x'), 1),
      () => s.capitalize, () => "".capitalize, () => s.stripPrefix("ba"), () => s.stripSuffix("na"),
      () => s.stripSuffix("x")
    )
    check("mkString")(
      () => s.mkString, () => s.mkString("-"), () => s.mkString("<", ",", ">"),
      () => s.addString(new StringBuilder, "."), () => "%d-%s".format(1, s)
    )
    check("lines")(
      () => visible("a\nb\r\n\rc\n".linesIterator), () => visible("a\nb\r\n\rc".linesWithSeparators),
      () => visible(Iterator("a\r\n", "a\n\n", "a\r").map(_.stripLineEnd)),
      () => visible(Iterator("a\n  |b\n  c\n #d".stripMargin, " #d".stripMargin('#')))
    )
    check("split")(
      () => "a,b,,c,,".split(','), () => ",a".split(','), () => "".split(',').length, () => ",,".split(',').length,
      () => "a.b|c".split('.'), () => "a.b|c".split(Array('.', '|'))
    )
    check("numbers")(
      () => "-12".toInt, () => "+7".toLong, () => "1e3".toDouble, () => "0.5".toFloat, () => "300".toByte,
      () => "TRUE".toBoolean, () => "yes".toBoolean
    )
    check("options")(
      () => List("12", "-", "", "1 ", "2147483648", "-2147483648").map(_.toIntOption), () => "128".toByteOption,
      () => "128".toShortOption, () => "9".toLongOption, () => "1.5x".toDoubleOption, () => " 1.5".toFloatOption,
      () => "no".toBooleanOption
    )
    check("wrapped")(
      () => s.toSeq, () => s.toSeq.filter(_ != 'a'), () => s.toSeq.map(_.toUpper), () => s.toSeq == s.toList,
      () => s.toSeq.hashCode == s.toList.hashCode, () => s.toSeq.tail.unwrap, () => s.view,
      () => s.view.map(_.toUpper).mkString, () => "".toSeq.head
    )
    check("append")(
      () => edit(_.append(1).append(2L).append(0.5).append(true).append('c').append("s").append(List(1))),
      () => edit(b => b += 'd' ++= "ef" ++= List('g')), () => edit(b => b.append(b)),
      () => edit(_.appendAll(Array('x', 'y'), 1, 1))
    )
    check("edit")(
      () => edit(_.insert(1, 42)), () => edit(_.insertAll(0, List('x'))), () => edit(_.delete(0, 2)),
      () => edit(_.deleteCharAt(1)), () => edit(_.replace(0, 1, "zz")), () => edit(_(1) = 'B'),
      () => edit(_.reverseInPlace()), () => edit(_.setLength(1)), () => edit(_.clear()),
      () => edit(_.sortInPlaceBy(-_))
    )
    check("read")(
      () => new StringBuilder(s).reverse, () => new StringBuilder(s).indexOf("na"),
      () => new StringBuilder(s).indexOf('n'), () => new StringBuilder(s).substring(2),
      () => new StringBuilder(s).dropRight(1).append('!'), () => new StringBuilder(s).map(_.toInt),
      () => new StringBuilder(s).last
    )
  }
}
