import scala.annotation.unchecked.uncheckedVariance
class Box[+A](private var value: A):
  def or[B >: A](b: B): B = value
  def map[B](f: A => B): Box[B] = Box(f(value))
  def all: Array[? <: A] = ???
  def put(a: A @uncheckedVariance): Unit = ()
  def local =
    def same(a: A): A = a
    same(value)
-----
class A(val x: Int)
class B(x: Int) extends A(x)
trait Named { def name: String; type T <: AnyRef }
case class Person(name: String) extends Named { type T = String }
trait Loud { self: Named => override def toString = name }
-----
trait A { def f = 1 }
trait B extends A { override def f = 2 }
trait C extends A { override def f = 3 }
class D extends B, C
-----
trait Settable { var x: Int }
class Manual extends Settable:
  def x = 1
  def x_=(value: Int) = ()
-----
object A:
  def f(x: Int) = 1
  def f(x: String) = 2
  type f = Int
class A
-----
class Sorted[A <: Comparable[A]]
class Key extends Sorted[Key], Comparable[Key] { def compareTo(that: Key) = 0 }
def f(any: Sorted[?]) = ()
-----
trait Pool[X] { def pick[A <: X, B <: A](b: B): Int; def pick(): Int = 0 }
object Tasks extends Pool[Runnable] { def pick[A <: Runnable, B <: A](b: B) = 1 }
-----
class Shelf[T] { type Above[X >: T] = List[X] }
val shelf = Shelf[String]()
val items: shelf.Above[AnyRef] = Nil
-----
trait Job { def run[T <: Runnable & Serializable](t: T): Int }
object Now extends Job { def run[T <: Serializable & Runnable](t: T) = 1; def run() = 0 }
