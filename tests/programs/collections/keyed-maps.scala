// Checks the maps for one kind of key, MultiMap, TreeSeqMap's two orders, and the merging of hash maps.
import scala.collection.immutable.{HashMap, IntMap, LongMap, SeqMap, TreeSeqMap, VectorMap}
import scala.collection.mutable
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    val a = IntMap(-1 -> "a", 5 -> "b", 0 -> "c", Int.MinValue -> "d")
    val b = IntMap(5 -> "x", 6 -> "y")
    show("IntMap", a, a.firstKey, a.lastKey, a + (1 -> "e"), a.updateWith[String](5, "z", _ + _), a.map { case (k, v) => (k / 2, v) })
    show("  pairs", a.unionWith[String](b, (k, x, y) => x + k + y), a.intersectionWith[String, Int](b, (k, _, _) => k), a.intersection(b))
    show("  more", a.modifyOrRemove((k, v) => if (k < 0) None else Some(v * 2)), List(1 -> 2).to(IntMap), attempt(IntMap.empty[Int].firstKey))
    show("LongMap", LongMap(-1L -> 1, (1L << 40) -> 2, 0L -> 3).removed(0L), LongMap.singleton(1L, 2) ++ List(2L -> 3))

    val longs = mutable.LongMap(1L -> 10, (1L << 40) -> 20)
    longs(0L) = 5
    longs.transformValuesInPlace(_ + 1)
    show("mutable.LongMap", longs.toList.sorted, longs.getOrElseUpdate(7L, 0), attempt(longs(2L)), longs.mapValuesNow(_ * 2)(1L), longs.filter(_._1 == 1L))
    show("  default", mutable.LongMap.withDefault[Long](-_).apply(4L), mutable.LongMap.fromZip(Array(1L), Array("a")))
    val refs = mutable.AnyRefMap("a" -> "x")
    show("AnyRefMap", refs, refs.getOrNull("b"), attempt(refs("b")), refs.updated("a", 1))

    val multi = new mutable.HashMap[Int, mutable.Set[String]] with mutable.MultiMap[Int, String]
    multi.addBinding(1, "a").addBinding(1, "b").addBinding(2, "c").removeBinding(2, "c")
    show("MultiMap", multi, multi.entryExists(1, _ == "b"), multi.entryExists(2, _ => true))

    val arrivals = TreeSeqMap(1 -> 1, 2 -> 2, 3 -> 3)
    show("TreeSeqMap", arrivals.updated(1, 0), arrivals.orderingBy(TreeSeqMap.OrderBy.Modification).updated(1, 0), arrivals.refresh(2))
    show("SeqMap", SeqMap(4 -> 0, 3 -> 0, 2 -> 0, 1 -> 0) + (0 -> 0), VectorMap(2 -> 0, 1 -> 0) - 2 + (2 -> 1))
    show("merged", HashMap(1 -> 1, 2 -> 2).merged(HashMap(2 -> 20, 3 -> 30)) { case ((k, x), (_, y)) => (k, x - y) }, HashMap(1 -> 1).merged(HashMap(1 -> 2))(null))
  }
}
