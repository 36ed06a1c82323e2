class A { private def secret = 1 }
val x = A().secret
-----
class A { protected def secret = 1 }
val x = A().secret
-----
class A(secret: Int) { def same(that: A) = that.secret }
-----
class A private ()
val a = new A
-----
case class A private (x: Int)
val a = A(1)
-----
package p { private[p] class Hidden }
val h = new p.Hidden
-----
object A { private type T = Int }
val t: A.T = 1
-----
def f =
  val x = 1
  x = 2
-----
def f(x: Int) = x += 1
-----
class A(val x: Int)
def f(a: A) = a.x = 2
-----
def f(xs: List[Int]) = xs(0) = 1
-----
object Id { opaque type Id = Int }
val id: Id.Id = 1
