// Checks that a user's class gets the whole of Set or Map from the few methods that it must define.
import scala.collection.mutable
final class Evens(limit: Int) extends Set[Int] {
  def contains(x: Int): Boolean = x >= 0 && x < limit && x % 2 == 0
  def iterator: Iterator[Int] = Iterator.range(0, limit, 2)
  def incl(x: Int): Set[Int] = iterator.toSet + x
  def excl(x: Int): Set[Int] = iterator.toSet - x
}
final class Assoc[K, +V](entries: List[(K, V)]) extends Map[K, V] {
  def get(key: K): Option[V] = entries.find(_._1 == key).map(_._2)
  def iterator: Iterator[(K, V)] = entries.iterator
  def removed(key: K): Assoc[K, V] = new Assoc(entries.filter(_._1 != key))
  def updated[W >: V](key: K, value: W): Assoc[K, W] = new Assoc((key, value) :: removed(key).toList)
}
final class Logged[K, V] extends mutable.Map[K, V] {
  private val table = mutable.LinkedHashMap.empty[K, V]
  val log = mutable.ListBuffer.empty[String]
  def get(key: K): Option[V] = table.get(key)
  def iterator: Iterator[(K, V)] = table.iterator
  def addOne(entry: (K, V)): this.type = { log += "+" + entry._1; table += entry; this }
  def subtractOne(key: K): this.type = { log += "-" + key; table -= key; this }
}
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    val evens = new Evens(7)
    show("set", evens, evens.size, evens - 2, evens.map(_ / 4), evens & Set(2, 3), evens == Set(0, 2, 4, 6), evens == Set(0L, 2L, 4L, 6L))
    val assoc = new Assoc(List(1 -> "a")) + (2 -> "b")
    show("map", assoc, assoc(1), attempt(assoc(3)), assoc -- List(1), assoc.keySet, assoc.transform((k, _) => k), assoc == Map(1 -> "a", 2 -> "b"))
    val logged = new Logged[String, Int]
    logged("a") = 1
    logged.getOrElseUpdate("b", 2)
    logged.updateWith("a")(_ => None)
    logged ++= List("c" -> 3)
    logged.filterInPlace((_, v) => v > 2)
    show("mutable", logged.toString, { logged.clear(); logged.log })
    val squares = new mutable.HashMap[Int, Int] { override def default(key: Int): Int = key * key }
    val shouting = new mutable.HashMap[String, Int] { override def get(key: String): Option[Int] = super.get(key.toUpperCase) }
    shouting("A") = 1
    show("subclasses", squares(9), squares.get(9), shouting.getOrElse("a", 0), shouting.getOrElseUpdate("a", 2), shouting)
    val memo = mutable.Map.empty[Int, Long]
    def fib(n: Int): Long = if (n < 2) n else memo.getOrElseUpdate(n, fib(n - 1) + fib(n - 2))
    show("memo", fib(80), memo.size)
  }
}
