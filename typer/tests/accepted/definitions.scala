val xs = for (a, (b, c @ _)) <- List((1, (2, 3))); Some(d) <- List(Some(4)); Seq(rest*) <- List(Seq(5)) yield a
-----
val xs = for case Some(x) <- List(Option(1)) yield x
-----
def f(x: Option[Int]) = x.runtimeChecked match { case Some(n) => n }
-----
object A { def f(xs: List[Int]) = 1; def f(xs: List[String]) = "a" }
-----
object A { def f(xs: List[Int]) = 1; @annotation.targetName("g") def f(xs: List[String]) = 2 }
-----
class A { override def toString = ""; def f = { implicit val n = 1; n } }
-----
trait A { implicit def n: Int }
object B extends A { implicit def n = 1 }
-----
val text = f"${1}%-5d %<x 100%% ${"a"}%n"
-----
inline def kind(x: Any) = inline x match { case _: List[Int] => 1; case _: List[String] => 2 }
-----
opaque type Word = Int
opaque type Address = Int
object Word:
  def address(word: Word): Address = word
-----
trait Cell:
  type Value
def swap(cell: Cell { type Value <: Seq[Int] } { type Value <: Product }): Cell { type Value <: Product } { type Value <: Seq[Int] } = cell
-----
def name[T <: AnyKind]: String = "any"
val names = name[List] + name[Int]
-----
trait Graph[V, +E[_]]:
  def edges[F[X] >: E[X]]: Set[F[V]]
case class Edge[V](end: V)
case class Weighted[V, W](end: V, weight: W)
trait Plain[V] extends Graph[V, Edge]:
  def all[F[X] >: Edge[X]]: Set[F[V]] = edges
def first[V, W](graph: Graph[V, [X] =>> Weighted[X, W]]): Weighted[V, W] = graph.edges.head
-----
def foldRight[B](zero: => B)(step: (Int, => B) => B): B = zero
def numbers: List[Int] = foldRight(List.empty)((n, rest) => n :: rest)
-----
trait Zero[T]
given Zero[Int] = new Zero[Int] {}
given [T: Zero] => Zero[Boolean => T] = new Zero[Boolean => T] {}
def zero[T: Zero]: T = ???
def call[T](function: Boolean => T): T = function(true)
val n: Int = call(call(call(zero)))
