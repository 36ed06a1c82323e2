// Which collections are the same object, which classes they show, and sets that meet elements of other types.
import scala.collection.immutable._
import scala.collection.mutable

object Main {
  def show(label: String, value: => Any): Unit =
    println(label + ": " + (try value catch { case e: Exception => e.getClass.getName }))

  class Ones extends AbstractSet[Int] {
    def contains(x: Int) = x == 1
    def iterator = Iterator(1)
    def incl(x: Int) = this
    def excl(x: Int) = this
  }

  class Only[A](x: A) extends AbstractSet[A] {
    def contains(y: A) = x == y
    def iterator = Iterator(x)
    def incl(y: A) = this
    def excl(y: A) = this
  }

  def main(args: Array[String]): Unit = {
    show("empty", List(Set.empty[Int] eq Set[Int](), Map.empty[Int, Int] eq Map[Int, Int](), (Set(1) - 1) eq Set.empty[Int],
      (Map(1 -> 2) - 1) eq Map.empty[Int, Int], Set("a").filter(_ => false) eq Set.empty[String],
      (ListMap(1 -> 1) - 1) eq ListMap.empty[Int, Int], (ListSet(1) - 1) eq ListSet.empty[Int],
      HashSet.empty[Long] eq HashSet.empty[Long], HashMap.empty[Long, String] eq HashMap.empty[Long, String]))

    val large = (1 to 6).toSet
    for (set <- List[Set[Int]](Set(1), large, HashSet(1), ListSet(1, 2), TreeSet(1), BitSet(1), Map(1 -> 2).keySet,
        large.map(_ -> 0).toMap.keySet)) {
      val wide = set.toSet[Any]
      show("widened " + set, wide eq set)
      show(" added", List(wide + "a", wide + 1L, wide + 1.5 + 7, wide + null, wide - "a", wide - 1L))
      show(" bulk", List(wide ++ List("a", 9), wide ++ HashSet("a"), wide ++ List(8), wide -- List("a", 1.0), wide -- HashSet(1L)))
      show(" asked", List(wide("a"), wide(1L), wide(1.5), wide.subsetOf(HashSet(1L, 2L)), wide & HashSet(1L), wide &~ Set("a")))
    }

    show("numeric keys", List[Any](Set(1L) == new Ones, new Ones == Set(1L), Set(1L) == new Only(1), TreeSet(1) == TreeSet(1L),
      HashSet(1) == HashSet(1L), mutable.Set(1) == Set(1.0), Set(1L) == TreeSet(1), TreeMap(1 -> 1) == TreeMap(1L -> 1),
      Map(1 -> 1) == mutable.Map(1L -> 1L), Set("a") == BitSet(1), Map(1L -> 1) == IntMap(1 -> 1)))

    for (value <- List[Any]((1, 1), (1L, 2.0), ('a', true), (1, "a"), (1f, 1), (1, 1, 1), Tuple1(1), Tuple1('a'), Set(), Set(1),
        Set(1, 2, 3, 4), large, Map(), Map(1 -> 2, 2 -> 3), SeqMap(1 -> 1), Vector(), Vector(1), Vector.fill(33)(0),
        Vector.fill(1025)(0), BitSet(), BitSet(64), BitSet(200), ArraySeq(1), ArraySeq("a"), ArraySeq(1).map(_ + 1),
        ArraySeq(1.0, 2.0).drop(1), Array('a').toSeq, Array(1L): mutable.Seq[Long], mutable.ArraySeq(true)))
      println(value.getClass.getName + " " + value.getClass.getSimpleName + " " + value.getClass.isInstance(value))
    show("variants", List((1, 1).getClass == (2, 2).getClass, (1, 1).getClass.getSuperclass, (1, 1).getClass.isInstance(("a", 1)),
      classOf[(_, _)].isAssignableFrom((1, 1).getClass)))
    println((1 -> 2).getClass)
    println(try { (1, 2) match { case (0, _) => "" } } catch { case e: MatchError => e.getMessage })

    def kind(xs: Int*) = xs match {
      case ints: ArraySeq.ofInt => ints.unsafeArray.sum
      case _ => -1
    }
    show("array classes", List(kind(1, 2), kind(List(1): _*), new ArraySeq.ofRef(Array("a")), new mutable.ArraySeq.ofInt(Array(1)).array(0)))
  }
}
