inline def sign(x: Int) = inline if x < 0 then -1 else 1
def f(n: Int) = sign(n)
-----
inline def size(x: Any) = inline x match { case s: String => s.length }
def f(x: Any) = size(x)
-----
inline def small(x: Int) = inline x match { case n if n < 9 => true; case _ => false }
def f(n: Int) = small(n)
-----
inline def fib(n: Int): Int = if n < 2 then n else fib(n - 1) + fib(n - 2)
def f(n: Int) = fib(n)
-----
trait A { inline def f: Int }
def g(a: A) = a.f
-----
def f(b: Boolean) = inline if b then 1 else 2
-----
def f(inline x: Int) = x
-----
object A { inline val now = System.nanoTime() }
-----
inline def f(x: Int): Int = return x
-----
class A { def f = 1 }
class B extends A { inline def g = super.f }
-----
class A { inline def f = 1 }
class B extends A { override def f = 2 }
-----
trait A { inline def f: Int }
class B extends A { def f = 2 }
-----
trait A { def f(x: Int): Int }
class B extends A { inline def f(inline x: Int) = x }
-----
trait A { def f: Int }
trait B { inline def f = 1 }
class C extends A, B
-----
inline def any: Any = 1
val n: Int = any
