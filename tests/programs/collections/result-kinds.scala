// Operations whose result must be of the receiver's own kind, and collections that change or fail during a walk.
import scala.collection.mutable
import scala.util.Try

object Main {
  class Squares extends IndexedSeq[Int] { def length = 3; def apply(i: Int) = i * i }
  class Plain extends collection.Seq[Int] { def length = 2; def apply(i: Int) = 2 - i; def iterator = Iterator(2, 1) }
  class :+:

  def main(args: Array[String]): Unit = {
    for (xs <- List[collection.Seq[Any]](1 to 3, 1L until 4L, new Squares, new Plain))
      println(List(xs.sortBy(-_.##), xs.permutations.next(), xs.combinations(1).next(), xs.updated(0, 9), xs.grouped(2).next(),
        xs.init, xs.distinct))

    val growing = mutable.Set(1, 2, 3)
    for (x <- growing) if (x < 40) growing += x + 10
    val shrinking = mutable.LinkedHashSet(1, 2, 3)
    for (x <- shrinking) shrinking -= x
    val emptied = mutable.Map(1 -> 1, 2 -> 2, 3 -> 3)
    val keys = emptied.keysIterator
    emptied -= keys.next() + 1
    println((growing, shrinking, keys.toList, mutable.LinkedHashSet(1, 2, 3, 4).filterInPlace(_ % 2 == 0)))

    var calls = 0
    def failOnce(x: Int) = { calls += 1; if (calls % 3 == 1) sys.error("once") else x }
    for (list <- List(LazyList(1, 2).flatMap(x => List(failOnce(x))), LazyList(1, 2).collect { case x => failOnce(x) }))
      println((Try(list.head).isFailure, list.toList))

    val wide = BigDecimal("1" * 40)
    println((List(wide).sum, List(wide, BigDecimal(1)).product, Array.newBuilder[Int], Array.newBuilder[String]))
    println(List[Any](List(1), new :+:, Nil, new Plain).map(_.getClass.getSimpleName))
  }
}
