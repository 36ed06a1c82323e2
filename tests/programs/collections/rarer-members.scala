// Steppers, the classes of views, IsMap, the rarer maps, and zipped pairs.
import scala.collection._
import scala.collection.generic.{IsIterable, IsMap}

object Main {
  def keysOf[Repr](repr: Repr)(implicit isMap: IsMap[Repr]): String = isMap(repr).keys.mkString(",")
  def sizeOf[Repr](repr: Repr)(implicit isIterable: IsIterable[Repr]): Int = isIterable(repr).size

  def main(args: Array[String]): Unit = {
    val ints: IntStepper = Vector(1, 2, 3).stepper
    while (ints.hasStep) print(ints.nextStep() + 1)
    val words: AnyStepper[String] = List("a", "b").stepper
    val doubles: DoubleStepper = Array(1.5f).stepper
    println((words.iterator.toList, doubles.nextStep(), "a😀".codePointStepper.iterator.toList, "ab".charStepper.nextStep()))
    println((Map(1L -> "a").keyStepper.nextStep(), Map(1L -> "a").valueStepper.iterator.toList))
    val whole = Vector.range(0, 100).stepper
    val front = whole.trySplit()
    println((front.iterator ++ whole.iterator).sameElements(0 until 100))

    val xs = List(1, 2, 3, 2)
    for (view <- List(new View.Take(xs, 2), new View.Drop(xs, 2), new View.TakeRight(xs, 1), new View.DropRight(xs, 1),
        new View.TakeWhile(xs, (x: Int) => x < 3), new View.DropWhile(xs, (x: Int) => x < 3), new View.PadTo(xs, 5, 0),
        new View.DistinctBy(xs, (x: Int) => x), new View.Updated(xs, 1, 9), new View.ZipWithIndex(xs), new SeqView.Id(xs),
        new View.ScanLeft(xs, 0, (a: Int, b: Int) => a + b), new View.ZipAll(xs, "a": Seq[Char], 0, '-')))
      println(view.toString + " " + view.toList)
    val groups: Iterator[Int]#GroupedIterator[Int] = xs.iterator.grouped(3)
    println(groups.withPadding(0).toList)

    println(List(keysOf(Map(1 -> 2)), keysOf(immutable.TreeMap("a" -> 1)), keysOf(Map(3 -> 4).view), keysOf(immutable.IntMap(5 -> 6))))
    println(List(sizeOf(Map(1 -> 2)), sizeOf(BitSet(1, 2)), sizeOf("abc"), sizeOf(mutable.LongMap(1L -> 1))))

    val map = mutable.ListMap.empty[Int, String]
    for (key <- 1 to 6) { map(key) = "v"; print(map.keys.mkString + " ") }
    map(3) = "w"
    println(map)
    map -= 5
    println(map)
    map -= 99
    println((map, map.size, map.get(3), map.map { case (k, v) => (v, k) }))
    val weak = mutable.WeakHashMap("key" -> 1)
    println((weak.getOrElseUpdate("other", 2), weak.remove("other"), weak))

    val pair = (List(1, 2, 3), Array("a", "b"))
    println((pair.zipped.map((n, s) => s * n), pair.zipped.forall((n, _) => n < 3), pair.zipped.filter((n, _) => n > 1)._1))
    println(pair.zipped.toList)
  }
}
