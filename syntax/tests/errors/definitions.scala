val a
-----
def f =
  val a: Int
  a
-----
def f(a) = a
-----
def f(a: Int*, b: Int) = a
-----
def f[+A] = 1
-----
def f[A][B] = 1
-----
val a: = 1
-----
val a: () = b
-----
val a: this = b
-----
val class = 1
-----
case class A
-----
object A(b: Int)
-----
class A(private b: Int)
-----
class A(val b: => Int)
-----
class A:
  case B
-----
class A:
  def this(b: Int) = println(b)
-----
def this() = this(1)
-----
extension (a: A, b: B) def c = 1
-----
extension (a: A)
  val b = 1
-----
type A = B { println(1) }
-----
opaque type A
-----
given A
-----
import a
-----
private 1
-----
final final class A
-----
lazy var a = 1
-----
abstract def f: Int
-----
private protected val a = 1
-----
def f =
  private val a = 1
  a
-----
def f(implicit a: A)(b: B) = 1
