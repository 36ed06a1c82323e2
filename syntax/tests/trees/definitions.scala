package a.b
package c:
  val d = 1
package object e
-----
import a.b.c, d.*, e._, f.given, g.{h as i, j => _, given K, *}
import l as m
export n.o as p
-----
@tailrec
private[a] final def f[A: {B as b, C}, D: E: F](a: => A, b: B* = c)[G](using H, I)
    (implicit j: J): K = l
-----
transparent inline def f(inline a: A) = a
val open, inline, end, extension, using = 1
-----
sealed abstract class A[+B] private (val c: C, private[this] var d: D)
    extends E(c)(d) with F derives G:
  self: H =>
  def this() = this(1, 2)
  A.super[F].g(A.this)
end A
-----
trait A extends B, C
{
  this: D with E =>
}
case object F
class G:
end G
-----
enum A(b: B):
  case C, D
  case E[F](g: F) extends A(1)
  def h = 1
-----
new A; new A(b).c; new A with B { def c = 1 }; new {}
new A(b):
  def c = 1
-----
extension [A](a: A)(using B) def c = a
extension (a: A)
  def b = 1
  def c = 2
end extension
