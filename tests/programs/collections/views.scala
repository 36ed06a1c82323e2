// Checks that views compute only the elements that are asked for, and compute them each time.
import scala.collection.{mutable, View}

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

  /** The outcome of `use`, and the elements that it computed. */
  def watch(source: collection.Seq[Int])(use: collection.SeqView[Int] => Any): String = {
    var log = ""
    val outcome = use(source.view.map { x => log += x; x })
    "" + outcome + " [" + log + "]"
  }

  def both(label: String)(use: collection.SeqView[Int] => Any): Unit =
    check(label)(() => watch(List(3, 1, 4, 2))(use), () => watch(Vector(3, 1, 4, 2))(use))

  def main(args: Array[String]): Unit = {
    both("apply")(v => (v(2), v.length))
    both("twice")(v => v.sum + v.sum)
    both("take")(v => v.take(2).toList)
    both("drop")(v => (v.drop(2).toList, v.drop(1)(1)))
    both("right")(v => (v.takeRight(1).toList, v.dropRight(3).toList))
    both("slice")(v => v.slice(1, 2).toList)
    both("reverse")(v => (v.reverse.toList, v.reverse(0)))
    both("filter")(v => v.filter(_ > 3).head)
    both("flatMap")(v => v.flatMap(x => List(x, x)).take(3).toList)
    both("collect")(v => v.collect { case 1 => "one" }.head)
    both("while")(v => (v.takeWhile(_ > 1).toList, v.dropWhile(_ > 1).head))
    both("one more")(v => ((0 +: v).head, (v :+ 0).last))
    both("concat")(v => (v ++ v).drop(3).take(2).toList)
    both("zip")(v => (v.zip(v.tail).head, v.zipWithIndex.last))
    both("zipAll")(v => v.zipAll(List(0), 8, 9).toList)
    both("scan")(v => v.scanLeft(0)(_ + _).take(2).toList)
    both("sorted")(v => { val s = v.sorted; (s.toList, s(0)) })
    both("distinct")(v => { val d = v.distinct; (d.head, d.head) })
    both("edits")(v => (v.updated(0, 9).toList, v.padTo(5, 0).last))
    both("patch")(v => v.patch(1, List(0), 2).toList)
    both("partition")(v => v.partition(_ > 3)._1.head)
    both("grouped")(v => v.grouped(3).map(_.toList).toList)
    both("for")(v => (for (x <- v if x > 1; y <- List(x, -x)) yield y).take(3).toList)
    check("text")(
      () => List(1).view, () => Vector(1).view, () => Set(1).view, () => Vector(1).view.filter(_ > 0),
      () => Vector(1).view.slice(0, 1), () => mutable.ArrayBuffer(1).view, () => (1 to 3).view.reverse,
      () => List(1).view.sorted
    )
    check("knownSize")(
      () => Vector(1, 2, 3).view.map(_ + 1).drop(1).knownSize, () => List(1).view.knownSize,
      () => Vector(1, 2).view.zipWithIndex.knownSize, () => Vector(1).view.filter(_ > 0).knownSize
    )
    check("factories")(
      () => View(1, 2).toList, () => View.fill(2)(0).toList, () => View.tabulate(3)(-_).toList,
      () => View.iterate(1, 3)(_ * 2).toList, () => View.empty[Int].isEmpty,
      () => { val v = View.from(Iterator(1, 2)); v.toList ++ v }
    )
    check("sees changes")(
      () => { val b = mutable.ArrayBuffer(1); val v = b.view.map(_ * 2); b += 2; v.toList },
      () => { val a = Array(1, 2); val v = a.view.reverse; a(0) = 9; v.toList }
    )
    check("indexed")(
      () => (Vector(1).view ++ Vector(2, 3)).toList, () => Vector(1).view.concat(Vector(2, 3))(2),
      () => Vector(1, 2, 3).view.slice(1, 3).tail.head, () => Vector(1).view.take(1)(1),
      () => (1 to 1000000000).view.map(_ * 2).last
    )
  }
}
