// Checks MurmurHash3, and the hash codes of products.
import scala.util.hashing.{MurmurHash3, byteswap32}
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  case class Empty()
  case class Point(x: Int, y: Double)
  def main(args: Array[String]): Unit = {
    show("products")(List(Empty(), Point(1, 2.5), (1, "a"), (1L, 2, 'c'), Some(1), None, Left(()), Symbol("s")).map(_.hashCode))
    show("strings")(List("", "a", "ab", "abc").map(s => MurmurHash3.stringHash(s)))
    show("bytes")((0 to 5).map(n => MurmurHash3.bytesHash(Array.tabulate(n)(i => (i * 100).toByte))))
    for (xs <- List(Nil, List(7), List(7, 7), List(7, 7, 7), List(1, 3), List(1, 3, 5), List(1, 3, 6)))
      show(xs.toString)(List(MurmurHash3.seqHash(xs), MurmurHash3.orderedHash(xs), MurmurHash3.unorderedHash(xs), MurmurHash3.arrayHash(xs.toArray)))
    show("collections")(List(MurmurHash3.setHash(Set(1, 2)), MurmurHash3.mapHash(Map(1 -> "a")), MurmurHash3.mapHash(Map.empty[Int, Int]), byteswap32(12345)))
    show("numbers")(List[Any](3e9, 3e9f, 1e30f, 0.5, Float.NaN, 2147483648.0, 9.223372036854775807e18, -1L).map(_.##))
  }
}
