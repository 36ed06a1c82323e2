// Checks sequences whose static element type differs from the one that they were made with, and odd elements.
import scala.collection.{immutable, mutable}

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

  def widened: List[Seq[Any]] =
    List(List(1, 2), Vector(0.5, 1.5), immutable.ArraySeq('a', 'b'), LazyList(true, false), 1L to 2L, "xy".toSeq)

  def each(label: String)(op: Seq[Any] => Any): Unit = check(label)(widened.map(xs => () => op(xs)): _*)

  def empties: List[Seq[Int]] = List(Nil, Vector.empty, immutable.ArraySeq.empty[Int], LazyList.empty, immutable.Queue.empty)
  def eachEmpty(label: String)(op: Seq[Int] => Any): Unit = check(label)(empties.map(xs => () => op(xs)): _*)

  def main(args: Array[String]): Unit = {
    each("add")(xs => ("s" +: xs :+ 9).toList)
    each("concat")(xs => (xs ++ xs.map(_.toString) ++ xs).toList)
    each("updated")(xs => xs.updated(1, None).toList)
    each("patch")(xs => xs.patch(1, List(()), 0).padTo(4, null).toList)
    each("buffer")(xs => xs.toBuffer += "s")
    each("array")(xs => { val a = xs.toArray; a(0) = "s"; a })
    each("windows")(xs => xs.iterator.grouped(3).withPadding("s").map(_.toList))
    each("search") { xs =>
      List(xs.contains("s"), xs.indexOf(2), xs.startsWith(List("s")), xs.indexOfSlice(List("s", 1)), xs.diff(List("s", 2)).size)
    }
    each("sorted")(xs => xs.sortBy(_.toString).reverse.toList)
    each("reduce")(xs => (xs.reduce((a, b) => "" + a + b), xs.scan("s")((a, b) => b).toList))
    each("view")(xs => (xs.view.appended("s").reverse.toList, xs.zipAll(List(1, 2, 3), "s", 0).last))
    eachEmpty("grow")(xs => ((xs :+ 1) ++ (2 +: xs) ++ xs.padTo(1, 3)).toList)
    eachEmpty("totals") { xs =>
      List(xs.sum, xs.toArray.length, xs.sorted.size, xs.permutations.size, xs.iterator.buffered.headOption)
    }
    eachEmpty("mutable")(xs => (xs.toBuffer += 1, xs.to(mutable.Stack).push(1)))
    eachEmpty("pairs") { xs =>
      (xs.zipAll(List(1), 0, 0).toList, xs.iterator.duplicate._1.toList ++ xs.scanLeft(1)(_ + _))
    }
    check("mixed cells")(
      () => ("a" :: List(1, 2)).tail.map(_.toString), () => (List(1, 2) ::: List(0.5)).reverse,
      () => List[Any](1, 2).asInstanceOf[List[Int]].sum, () => (Vector(1) ++ Vector("a")).filter(_ != 1),
      () => (Iterator(1) ++ Iterator("a") ++ Iterator(0.5)).toList
    )
    check("numbers")(
      () => List(1, 2) == List(1L, 2.0), () => List(1, 2).hashCode == Vector(1L, 2.0).hashCode,
      () => List[Any](1, 1L, 1.0, '1').distinct, () => List(1, 2).diff(List(2L)), () => List(97).contains('a'),
      () => List(-0.0).sum, () => Vector(-0.0).sum
    )
    check("unit")(
      () => List((), ()).map(x => x), () => Vector.fill(40)(()).drop(38), () => mutable.ArrayBuffer(()) += (()),
      () => List(1).map(_ => ()).toArray.length, () => Vector((), ()).distinct, () => LazyList(()).head,
      () => Iterator((), ()).sliding(1)
    )
    check("null")(
      () => List(null, "a").toString, () => Vector[String](null).hashCode,
      () => mutable.ArrayDeque[String](null, "a").indexOf(null), () => Iterator("a", null).filter(_ == null),
      () => LazyList[String](null).force, () => List[String](null).collect { case s => s }
    )
    check("narrow numbers")(
      () => List[Byte](100, 100).sum, () => Vector[Short](3, 1, 2).sorted, () => List(1.5f).map(_ * 2),
      () => Vector.fill(50)(true).count(b => b), () => "the quick brown fox".toList.sorted.mkString.trim
    )
    check("array classes")(
      () => Vector("a").toArray, () => mutable.ArrayBuffer("a").toArray, () => List("a").toArray[AnyRef],
      () => Vector(List(1)).toArray, () => Iterator(Array(1)).toArray, () => (Array(2, 1): Array[_]).reverse,
      () => immutable.ArraySeq("a").unsafeArray
    )
  }
}
