val total = 1
val twice = totl * 2
-----
val names: Lisst[String] = Nil
-----
val size = List(1).lenght
-----
import scala.collection.mutabel.Map
val m = Map(1 -> 2)
-----
import scala.collection.mutable.{Buffer, Stak}
val stack: Stak[Int] = Stak(1)
-----
class A extends Missing:
  override def f = inherited + 1
-----
object A { val x = 1 }
object B { val x = 2 }
import A.*, B.*
val y = x
-----
val x = scala.collection
-----
println("top")
-----
def f: Int
-----
val x: Int
-----
class A { def f = B.this }
-----
class Parent(child: AnyRef)
class Child extends Parent(this)
-----
class A { def f = super.missing }
-----
trait T
class A { def f = super[T].toString }
-----
abstract class A { def f: Int }
class B extends A { def f = super.f }
-----
object A { export scala.math.* }
-----
@missing def f = 1
-----
class Meters(val n: Int) extends AnyVal:
  override def equals(that: Missing) = true
