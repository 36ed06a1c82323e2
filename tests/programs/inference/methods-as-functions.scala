// What is expected of a method decides which it is, and how it becomes a function.
def combine[A](op: ((A, A)) => A)(left: List[A], right: List[A]): List[A] = left.zip(right).map(op)
def repeated(n: Int)(using text: String): String = text * n
def cycle[A, B](start: A, next: A => A, key: A => B = identity): B = key(next(start))

extension (links: Map[String, List[String]])
  def reachable(from: List[String]): List[String] = from.flatMap(reachable)
  def reachable(from: String): List[String] = from :: reachable(links.getOrElse(from, Nil))

extension (n: Int)
  def within(limit: Int): Boolean = n < limit
  def within(range: (Int, Int)): Boolean = n >= range._1 && n < range._2

extension (xs: List[Int]) def firstWhere(p: Int => Boolean): Int = xs.find(p).get
extension (xs: Iterator[Int])
  def firstWhere(p: Int => Boolean): Int = xs.find(p).get
  def firstWhereNot(p: Int => Boolean): Int = firstWhere(x => !p(x))

trait Test:
  def holds(x: Int): Boolean

object Tests:
  def positive: Test = _ > 0
  def positive(x: Int): Boolean = false

def kind(f: PartialFunction[Int, Int]) = "partial"
def kind(f: Int => Int) = "total"
def run(body: Int ?=> String) = body(using 2)
def run(n: Long) = "long"

case class Id(value: Int)

enum Tree:
  case Leaf(value: Int)
  case Node(children: List[Tree])

object Tree:
  def Node(children: Tree*): Node = Node(children.toList)

def shifted(f: Long => Long): Long | (Long => Long) = f.compose(x => x - 1)

@main def test(): Unit =
  println(List(List(true, false), List(false, false)).reduce(combine(_ | _)))
  val later: Int => String ?=> String = repeated
  println(later(2)(using "ab"))
  println(cycle("a", _ + "b").length)
  println(Map("a" -> List("b", "c")).reachable("a"))
  println(3.within(1, 4))
  println(Iterator(1, 2).firstWhereNot(_ == 1))
  println("hello".count("aeiou".contains))
  val test: Test = Tests.positive
  println(test.holds(1))
  println(kind(x => x) + " " + kind { case 1 => 2 } + " " + run("text"))
  println(List(1).map(Id))
  println(Tree.Node(Tree.Leaf(1), Tree.Leaf(2)))
  println(shifted(_ * 2).asInstanceOf[Long => Long](5))
