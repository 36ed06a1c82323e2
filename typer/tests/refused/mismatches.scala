val x: Int = "one"
-----
val x: Int = 1L
-----
val x: Int = null
-----
val x: Byte = 128
-----
val x = 3000000000
-----
def f(x: Int): String = if x > 0 then "plus" else x
-----
def f(x: Int): Int = if x > 0 then 1
-----
def f = while 1 do ()
-----
def f = throw "up"
-----
val xs: List[String] = List("one", 2)
-----
val xs: Array[Any] = Array[String]("a")
-----
val f: Int => Int = (s: String) => 1
-----
val pair: (Int, String) = (1, 2)
-----
def first[A](a: A): Int = a
-----
class A { class B }
def f(one: A, other: A): one.B = new other.B
-----
val one: 1 = 2
-----
def f(x: Int | String): Int = x
-----
def f(x: Int) = x == "one"
-----
def f(x: Int) = x + true
-----
def f(x: Double) = x << 1
-----
val text = f"${"one"}%d"
-----
val text = s"\d"
-----
def f(x: Int): Int =
  val y = x
-----
trait Shape:
  def area: Any
def exact(shape: Shape): Shape { def area: Int } = shape
