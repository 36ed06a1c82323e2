// An `inline match` goes by static types and constants, and an `inline if` by constants.
import scala.reflect.ClassTag

inline def kind(x: Any): String = inline x match
  case _: Int          => "int"
  case _: List[Int]    => "ints"
  case _: List[String] => "strings"
  case _: (Long | Char) => "long or char"
  case _               => "unknown"

inline def tagOfElement(xs: Any)(using describe: Describer): String = inline xs match
  case list: List[t] => kind(list.head: t)

class Describer
given Describer = Describer()

inline def name(inline n: Int): String = inline n match
  case 0              => "zero"
  case 1 | 2          => "few"
  case k if k < 0     => "negative"
  case k              => "many " + k

sealed trait Nat
case object Zero extends Nat
case class Succ(previous: Nat) extends Nat

inline def count(inline n: Nat): Int = inline n match
  case Zero    => 0
  case Succ(m) => 1 + count(m)

enum Color:
  case Red, Green

inline def code(c: Color): Int = inline c match
  case Color.Red   => 1
  case Color.Green => 2

inline def sizeOf(t: Tuple): Int = inline t match
  case EmptyTuple     => 0
  case pair: (h *: r) => 1 + sizeOf(pair.tail)

inline def power(x: Long, n: Int): Long =
  inline if n == 0 then 1L
  else inline if n % 2 == 1 then x * power(x, n - 1)
  else power(x * x, n / 2)

inline def sign(inline flip: Boolean, x: Int): Int = inline if flip then -x else if x > 0 then 1 else 0
inline def twice(inline n: Int = 21): Int = inline if n > 0 && !(n > 100) then n * 2 else 0
inline def holds(inline test: Int => Boolean): String = inline if test(3) then "yes" else "no"

inline def is[T](x: Any): Boolean = x.isInstanceOf[T]
inline def only[T](xs: List[Any]): List[T] = xs.collect { case x: T => x }
inline def zeroOf[T]: T = null.asInstanceOf[T]
inline def pairOf[T: ClassTag](x: T): Array[T] = Array(x, x)

@main def test(): Unit =
  val hidden: Any = 1
  println(List(kind(1), kind(hidden), kind(List(1)), kind(List("a")), kind('c'), kind(List(1.5))))
  println(List(tagOfElement(List(1)), tagOfElement(List(List("a")))))
  println(List(name(0), name(1 + 1), name(-4), name(7)))
  println(count(Succ(Succ(Succ(Zero)))))
  println(code(Color.Green))
  println(sizeOf((1, "b", 3.0)))
  println(power(3, 13))
  println(List(sign(true, 5), sign(false, hidden.hashCode), twice(), twice(200)))
  println(holds(_ > 2) + " " + holds(n => n * n == 10))
  println(List(is[String]("s"), is[String](1), is[Int | String](hidden), is[Double](1), is[2](hidden)))
  println(only[String](List(1, "a", 2.0, "b")))
  println(zeroOf[Int] + zeroOf[Double])
  println(pairOf(1.5).getClass.getSimpleName)
