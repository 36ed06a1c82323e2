// Makes random changes to each kind of buffer and to a List, and compares them. Then compares sorting, slice
// search, permutations and combinations with their plain definitions.
import scala.collection.mutable
import scala.util.Random

object Main {
  def exercise[A](buffer: mutable.Buffer[A], element: Int => A): Unit = {
    val random = new Random(1)
    var model = List.empty[A]
    var snapshots = List.empty[(List[A], List[A])]
    var failures = 0
    for (step <- 1 to 300) {
      val x = element(step)
      val fresh = List.tabulate(random.nextInt(6))(i => element(step + i))
      val at = random.nextInt(model.length + 1)
      val count = random.nextInt(math.min(model.length - at, 8) + 1)
      val (front, back) = model.splitAt(at)
      random.nextInt(9) match {
        case 0 => buffer += x; model = model :+ x
        case 1 => x +=: buffer; model = x :: model
        case 2 => buffer.insert(at, x); model = front ::: x :: back
        case 3 => buffer.insertAll(at, fresh); model = front ::: fresh ::: back
        case 4 => buffer.remove(at, count); model = front ::: back.drop(count)
        case 5 => buffer.patchInPlace(at, fresh, count); model = front ::: fresh ::: back.drop(count)
        case 6 => if (back.nonEmpty) { buffer(at) = x; model = front ::: x :: back.tail }
        case 7 => buffer.dropInPlace(1).appendAll(fresh.toVector); model = model.drop(1) ::: fresh
        case _ => snapshots ::= ((buffer.toList, model))
      }
      if (buffer.length != model.length || buffer != model || buffer.lastOption != model.lastOption) failures += 1
    }
    failures += snapshots.count(pair => pair._1 != pair._2)
    println(s"${buffer.take(2)} of ${buffer.length}: $failures failures")
  }

  def algorithms(): Unit = {
    val random = new Random(2)
    def digits(limit: Int, base: Int): List[Int] = List.fill(random.nextInt(limit))(random.nextInt(base))
    def report(label: String)(holds: => Boolean): Unit = println(label + ": " + (1 to 25).count(_ => holds) + " of 25")

    report("stable sort") {
      val rows = digits(100, 6).zipWithIndex
      rows.sortBy(_._1) == (0 until 6).flatMap(key => rows.filter(_._1 == key))
    }
    report("slice search") {
      val text = digits(30, 2)
      val pattern = 1 :: digits(5, 2)
      val places = text.indices.filter(i => text.drop(i).take(pattern.length) == pattern)
      text.indexOfSlice(pattern) == places.headOption.getOrElse(-1) && text.lastIndexOfSlice(pattern) == places.lastOption.getOrElse(-1)
    }
    report("permutations") {
      def all(xs: List[Int]): List[List[Int]] = if (xs.isEmpty) List(Nil) else xs.distinct.flatMap(x => all(xs.diff(List(x))).map(x :: _))
      val xs = digits(5, 3).sorted
      xs.permutations.toList == all(xs)
    }
    report("combinations") {
      def all(xs: List[Int], n: Int): List[List[Int]] =
        if (n == 0) List(Nil) else if (xs.isEmpty) Nil else all(xs.tail, n - 1).map(xs.head :: _) ::: all(xs.tail, n)
      val xs = digits(7, 4).sorted
      val n = random.nextInt(4)
      xs.combinations(n).toList == all(xs, n).distinct
    }
  }

  def main(args: Array[String]): Unit = {
    exercise(mutable.ArrayBuffer.empty[Int], i => i)
    exercise(mutable.ListBuffer.empty[Double], _ * 0.5)
    exercise(mutable.ArrayDeque.empty[Long], _.toLong)
    exercise(mutable.Queue.empty[String], "s" + _)
    exercise(mutable.UnrolledBuffer.empty[Char], i => ('a' + i % 26).toChar)
    algorithms()
  }
}
