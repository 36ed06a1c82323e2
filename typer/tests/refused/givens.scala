def f(using x: Int) = x
val y = f
-----
given a: Int = 1
given b: Int = 2
val y = summon[Int]
-----
class Plain
val sorted = List(Plain()).sorted
-----
def make[A](n: Int) = new Array[A](n)
-----
trait Show[A]
given [A](using Show[List[A]]): Show[A] = ???
val shown = summon[Show[Int]]
-----
object Instances { given Int = 1 }
import Instances.*
val y = summon[Int]
-----
extension (s: String) def shout = s
val x = 1.shout
-----
@main def run(xs: List[Int]) = ()
-----
class A
implicit def one(n: Int): A = A()
implicit def other(n: Int): A = A()
val a: A = 1
-----
implicit class One(n: Int) { def twice = 2 }
implicit class Other(n: Int) { def twice = 2 }
val n = 1.twice
-----
given broken: Ordering[Missing] = ???
given fine: Ordering[Int] = ???
val largest = List(1).max
