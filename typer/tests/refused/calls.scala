def f(a: Int, b: Int) = a
val x = f(1)
-----
def f(a: Int) = a
val x = f(1, 2)
-----
def f(count: Int) = count
val x = f(cuont = 1)
-----
def f(a: Int, b: Int) = a
val x = f(a = 1, a = 2)
-----
def f() = 1
val x: Int = f
-----
val x = 1
val y = x(2)
-----
def f(a: Int) = a
val x = f[Int](1)
-----
def f[A](a: A) = a
val x = f[Int, Int](1)
-----
def f[A <: AnyRef](a: A) = a
val x = f(1: Any)
-----
def f(a: Int) = a
val x = f(using 1)
-----
def f(a: Int) = a
val x = f(List(1)*)
-----
object A { def f(a: Int) = 1; def f(a: String) = 2 }
val x = A.f(true)
-----
object A { def f(a: Int, b: Any) = 1; def f(a: Any, b: Int) = 2 }
val x = A.f(1, 1)
-----
object A { def f(a: Int) = 1; def f(a: String) = 2 }
val x = A.f
-----
val f = x => x
-----
val f: Int => Int = (a, b) => a
-----
val f = { case 1 => 2 }
-----
class A(x: Int)
val a = new A
-----
class A(x: Int)
class B extends A
-----
trait A(x: Int)
trait B extends A(1)
-----
trait A(x: Int)
trait B extends A
class C extends B
-----
def make[A] = new A
-----
def f[A] = classOf[A]
-----
val x = return 1
-----
def f = return 1
-----
val x = ().isInstanceOf[Int, Int]
-----
class A(x: Int):
  def this() = this()
-----
val f = 1 + _
-----
object A { def f(a: Int) = 1; def f(a: Missing) = 2 }
val x = A.f(1)
-----
val text = f"${1}%q"
-----
val text = f"${1}%d of 100% done"
-----
def size(using n: Int) = n
val n = size(1)
-----
def isNever(value: Any) = value.isInstanceOf[Nothing]
-----
val text = null + "a"
-----
val total = List("a").flatMap(missing).toMap.values.sum
-----
val total = List(1).map(n => n.missing).sum + 1
-----
val sizes = Map(1 -> missing)
val size = sizes(1)
-----
val total = List(1).collect { case n => n.missing }.max
-----
def area(width: Int, height: Int) = width * height
val n = area(height = 1, 2)
