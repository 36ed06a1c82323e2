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
-----
def total[N: Numeric as N](values: List[N]): N = values.foldLeft(N.zero)(N.plus)
val sum = total(List(1L))
-----
object Library:
  extension (lines: Seq[String]) def first: String = lines.head
object Program:
  import Library.*
  extension (lines: Seq[String]) def first: Int = 1
  val n: Int = List("a").first
-----
class Grid:
  infix def at(x: Int, y: Int): Int = x + y
val cell = Grid() at (y = 1, x = 2)
-----
trait Show[A]
enum Tree:
  case Leaf(n: Int)
given Show[Tree] = new Show[Tree] {}
extension [A: Show](value: A) def shown: String = "a tree"
val text = Tree.Leaf(1).shown
-----
type Source[+A] = () => A
type Sink[-A] = A => Unit
opaque type Rows[+A] = Array[? <: A]
-----
trait Graph:
  type Node
object Path extends Graph:
  override case class Node(name: String)
-----
val mixed = List(List(1), List("a"), List(2.0), List('c'), Vector(1), Vector("a"), Vector(2.0), Vector('c'), Set(1), Set("a"), Set(2.0), Set('c'), Option(1), Option("a"), Option(2.0), Option('c'), Iterator(1), Iterator("a"), Iterator(2.0), Iterator('c'), LazyList(1), LazyList("a"), LazyList(2.0), LazyList('c'), Tuple1(1), Tuple1("a"), Tuple1(2.0), Tuple1('c'), Map.empty).map(_.toString)
-----
val big = BigInt(1)
val product = 2 * (3 * (4 * (5 * (6 * (7 * (8 * (9 * (10 * (11 * (12 * (13 * (14 * (15 * (16 * (17 * (big))))))))))))))))
-----
val show = println(_)
val shown: Any => Unit = show
-----
private val limit = 1
private def unit = 1
private type Id = Int
def number: Id = limit * unit
// next file
private val limit = "a"
private def unit = "b"
private type Id = String
def text: Id = limit.concat(unit)
