// Calls the methods that all maps share on each kind of map, and checks the kind and order of each result.
import scala.collection.immutable.{HashMap, IntMap, ListMap, SeqMap, TreeMap, TreeSeqMap, VectorMap}
import scala.collection.mutable
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def exercise(m: collection.Map[Int, String]): Unit = {
    val none = m.filter(_ => false)
    show(m.toString, m.size, m(3), m.get(1), m.get(2), m.getOrElse(2, 0), m.contains(70), m.isDefinedAt(2), attempt(m(2)), m.hashCode)
    show("  sides", m.keys, m.keySet, m.values, m.keysIterator.toList, m.valuesIterator.toList, m.unzip, m.mkString("<", ";", ">"))
    show("  parts", m.head, m.last, m.tail, m.init, m.take(2), m.partition(_._1 > 2), m.filterNot(_._1 == 1), m.groupBy(_._1 % 2))
    show("  maps", m.map { case (k, v) => (v, k) }, m.map(_._1), m.flatMap(e => List(e, 0 -> "z")), m.collect { case (3, v) => (v, v) })
    show("  more", m ++ List(3 -> 0, 9 -> 9), for ((k, v) <- m if k > 1) yield (k + 1, v), m.maxBy(_._2), m.toMap, m.toList)
    show("  functions", List(1, 2, 3).collect(m), m.lift(1), m.applyOrElse(2, (k: Int) => "no " + k), m == Map(1 -> "c", 3 -> "a", 70 -> "b"))
    show("  empty", none, attempt(none.head), attempt(none.last), attempt(none.tail), attempt(none.init), none.lastOption)
  }

  def main(args: Array[String]): Unit = {
    val pairs = List(3 -> "a", 70 -> "b", 1 -> "c")
    def immutables = List[Map[Int, String]](
      Map.from(pairs), HashMap.from(pairs), ListMap.from(pairs), TreeMap.from(pairs), SeqMap.from(pairs), VectorMap.from(pairs),
      TreeSeqMap.from(pairs), IntMap.from(pairs), Map.from(pairs).withDefaultValue("d"), TreeMap.from(pairs).withDefault(_.toString))
    def mutables = List[mutable.Map[Int, String]](
      mutable.Map.from(pairs), mutable.LinkedHashMap.from(pairs), mutable.TreeMap.from(pairs),
      mutable.Map.from(pairs).withDefaultValue("d"), mutable.TreeMap.from(pairs).withDefault(_.toString))
    immutables.foreach(exercise)
    mutables.foreach(exercise)

    for (m <- immutables) {
      show("immutable", m + (3 -> 1.5), m.updated(5, "e").updated(4, "f"), m - 3, m - 2, m -- List(1, 70), attempt((m - 3)(3)))
      show("  then", m.updatedWith(3)(_.map(_ * 2)), m.updatedWith(3)(_ => None), m.updatedWith[Any](2)(_ => Some(2)), m.transform((k, v) => v + k))
    }
    for (m <- mutables) {
      val copy = m.clone()
      m(5) = "e"
      m(5) += "f"
      show("mutable", m.put(1, "x"), m.put(2, "y"), m.remove(3), m.remove(3), m.getOrElseUpdate(2, "no"), m.getOrElseUpdate(6, "yes"), m.toString)
      show("  then", m.updateWith(1)(_.map(_ * 2)), m.updateWith(2)(_ => None), m.updateWith(8)(_ => Some("n")), (m += (9 -> "i") -= 5).toString)
      show("  in place", m.mapValuesInPlace((k, v) => v + k).toString, m.filterInPlace((k, _) => k > 6).toString, (m --= List(8)).toString, copy)
      m.foreachEntry((k, v) => print(" " + k + v))
      m.clear()
      println(" " + m)
    }
  }
}
