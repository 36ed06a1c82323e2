class A:
  val x = 1
  def x = 2
-----
object A:
  def f(x: Int) = 1
  def f(y: Int) = 2
-----
class A
trait A
-----
object A
// next file
object A
-----
def f =
  val x = 1
  val x = 2
-----
def f(x: Int, x: Int) = 1
-----
class A[T, T]
-----
class A(x: Int):
  def this(y: Int) = this(1)
-----
enum Color { case Red, Red }
-----
def f(pair: (Int, Int)) = pair match { case (x, x) => 1 }
