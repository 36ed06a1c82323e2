import scala.collection.mutable.ArrayBuffer

// An alias is no term.
type Range = (Int, Int)
type Map = Array[Array[Char]]

// The library has internal members of these names.
def matches(n: Int) = n % 2 == 0

class Evens(var n: Int) extends Iterator[Int]:
  def hasNext = n < 5
  def next() = { n += 1; if matches(n) then n else 0 }

class Journal extends ArrayBuffer[Int]:
  var changes = "none"
  def record(n: Int) = { this += n; changes = s"added $n" }

@main def run(): Unit =
  println(Range(0, 2).toList)
  println(Map(1 -> 2))
  println(Evens(0).toList)
  val journal = Journal()
  journal.record(1)
  println(journal.changes + " to " + journal.toList)
