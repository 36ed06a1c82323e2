object A { implicit val n = 1 }
-----
class A { private[Elsewhere] val n = 1 }
-----
object A { def f(xs: List[Int]) = 1; def f(xs: List[String]) = 2 }
-----
trait A { def f(): Int }
class B extends A { def f = 1 }
-----
class V(val n: Int) extends AnyVal { println(n) }
-----
class V(val n: Int) extends AnyVal { def this() = this(0) }
-----
class V(val n: Int) extends AnyVal { class Inner }
-----
abstract class V(val n: Int) extends AnyVal
-----
class Outer { class V(val n: Int) extends AnyVal }
-----
class V(n: => Int) extends AnyVal
-----
class V(val n: Int) extends AnyVal
class W(val v: V) extends AnyVal
-----
extension (n: Int) { def text(radix: Int) = ""; export text.* }
-----
final trait Closed
-----
class Outer:
  class Inner
class Child extends Outer:
  override class Inner
-----
trait Named
object Tool:
  self: Named =>
  def run = 1
-----
case class Scale(using factor: Int)
-----
object Clock:
  @native def now(): Long = 0
-----
case class Later(value: => Int)
