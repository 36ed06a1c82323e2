// Checks that map views, key sets and values compute nothing until asked, and follow a mutable map.
import scala.collection.{MapView, mutable}
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    var calls = 0
    val source = mutable.LinkedHashMap(2 -> 20, 1 -> 10, 3 -> 30)
    val doubled = source.view.mapValues { v => calls += 1; v * 2 }
    show("lazy", doubled, doubled.size, calls, doubled(1), doubled.get(9), calls, doubled.toMap, calls, attempt(doubled(9)))
    val odd = source.view.filterKeys(_ % 2 == 1)
    val keys = source.keySet
    val values = source.values
    source(5) = 50
    source -= 1
    show("live", odd.toList, odd.get(2), odd.contains(5), keys, keys(1), values, values.sum, doubled.mkString(","))
    val (small, large) = source.view.partition(_._2 < 30)
    show("filters", small.toMap, large.get(2), large.get(3), source.view.filterNot(_._1 == 2).keySet, small.isEmpty)
    show("stages", odd.keys, odd.keys.toList, odd.values.toList, odd.map(_.swap).toList, odd.map(_._1).toList, (odd ++ List(0 -> 0)).toList)
    show("guards", (for ((k, v) <- odd if k > 3) yield (v, k)).toList, odd.collect { case (3, v) => (v, v) }.toList)
    val tapped = source.view.tapEach(_ => calls += 100)
    show("tap", tapped.get(2), tapped.get(0), calls, MapView(1 -> 2).toList, MapView.empty[Int, Int].size)
    show("counts", "abracadabra".groupBy(identity).view.mapValues(_.length).toMap, odd.to(collection.immutable.SortedMap))
  }
}
