// Checks the operations that read a sequence, on every kind of sequence.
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

  def row(values: Any*): String = values.mkString(" ")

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
    check("head")(xs => xs.head)
    check("last")(xs => xs.last)
    check("options")(xs => (xs.headOption, xs.lastOption))
    check("sizes")(xs => row(xs.size, xs.length, xs.isEmpty, xs.nonEmpty, xs.indices, xs.isTraversableAgain))
    check("apply")(xs => xs(2))
    check("negative index")(xs => try xs(-1) catch { case _: IndexOutOfBoundsException => "out of bounds" })
    check("partial function") { xs =>
      row(xs.isDefinedAt(-1), xs.isDefinedAt(0), xs.isDefinedAt(5), xs.lift(4), xs.applyOrElse(9, (i: Int) => -i))
    }
    check("lengthCompare")(xs => Array(-1, 0, 1, 5, 6).map(n => xs.lengthCompare(n).sign))
    check("sizeCompare") { xs =>
      row(xs.sizeCompare(List(1)).sign, xs.sizeCompare(Vector(1)).sign, xs.lengthCompare(Set(1, 2)).sign)
    }
    check("sizeIs") { xs =>
      row(xs.sizeIs < 1, xs.sizeIs <= 1, xs.sizeIs == 1, xs.lengthIs != 1, xs.lengthIs >= 1, xs.lengthIs > 1)
    }
    check("predicates") { xs =>
      row(xs.forall(_ < 6), xs.exists(_ > 4), xs.count(_ == 1), xs.find(_ > 3), xs.findLast(_ < 5))
    }
    check("contains") { xs =>
      row(xs.contains(4), xs.contains(4L), xs.contains("4"), xs.containsSlice(List(1, 4)), xs.containsSlice(Nil))
    }
    check("indexOf")(xs => row(xs.indexOf(1), xs.indexOf(1, 2), xs.indexOf(1, -3), xs.indexOf(1, 9), xs.indexOf(7)))
    check("lastIndexOf") { xs =>
      row(xs.lastIndexOf(1), xs.lastIndexOf(1, 2), xs.lastIndexOf(1, -3), xs.lastIndexOf(1, 9), xs.lastIndexOf(7))
    }
    check("indexWhere") { xs =>
      row(xs.indexWhere(_ > 3), xs.indexWhere(_ > 3, 3), xs.lastIndexWhere(_ < 4), xs.lastIndexWhere(_ < 4, 2))
    }
    check("indexOfSlice") { xs =>
      row(xs.indexOfSlice(List(1, 5)), xs.indexOfSlice(List(1), 2), xs.indexOfSlice(Nil), xs.indexOfSlice(List(1, 1)))
    }
    check("lastIndexOfSlice") { xs =>
      row(xs.lastIndexOfSlice(List(1)), xs.lastIndexOfSlice(List(1), 2), xs.lastIndexOfSlice(Nil), xs.lastIndexOfSlice(Nil, -1))
    }
    check("segmentLength")(xs => row(xs.segmentLength(_ < 5), xs.segmentLength(_ < 5, 1), xs.segmentLength(_ < 5, 9)))
    check("startsWith") { xs =>
      row(xs.startsWith(List(3, 1)), xs.startsWith(List(1, 5), 3), xs.startsWith(Nil), xs.startsWith(List(7, 7)))
    }
    check("endsWith") { xs =>
      row(xs.endsWith(List(1, 5)), xs.endsWith(Nil), xs.endsWith(List(7, 7)), xs.endsWith(List(7)))
    }
    check("corresponds")(xs => row(xs.corresponds(xs.map(_ + 1))(_ < _), xs.corresponds(Iterator(7L))(_ == _)))
    check("equality") { xs =>
      row(xs == List(3, 1, 4, 1, 5), xs == Vector(7L), xs == Nil, xs == List("7"), xs == Set(7), xs.sameElements(Iterator(7)))
    }
    check("hashCode")(xs => row(xs.hashCode, xs.sorted.distinct.hashCode, xs.indices.hashCode, xs.take(2).hashCode))
    check("search")(xs => row(xs.sorted.search(4), xs.sorted.search(2), xs.sorted.search(9), xs.sorted.search(5, 1, 3)))
    check("folds") { xs =>
      row(xs.foldLeft("z")(_ + _), xs.foldRight("z")((x, s) => s + x), xs.fold(1)(_ * _), xs.sum, xs.product)
    }
    check("reduceLeft")(xs => (xs.reduceLeft(_ - _), xs.reduce(_ + _)))
    check("reduceRight")(xs => xs.reduceRight(_ - _))
    check("reduceOption")(xs => row(xs.reduceOption(_ + _), xs.reduceLeftOption(_ - _), xs.reduceRightOption(_ - _)))
    check("min")(xs => (xs.min, xs.min(Ordering.Int.reverse)))
    check("max")(xs => xs.max)
    check("minBy")(xs => xs.minBy(_ % 2))
    check("maxBy")(xs => xs.maxBy(_ % 2))
    check("extreme options")(xs => row(xs.minOption, xs.maxOption, xs.minByOption(-_), xs.maxByOption(-_)))
    check("collectFirst")(xs => xs.collectFirst { case x if x > 3 => x * 0.5 })
    check("mkString") { xs =>
      row(xs.mkString, xs.mkString("-"), xs.mkString("{", ";", "}"), xs.addString(new StringBuilder("b"), "+"))
    }
    check("foreach")(xs => { var s = ""; xs.foreach(s += _); for (x <- xs if x > 1 if x < 5) s += x; s })
    check("copyToArray")(xs => { val a = new Array[Int](4); (xs.copyToArray(a, 2), xs.copyToArray(a, 0, 1), a) })
    check("copyToArray of Any")(xs => { val a = new Array[Any](6); (xs.copyToArray(a), xs.copyToArray(a, 7), a) })
    check("conversions") { xs =>
      Array(xs.toList, xs.toVector, xs.toBuffer, xs.toSet, xs.zipWithIndex.toMap, xs.to(mutable.ListBuffer)).map(_.mkString(" "))
    }
    check("toArray")(xs => (xs.toArray, xs.toArray[Any], xs.to(Array)))
    check("toSeq")(xs => (xs.toSeq, xs.toIndexedSeq))
    check("iterators")(xs => (xs.iterator, xs.reverseIterator, xs.iterator.slice(1, 3)))
    check("patterns") { xs =>
      xs match { case a +: b +: rest :+ z => (a + b, rest, z); case collection.Seq(a, rest @ _*) => (a, rest.size); case _ => "none" }
    }
  }
}
