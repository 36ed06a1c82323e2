val xs: List = Nil
-----
val xs: List[Int, Int] = Nil
-----
val x: Int[String] = 1
-----
class Functor[F[_]]
val f: Functor[Int] = null
-----
class A { type T }
var a = A()
val t: a.T = ???
-----
type F = () ?=> Int
-----
def f(n: Int) = if n == 0 then 1 else f(n - 1)
-----
val a = b
val b = a
-----
type A = List[A]
-----
def f[A <: B, B <: A] = ()
-----
class A extends B
class B extends A
-----
class A[T] extends T
-----
def same(value: ?) = value
-----
class Box[A]
val box = new Box[?]
