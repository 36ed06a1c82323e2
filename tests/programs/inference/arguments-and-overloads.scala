case class Box(width: Int, height: Int, depth: Int)

object Search:
  def steps[A](start: A, isGoal: (A, Int) => Boolean): String = "with a count"
  def steps[A](start: A, isGoal: A => Boolean): String = steps(start, (node, _) => isGoal(node))
  def cost(path: List[Int]): Int = path.sum
  def cost(from: Int, to: Int): Int = to - from

trait Sized[F[_]]:
  def size[A](values: F[A]): Int

given [F[X] <: Iterable[X]] => Sized[F]:
  def size[A](values: F[A]): Int = values.size

extension [A, F[_]](using sized: Sized[F])(values: F[A]) def counted: Int = sized.size(values)

trait Scaled:
  def get(using factor: Int): Int

case class Items(count: Int)

object Inner:
  type Items = Iterator[Int]
  val items = Items(2)

@main def run(): Unit =
  println(Box(height = 1, width = 2, 3))
  println(List(List(1, 2)).map(Vector(_*)))
  println(Search.steps(1, _ > 1))
  println(List((1, 4)).map(Search.cost.tupled))
  println((1 to 3).counted + Map(1 -> 2).counted + List(1).counted)
  val scaled: Scaled = (factor: Int) ?=> factor * 2
  println(scaled.get(using 4))
  println(Inner.items)
  val order = new Comparable[Int]:
    def compareTo(other: Int): Int = -other
  println(order.compareTo(1))
