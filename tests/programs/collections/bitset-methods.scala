// Checks what bit sets have beyond other sorted sets.
import scala.collection.immutable.BitSet
import scala.collection.mutable
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    val a = BitSet(0, 63, 64, 200)
    val b = BitSet(1, 63, 127)
    show("algebra", a | b, a & b, a ^ b, a &~ b, b &~ a, a ++ List(5), (a & b).subsetOf(a), a.subsetOf(b), a - 200 == BitSet(0, 63, 64))
    show("maps", a.map(_ + 1), a.map(_.toString), a.flatMap(x => List(x, 2)), a.collect { case x if x > 63 => x - 60 }, a.filter(_ % 2 == 0))
    show("ranges", a.range(63, 65), a.range(-5, 1), a.rangeFrom(64), a.rangeUntil(64), a.rangeTo(64), a.iteratorFrom(-1).toList, a.last, a.size)
    show("masks", a.toBitMask.toList, (a - 200).toBitMask.toList, BitSet.fromBitMask(Array(5L, 1L)), BitSet.empty.toBitMask.toList)
    show("negative", a(-1), attempt(a + -1), attempt(a - -1), attempt(BitSet(-1)), attempt(mutable.BitSet(1) -= -1))
    val m = mutable.BitSet(3, 130)
    val frozen = m.toImmutable
    show("in place", (m |= a).toString, (m &= BitSet(0, 3, 64, 200)).toString, (m ^= b).toString, (m &~= a).toString, frozen, m.toBitMask.length)
    show("factories", List(3, 1).to(BitSet), List(3, 1).to(mutable.BitSet), new mutable.BitSet(129).toBitMask.length, BitSet.fill(2)(7))
    val sieve = mutable.BitSet.fromSpecific(2 until 100)
    for (p <- 2 until 10 if sieve(p)) sieve --= p * p until 100 by p
    show("primes", sieve)
  }
}
