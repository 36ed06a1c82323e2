// An expansion evaluates what the call would, and can use whatever its definition can.
import scala.annotation.tailrec

def noisy[A](label: String, value: A): A = { print(label); value }

inline def three(byValue: Int, byName: => Int, inline each: Int): Int = each + each + byName + byName + byValue + byValue
inline def ignore(x: Int, inline y: Int): Unit = ()
inline def unless(c: Boolean)(inline body: Int): Int = if c then 0 else body
inline def bothWays(inline f: Int => Int): List[Int] = List(1).map(f) ++ List(2).map(f)
inline def total(xs: Int*): Int = xs.sum

object Lazily:
  println("initialized")
  private var calls = 0
  inline def constant = 7
  inline def next(): Int = { calls += 1; calls }

class Outer(secret: Int):
  class Inner[A](own: A):
    inline def reveal: String = s"$secret $own"

abstract class Shape:
  def sides: Int
  def describe: String = "shape"

class Square extends Shape:
  inline def sides = 4
  override inline def describe = inline if sides > 3 then "polygon" else "triangle"

trait Sized:
  inline def size: Int
  inline def isLarge = inline if size > 10 then "large" else "small"

object Big extends Sized:
  inline def size = 100

inline def counter[A](start: A, inline step: A => A): Iterator[A] =
  class State(val current: A)
  object seen { var count = 0 }
  lazy val first = State(start)
  def advance(state: State): State = State(step(state.current))
  new Iterator[A]:
    private var state = first
    def hasNext = seen.count < 3
    def next() = state.current match
      case value => seen.count += 1; state = advance(state); value

@tailrec def countDown(n: Int): Int = unless(n == 0)(countDown(n - 1))

def firstEven(xs: List[Int]): Int =
  for x <- xs do unless(x % 2 == 1)(return x)
  -1

case class Defaults(n: Int = Big.size)

@main def test(): Unit =
  println(three(noisy("v", 1), noisy("n", 10), noisy("i", 100)))
  ignore(noisy("kept", 1), noisy("dropped", 2))
  println()
  var offset = 0
  println(bothWays { x => val y = x * 10; offset += 1; y + offset })
  println(total() + total(1, 2) + total(List(3, 4)*))
  println(Lazily.constant)
  println(Lazily.next() + Lazily.next())
  val outer = Outer(42)
  println(noisy("receiver ", outer.Inner(1.5)).reveal)
  val shape: Shape = Square()
  println(s"${Square().describe} ${shape.describe} ${shape.sides} ${Big.isLarge}")
  println(counter(1, _ * 3).toList ++ counter("a", _ + "b"))
  println(countDown(1000000))
  println(firstEven(List(1, 4, 6)))
  inline def shifted(x: Int) = x + offset
  println(List(1, 2).map(shifted))
  println(Defaults())
