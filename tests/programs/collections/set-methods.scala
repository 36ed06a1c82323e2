// Calls the methods that all sets share on each kind of set, and checks the kind and order of each result.
import scala.collection.immutable.{BitSet, HashMap, HashSet, ListMap, ListSet, TreeMap, TreeSet}
import scala.collection.mutable
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def exercise(s: collection.Set[Int]): Unit = {
    val none = s.filter(_ => false)
    show(s.toString, s.size, s.isEmpty, s(3), s.contains(4), s.head, s.last, s.min, s.max, s.sum, s.hashCode, s.empty)
    show("  algebra", s ++ List(9, 8), s | Set(1, 4), s & Set(1, 70, 5), s &~ Set(1), s.subsetOf(s), s.subsetOf(Set(1)))
    show("  parts", s.tail, s.init, s.take(2), s.drop(2), s.slice(1, 2), s.takeRight(1), s.partition(_ > 2), s.span(_ != 1))
    show("  maps", s.map(_ % 2), s.flatMap(x => List(x, 0)), s.collect { case 3 => "c" }, for (x <- s if x > 1) yield x + 1)
    show("  groups", s.groupBy(_ % 2), s.grouped(2).toList, s.subsets(2).toList, s.subsets().size, s.zipWithIndex)
    show("  others", s.toSet, s.toList, s.view.map(_ + 1).toList, List(1, 2, 3).filter(s), s == Set(1, 3, 70), Set(1, 3) == s)
    show("  empty", none, attempt(none.head), attempt(none.last), attempt(none.tail), attempt(none.max), none.headOption)
  }

  def main(args: Array[String]): Unit = {
    val xs = List(3, 70, 1)
    val pairs = xs.map(x => (x, "v"))
    val kinds = List[collection.Set[Int]](
      Set.from(xs), HashSet.from(xs), ListSet.from(xs), TreeSet.from(xs), BitSet.fromSpecific(xs),
      mutable.Set.from(xs), mutable.LinkedHashSet.from(xs), mutable.TreeSet.from(xs), mutable.BitSet.fromSpecific(xs),
      Map.from(pairs).keySet, HashMap.from(pairs).keySet, ListMap.from(pairs).keySet, TreeMap.from(pairs).keySet,
      mutable.Map.from(pairs).keySet, mutable.LinkedHashMap.from(pairs).keySet, mutable.TreeMap.from(pairs).keySet)
    kinds.foreach(exercise)

    for (s <- List[Set[Int]](Set(4, 3, 2, 1), HashSet(4, 3), ListSet(4, 3), TreeSet(4, 3), BitSet(4, 3), HashMap(4 -> 0, 3 -> 0).keySet))
      show("immutable", s + 4, s + 9, s - 3, s - 9, s -- List(4, 2), s.incl(0).excl(4), s.removedAll(s), s.toSet[Any] + "x")

    for (s <- List[mutable.Set[Int]](mutable.Set(4, 3), mutable.LinkedHashSet(4, 3), mutable.TreeSet(4, 3), mutable.BitSet(4, 3))) {
      val copy = s.clone()
      s(20) = true
      s(3) = false
      show("mutable", s.add(1), s.add(1), s.remove(4), s.remove(4), (s ++= List(7, 8, 9)).toString, (s --= List(8, 0)).toString)
      show("  then", s.filterInPlace(_ != 7).toString, (s += 2 -= 1).toString, (s --= s).toString, copy.toString, { copy.clear(); copy })
    }
  }
}
