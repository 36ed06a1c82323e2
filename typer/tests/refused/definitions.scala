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
