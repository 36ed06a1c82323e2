import scala.collection.mutable

class Failed
extension [T](result: T | Failed)
  def andThen[U](next: T => U | Failed): U | Failed = result match
    case failed: Failed => failed
    case value          => next(value.asInstanceOf[T])

def same[T](x: T): x.type = x

extension (n: Int) def as[T](using numeric: Numeric[T]): T = numeric.fromInt(n)

trait Lattice[T]:
  def join(left: T, right: => T): T
  def join(all: Iterable[T]): T = all.reduce(join(_, _))
def folded[T](left: T, right: T, f: (T, => T) => T) = f(left, right)

case class Size(width: Int, height: Int):
  def copy(text: String): Size = copy(width = text.toInt)

@main def main(): Unit =
  val order: Ordering[Int] = summon
  println(List(2, 1).sorted(using summon).max(using order.reverse))
  val next: Int => Int = same(_ + 1)
  println(next(1))

  // A receiver's type arguments stay open for the expected type of the call.
  val counts: mutable.Map[String, Long] = mutable.Map().withDefaultValue(0)
  counts("a") += Int.MaxValue
  counts("a") += 1
  val successors: mutable.Map[Int, Int] = mutable.Map.empty.withDefault(n => n + 1)
  val halves: mutable.Buffer[Double] = mutable.Buffer() += 1
  println(s"${counts("a")} ${successors(1)} $halves")

  val start: Int | Failed = 1
  val text: String | Failed = start.andThen(n => if n > 0 then s"n$n" else Failed())
  println(text)

  val sums: Lattice[Int] = (left, right) => left + right
  println(folded(1, 2, sums.join))
  println(Size(1, 2).copy("3"))
  val converted: Double = 3.as
  println(converted)
