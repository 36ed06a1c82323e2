// What a hash table's order and walks depend on: how it was filled, and what is removed meanwhile.
import scala.collection.{immutable, mutable}
object Main {
  def main(args: Array[String]): Unit = {
    val (first, more) = ((1 to 10).map(_ * 37), (11 to 18).map(_ * 37))
    for (source <- List[Iterable[Int]](more, more.to(immutable.HashSet), more.to(mutable.HashSet), more.to(mutable.LinkedHashSet), more.to(immutable.TreeSet))) {
      val set = mutable.Set.empty[Int] ++= first
      println(set ++= source)
      println(set += 5)
    }
    val (map, set) = (first.zipWithIndex.to(mutable.LinkedHashMap), first.to(mutable.LinkedHashSet))
    for (entry <- map if entry._2 % 2 == 0) map -= entry._1
    for (key <- set if key % 2 == 0) set -= key
    println((map, set))
    println(mutable.Map(1702 -> 1, 3256 -> 1, 3145 -> 1).withDefaultValue(0).map(entry => entry))
  }
}
