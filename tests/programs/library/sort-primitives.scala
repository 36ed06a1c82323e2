// Which comparisons sort an array of primitives, and that an ordering that is not consistent does not stop it.
import scala.collection.mutable
import scala.reflect.ClassTag
import scala.util.Sorting
object Main {
  def check[T: ClassTag](kind: String, of: Int => T): Unit = for (size <- List(7, 31, 32, 75)) {
    val items = Array.tabulate(size)(i => of(i * 37 % 101))
    def traced(sort: Ordering[T] => collection.Seq[T]): String = {
      var trace = 0
      val ord = Ordering.fromLessThan[T] { (a, b) => trace = trace * 31 + (a.## * 101 + b.##); a.## % 5 <= b.## % 5 }
      try sort(ord).hashCode.toHexString + "/" + trace.toHexString catch { case _: IllegalArgumentException => "refused" }
    }
    val sorts = List[Ordering[T] => collection.Seq[T]](
      ord => items.sorted(ord).toSeq,
      ord => mutable.ArraySeq.make(items).sorted(ord),
      ord => mutable.ArraySeq.make(items.clone()).sortInPlace()(ord),
      ord => { val copy = items.clone(); Sorting.stableSort(copy, 1, size)(ord); copy.toSeq },
      ord => items.toVector.sorted(ord))
    println(kind + " " + size + " " + sorts.map(traced).mkString(" "))
  }
  def main(args: Array[String]): Unit = {
    check("Int", i => i)
    check("Char", _.toChar)
    check("Double", _.toDouble)
    check("String", _.toString)
    println((0 until 100).toArray.sortWith(_ % 3 <= _ % 3).take(8).toList)
  }
}
