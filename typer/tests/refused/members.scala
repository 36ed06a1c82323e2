trait A { def this(x: Int) = this() }
-----
trait A { private def f: Int }
-----
class A { abstract override def toString = "A" }
-----
class Meters(val n: Int) extends AnyVal { val twice = n * 2 }
-----
object A { def f(a: Int = 1) = 1; def f(a: String = "") = 2 }
-----
class A(x: Int):
  def usual = 1
  def this() = this(usual)
-----
class A { val x = 1 }
class B extends A { def y = super.x }
-----
trait A { def f: Int }
trait B extends A { def f = super.f }
