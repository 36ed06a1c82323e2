// Checks the operations that make one sequence from another, on every kind of sequence.
import scala.collection.{immutable, mutable}

object Main {
  type S = collection.Seq[Int]

  val kinds: List[(String, List[Int] => S)] = List(
    ("List", xs => xs),
    ("Vector", xs => xs.toVector),
    ("ArraySeq", xs => immutable.ArraySeq.from(xs)),
    ("Queue", xs => immutable.Queue.from(xs.take(2)).enqueueAll(xs.drop(2))),
    ("LazyList", xs => LazyList.from(xs)),
    ("ArraySeq", xs => mutable.ArraySeq.from(xs)),
    ("ArrayBuffer", xs => mutable.ArrayBuffer.from(xs)),
    ("ListBuffer", xs => mutable.ListBuffer.from(xs)),
    ("ArrayDeque", xs => mutable.ArrayDeque.from(xs.drop(2)).prependAll(xs.take(2))),
    ("Queue", xs => mutable.Queue.from(xs)),
    ("Stack", xs => mutable.Stack.from(xs))
  )
  val inputs = List(List(3, 1, 4, 1, 5), List(7), Nil)

  def show(x: Any): String = x match {
    case xs: LazyList[_] => xs.map(show).mkString("LazyList(", ", ", ")")
    case it: Iterator[_] => it.map(show).mkString("<", " ", ">")
    case xs: Array[_] => xs.mkString("[", " ", "]")
    case (a, b) => "(" + show(a) + "," + show(b) + ")"
    case (a, b, c) => "(" + show(a) + "," + show(b) + "," + show(c) + ")"
    case m: Map[_, _] => m.iterator.map(e => show(e._1) + "->" + show(e._2)).mkString(m.toString.takeWhile(_ != '(') + "(", " ", ")")
    case _ => String.valueOf(x)
  }

  /** Prints the first kind's outcome for each input, with `_` for the kind's own name, and any that differs from it. */
  def check(label: String)(op: S => Any): Unit = {
    println(label)
    for (input <- inputs) {
      val outcomes = kinds.map { case (name, make) =>
        val outcome = try show(op(make(input))) catch { case e: RuntimeException => e.toString }
        (name, outcome.replace(name + "(", "_("))
      }
      println("  " + outcomes.head._2)
      for ((name, outcome) <- outcomes if outcome != outcomes.head._2) println("    " + name + ": " + outcome)
    }
  }

  def main(args: Array[String]): Unit = {
    check("tail")(xs => xs.tail)
    check("init")(xs => xs.init)
    check("take")(xs => (xs.take(-1), xs.take(2), xs.take(9)))
    check("drop")(xs => (xs.drop(-1), xs.drop(2), xs.drop(9)))
    check("takeRight")(xs => (xs.takeRight(Int.MinValue), xs.takeRight(2), xs.takeRight(9)))
    check("dropRight")(xs => (xs.dropRight(Int.MinValue), xs.dropRight(2), xs.dropRight(9)))
    check("slice")(xs => (xs.slice(-1, 2), xs.slice(3, 2), xs.slice(1, Int.MaxValue)))
    check("while")(xs => (xs.takeWhile(_ < 4), xs.dropWhile(_ < 4), xs.span(_ < 5)))
    check("splitAt")(xs => (xs.splitAt(-1), xs.splitAt(2), xs.splitAt(9)))
    check("filter")(xs => (xs.filter(_ > 1), xs.filterNot(_ > 1), xs.partition(_ > 3)))
    check("withFilter") { xs =>
      (xs.withFilter(_ > 1).map(_ * 2), xs.withFilter(_ > 1).withFilter(_ < 5).flatMap(x => List(x, x)))
    }
    check("map") { xs =>
      (xs.map(_ * 0.5), xs.flatMap(x => if (x > 3) Some("s" + x) else None), xs.map(x => List(x, -x)).flatten)
    }
    check("collect")(xs => xs.collect { case x if x > 1 => x.toLong })
    check("partitionMap")(xs => xs.partitionMap(x => if (x > 3) Left(x * 0.5) else Right("r" + x)))
    check("scan")(xs => (xs.scan(0)(_ + _), xs.scanLeft("z")(_ + _), xs.scanRight(0L)(_ - _)))
    check("one more")(xs => (0 +: xs, xs :+ "end", xs.prepended(0.5).appended(9)))
    check("concat") { xs =>
      (xs ++ List(8, 9), Vector("a") ++: xs, xs.concat(Iterator(8)).prependedAll(Iterator(6)).appendedAll(xs))
    }
    check("padTo")(xs => (xs.padTo(3, 0), xs.padTo(-1, 0)))
    check("patch")(xs => (xs.patch(1, List(8, 9), 1), xs.patch(-1, List(8), 2), xs.patch(9, List(8), -1)))
    check("updated")(xs => (xs :+ 9).updated(0, "x"))
    check("updated past the end")(xs => (xs :+ 9).updated(6, 0))
    check("updated before the start")(xs => xs.updated(-1, 0))
    check("reverse")(xs => xs.reverse)
    check("distinct")(xs => (xs.distinct, xs.distinctBy(_ % 2)))
    check("multisets")(xs => (xs.diff(List(1, 7, 9)), xs.intersect(List(5, 1, 5))))
    check("sorted")(xs => (xs.sorted, xs.sortBy(_ % 3), xs.sortWith(_ > _)))
    check("zip")(xs => (xs.zip("ab"), xs.zipWithIndex, xs.zipAll(List("a", "b"), 0, "z")))
    check("unzip")(xs => (xs.map(x => (x, x * 0.5)).unzip, xs.map(x => (x, -x, "s")).unzip3))
    check("transpose")(xs => xs.map(x => List(x, -x)).transpose)
    check("ragged transpose")(xs => xs.map(x => List.fill(x)(0)).transpose.size)
    check("grouped")(xs => (xs.grouped(2), xs.grouped(9)))
    check("sliding")(xs => (xs.sliding(2), xs.sliding(3, 2), xs.sliding(1, 3)))
    check("sliding with a short end")(xs => (xs.sliding(4, 3), xs.sliding(2, 4)))
    check("no window")(xs => xs.sliding(0, 1))
    check("tails")(xs => (xs.tails, xs.inits))
    check("permutations")(xs => xs.take(4).permutations)
    check("combinations")(xs => (xs.combinations(3), xs.combinations(0), xs.combinations(-1)))
    check("groupBy")(xs => xs.groupBy(_ % 3))
    check("groupMap")(xs => (xs.groupMap(_ % 3)(_ * 2), xs.groupMapReduce(_ % 3)(_ * 2)(_ + _)))
    check("tapEach")(xs => { var s = ""; val same = xs.tapEach(s += _).toArray; (same, s) })
    check("factory") { xs =>
      (xs.empty, xs.iterableFactory.fill(2)(xs.size), xs.iterableFactory.newBuilder[Int].addAll(xs).result())
    }
  }
}
