import scala.annotation.tailrec

class Upcast[T]:
  val widen: [U <: T] => U => T = [U <: T] => (value: U) => value

def first[T](unused: T): [U <: T] => List[U] => U = [U <: T] => (values: List[U]) => values.head

// Neither a value class nor a given instance can be extended.
class Countdown(val n: Int) extends AnyVal:
  @tailrec def end: Int = if n == 0 then 0 else Countdown(n - 1).end

trait Steps:
  def from(n: Int): Int

given steps[T]: Steps with
  @tailrec def from(n: Int): Int = if n == 0 then 0 else from(n - 1)

@main def run(): Unit =
  println(Upcast[CharSequence]().widen("abc").length)
  println(first(Option(1))(List(Some(2))).value)
  println(Countdown(20000).end + steps[Int].from(20000))
