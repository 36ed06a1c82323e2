// Checks equality and widening among sets and maps whose keys or values are stored in different ways.
import scala.collection.immutable.{HashMap, HashSet, ListSet, TreeMap, TreeSet}
import scala.collection.mutable
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))
  def same(a: Any, b: Any): String = "" + (a == b) + "/" + (b == a) + "/" + (a.## == b.##)

  def main(args: Array[String]): Unit = {
    show("sets", same(Set(1), Set(1L)), same(Set(1), Set(1.5)), same(Set(97), Set('a')), same(Set(1), Set("1")), same(Set(1), Set[Any](1.0)))
    show("kinds", same(HashSet(1, 2), HashSet(1L, 2L)), same(HashSet(1, 2), HashSet[Any](1, 2L)), same(mutable.Set(1), ListSet(1f)), same(Set(1), List(1)))
    show("sorted", same(TreeSet(1), Set("a")), same(TreeSet("a"), Set(1)), same(TreeSet(1, 2), mutable.Set(2, 1)), same(Set.empty[Int], Set.empty[String]))
    show("maps", same(Map(1 -> 2), Map(1L -> 2.0)), same(Map(1 -> 2), Map(1 -> "2")), same(HashMap(1 -> 2), HashMap(1 -> 2L)), same(TreeMap(1 -> 2), Map("a" -> 2)))
    show("more", same(HashMap(1 -> 2), HashMap(1L -> 2)), same(mutable.Map(1 -> List(1)), Map(1 -> Vector(1L))), same(Map(1 -> null), Map(2 -> null)))
    show("nested", Set(Set(1), Set(2)).contains(HashSet(2)), Map(Map(1 -> 2) -> "found").get(TreeMap(1 -> 2)))

    val ints: Iterable[Any] = (1 to 6).toSet
    show("wider set", ints.toSet + "x", Set(1).toSet[AnyVal] + 2.5, HashSet.from[Any](HashSet(1)) + "x", HashSet[Any]("x") ++ HashSet(1))
    val values: Map[Int, Any] = (1 to 5).map(i => (i, i)).toMap
    show("wider values", values.updated(1, "x"), values ++ HashMap(2 -> 0.5), (Map(1 -> 1): Map[Int, Any]) + (2 -> "x"), TreeMap(1 -> 1).updated(2, "x"))
    show("wider keys", Map(1 -> 1).toMap[Any, Int] + ("x" -> 2), (Map.empty[Any, Int] ++ Map(1 -> 1)) + ("x" -> 2), HashMap.from[Any, Int](HashMap(1 -> 1)).get("x"))
    show("kept key", Map[Any, Int](1 -> 1).updated(1.0, 2), HashMap[Any, Int](1 -> 1) ++ HashMap(1.0 -> 2), mutable.Map[Any, Int](1 -> 1) += (1.0 -> 2))
    show("odd keys", Set(()), Set[String](null) + null, HashSet[String](null, "a")(null), Map(true -> (), false -> ()), Set(0.0, -0.0).size)
  }
}
