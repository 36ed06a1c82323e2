// Givens that are found through type constructors, tuples, extensions and themselves.
trait Named[F[_]]:
  def name: String

case class Wrapped[F[_], A](value: F[A])
type Parser[A] = String => Option[A]

given Named[List] with
  def name = "list"
given Named[Parser] with
  def name = "parser"
given reader[R]: Named[[X] =>> R => X] with
  def name = "reader"
given wrapped[F[_]](using inner: Named[F]): Named[[X] =>> Wrapped[F, X]] with
  def name = "wrapped " + inner.name

def nameOf[F[_], A](value: F[A])(using named: Named[F]): String = named.name

class Size[T](val count: Int)
given Size[EmptyTuple] = Size(0)
given longer[H, T <: Tuple](using tail: Size[T]): Size[H *: T] = Size(tail.count + 1)

trait Loop:
  def next: Loop
given loop(using rest: => Loop): Loop with
  def next = rest

extension [T](using order: Ordering[T])(value: T) def atMost(limit: T): T = order.min(value, limit)
extension (numbers: Seq[Int]) def total: Int = numbers.sum

@main def run(): Unit =
  val number: Parser[Int] = _.toIntOption
  println(nameOf(number))
  println(nameOf(Wrapped(List(1))))
  println(summon[Size[(Int, String, Char)]].count)
  val knot = summon[Loop]
  println(knot.next eq knot)
  println(5.atMost(3))
  println(Array(1, 2).total)
