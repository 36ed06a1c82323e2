// Users' own data structures: a covariant tree, a trie, a matrix, a ring buffer and rationals.
import scala.collection.mutable
import scala.reflect.ClassTag

enum Tree[+A]:
  case Leaf
  case Node(left: Tree[A], value: A, right: Tree[A])
  def insert[B >: A](x: B)(using ord: Ordering[B]): Tree[B] = this match
    case Leaf => Node(Leaf, x, Leaf)
    case n @ Node(l, v, _) if ord.lt(x, v) => n.copy(left = l.insert(x))
    case Node(l, v, r) => Node(l, v, r.insert(x))
  def fold[B](z: B)(f: (B, A, B) => B): B = this match
    case Leaf => z
    case Node(l, v, r) => f(l.fold(z)(f), v, r.fold(z)(f))
  def toList: List[A] = fold(Nil: List[A])((l, v, r) => l ::: v :: r)

class Trie[V] extends Iterable[(String, V)]:
  private val children = mutable.SortedMap.empty[Char, Trie[V]]
  private var value: Option[V] = None
  def update(key: String, v: V): Unit = key.foldLeft(this)((t, c) => t.children.getOrElseUpdate(c, Trie())).value = Some(v)
  def iterator = value.iterator.map("" -> _) ++ children.iterator.flatMap((c, t) => t.map((k, v) => (c +: k, v)))
  override def className = "Trie"

case class Ratio private (n: Int, d: Int) extends Ordered[Ratio]:
  def +(o: Ratio) = Ratio(n * o.d + o.n * d, d * o.d)
  def *(o: Ratio) = Ratio(n * o.n, d * o.d)
  def unary_- = Ratio(-n, d)
  def compare(o: Ratio) = (n * o.d).compare(o.n * d)
  override def toString = if d == 1 then s"$n" else s"$n/$d"
object Ratio:
  private def gcd(a: Int, b: Int): Int = if b == 0 then a.abs else gcd(b, a % b)
  def apply(n: Int, d: Int = 1): Ratio =
    val g = gcd(n, d) * d.sign
    new Ratio(n / g, d / g)
  implicit class Over(private val n: Int) extends AnyVal:
    infix def over(d: Int): Ratio = Ratio(n, d)

final class Matrix[T: {Numeric, ClassTag}](val rows: Array[Array[T]]):
  import Numeric.Implicits.*
  def *(o: Matrix[T]) = Matrix(for r <- rows yield for c <- o.rows.transpose yield r.zip(c).map(_ * _).sum)
  def ^(n: Int): Matrix[T] = if n == 1 then this else if n % 2 == 0 then (this * this) ^ (n / 2) else this * (this ^ (n - 1))
  def apply(i: Int, j: Int): T = rows(i)(j)
  def update(i: Int, j: Int, x: T): Unit = rows(i)(j) = x

class Ring[A: ClassTag](capacity: Int) extends collection.IndexedSeq[A]:
  private val slots = new Array[A](capacity)
  private var count = 0
  def length = count min capacity
  def apply(i: Int) = slots((count - length + i) % capacity)
  def push(a: A): this.type = { slots(count % capacity) = a; count += 1; this }

trait Graph:
  type Node
  def edges(n: Node): List[Node]
  def reach(from: Node): List[Node] =
    val seen = mutable.LinkedHashSet.empty[Node]
    def visit(n: Node): Unit = if seen.add(n) then edges(n).foreach(visit)
    visit(from)
    seen.toList
def size(g: Graph)(from: g.Node): Int = g.reach(from).length

@main def run(): Unit =
  val tree = List(5, 2, 8, 1).foldLeft[Tree[Int]](Tree.Leaf)(_ insert _)
  println(s"${tree.toList} ${tree.fold(0)((l, _, r) => 1 + math.max(l, r))} ${Tree.Leaf.insert("a")}")
  val trie = Trie[Int]()
  for (w, i) <- List("tea", "ten", "a", "te").zipWithIndex do trie(w) = i
  println(s"$trie ${trie.toMap.get("ten")}")
  import Ratio.Over
  println(List(1 over 2, -(2 over -6), Ratio(2)).sorted.scanLeft(Ratio(0))(_ + _))
  val m = Matrix(Array(Array(1L, 1L), Array(1L, 1L)))
  m(1, 1) -= 1
  println((m ^ 50)(0, 1))
  val ring = Ring[Double](3).push(1).push(2).push(3).push(4)
  println(s"${ring.mkString(" ")} ${ring.reverse.head} ${ring == Seq(2.0, 3.0, 4.0)}")
  object collatz extends Graph:
    type Node = Long
    def edges(n: Long) = List(if n % 2 == 0 then n / 2 else 3 * n + 1)
  println(size(collatz)(27))
  val twice: [A] => List[A] => List[A] = [A] => (xs: List[A]) => xs ++ xs
  println(twice(List(1)).toString + twice(List('a')))
