// Checks ranges, neighbours and orderings of the sorted sets and maps.
import scala.collection.immutable.{BitSet, SortedMap, SortedSet, TreeMap, TreeSet}
import scala.collection.mutable
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    val xs = List(50, 10, 40, 20, 130)
    val pairs = xs.map(x => (x, x / 10))
    for (s <- List[collection.SortedSet[Int]](SortedSet.from(xs), mutable.SortedSet.from(xs), BitSet.fromSpecific(xs), TreeMap.from(pairs).keySet)) {
      show("set", s.firstKey, s.lastKey, s.range(20, 50), s.range(45, 15), s.rangeFrom(21), s.rangeUntil(20), s.rangeTo(40), s.rangeTo(999))
      show("  near", s.minAfter(20), s.minAfter(131), s.maxBefore(20), s.maxBefore(10), s.iteratorFrom(41).toList, s.min(Ordering.Int.reverse))
      show("  maps", s.map(-_), s.flatMap(x => List(x % 3, 7)), s.collect { case x if x > 40 => "n" + x }, s.zip("ab"), for (x <- s if x > 20) yield -x)
      show("  parts", s.takeWhile(_ < 40), s.dropWhile(_ < 40), s.dropRight(2), s.splitAt(1), s.unsorted.map(_ % 3), attempt(s.empty.firstKey))
    }
    for (m <- List[collection.SortedMap[Int, Int]](SortedMap.from(pairs), mutable.SortedMap.from(pairs), TreeMap.from(pairs).withDefaultValue(0))) {
      show("map", m.firstKey, m.lastKey, m.range(20, 50), m.rangeFrom(41), m.rangeUntil(20), m.rangeTo(20), m.keySet.rangeFrom(50))
      show("  near", m.minAfter(21), m.maxBefore(21), m.iteratorFrom(50).toList, m.keysIteratorFrom(41).toList, m.valuesIteratorFrom(0).toList)
      show("  maps", m.map { case (k, v) => (-v, k) }, m.flatMap(e => List(e._1 % 3 -> 0)), for ((k, v) <- m if v > 4) yield (-k, v), m ++ Map(0 -> "z"))
    }

    val caseless = Ordering.by[String, String](_.toLowerCase)
    show("ordering", TreeSet("b", "A", "a")(caseless) + "B", TreeMap("a" -> 1)(caseless).updated("A", 2), TreeSet("a")(caseless)("A"))
    val down = TreeSet(1, 3, 2)(Ordering.Int.reverse)
    show("reversed", down, down.min, down.max, down.range(3, 1), down ++ TreeSet(0, 4), down.filter(_ != 2), down == TreeSet(1, 2, 3), down.to(TreeSet))
    show("unions", TreeMap(1 -> "a", 2 -> "b") ++ TreeMap(2 -> "c", 3 -> "d"), TreeMap(1 -> 1).keySet + 0, TreeSet(1, 2, 3) &~ TreeSet(2))

    val whole = mutable.TreeMap.from(pairs)
    val window = whole.range(15, 45)
    whole(30) = 3
    window(99) = 9
    window -= 20
    show("window", window, window.size, window.get(99), window.head, window.last, window.minAfter(0), window.maxBefore(999), window.rangeFrom(0), whole)

    val builder = TreeSet.newBuilder[Int] ++= List(2, 1)
    val built = builder.result()
    builder.clear()
    show("builder", (builder += 3).result(), built)
  }
}
