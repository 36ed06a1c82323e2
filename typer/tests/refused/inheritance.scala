final class A
class B extends A
-----
sealed trait A
// next file
class B extends A
-----
class Maybe extends Option[Int]
-----
enum Color { case Red }
class Pink extends Color { def ordinal = 1 }
-----
trait A
class B extends A, A
-----
class A
class B
class C extends A, B
-----
case class A(x: Int)
case class B(y: Int) extends A(y)
-----
class A
class B
trait OnB extends B
class C extends A, OnB
-----
class Pair(val a: Int, val b: Int) extends AnyVal
-----
trait Cell[A]
trait Counter extends Cell[Int]
class Both extends Counter, Cell[String]
-----
trait Store
trait Service { self: Store => }
class App extends Service
-----
trait Store
class Service { self: Store => }
val service = new Service
-----
abstract class A
val a = new A
-----
trait A
val a = new A
-----
class A extends Any
-----
class Cell[A]
class Unknown extends Cell[?]
