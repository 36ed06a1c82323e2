class A { def f = 1 }
class B extends A { def f = 2 }
-----
class A { def f(x: Int) = 1 }
class B extends A { override def f(x: Long) = 2 }
-----
trait Shape { def area(scale: Int): Int }
class Square extends Shape { override def area(scale: Long) = 2 }
-----
class A { final def f = 1 }
class B extends A { override def f = 2 }
-----
class A { def f = 1 }
class B extends A { override protected def f = 2 }
-----
class A { val f = 1 }
class B extends A { override def f = 2 }
-----
class A { var f = 1 }
class B extends A { override var f = 2 }
-----
class A { val f = 1 }
class B extends A { override lazy val f = 2 }
-----
trait A { def f: Int }
class B extends A { def f: String = "" }
-----
trait A { type T <: AnyRef }
class B extends A { type T = Int }
-----
trait A { type T >: String }
class B extends A { type T = Int }
-----
trait A { def f = 1 }
trait B { def f = 2 }
class C extends A, B
-----
trait A { def f: Int }
trait B { def f: String = "" }
class C extends A, B
-----
class A:
  def toString = "A"
-----
trait Shape:
  def area: Double
  def scaled(by: Int): Shape
  var name: String
class Square extends Shape
-----
class Square:
  def area: Double
-----
val ordering = new Ordering[Int] {}
-----
trait Queue { def put(x: Int): Unit }
trait Doubling extends Queue { abstract override def put(x: Int) = super.put(2 * x) }
class Broken extends Doubling
-----
class A { def f[T <: AnyRef](x: T) = 1 }
class B extends A { override def f[T <: String](x: T) = 1 }
-----
class A { def f(x: => Int) = 1 }
class B extends A { override def f(x: Int) = 1 }
-----
trait A { type T[X] }
class B extends A { type T = Int }
