// Breadth-first search, Dijkstra and flood fill on a character grid.
import scala.collection.mutable
import scala.collection.immutable.Queue
import scala.annotation.tailrec
import scala.math.Ordering.Implicits.*

case class Pos(x: Int, y: Int):
  def +(d: Dir): Pos = copy(x = x + d.dx, y = y + d.dy)
  infix def distanceTo(o: Pos): Int = (x - o.x).abs + (y - o.y).abs
object Pos:
  given Ordering[Pos] = Ordering.by(p => (p.y, p.x))

enum Dir(val dx: Int, val dy: Int):
  case Up extends Dir(0, -1)
  case Right extends Dir(1, 0)
  case Down extends Dir(0, 1)
  case Left extends Dir(-1, 0)
  def turn: Dir = Dir.fromOrdinal((ordinal + 1) % Dir.values.length)

type Grid = Map[Pos, Char]
extension (grid: Grid)
  def locate(c: Char): Pos = grid.collectFirst { case (p, `c`) => p }.get
  def around(p: Pos): Seq[Pos] = Dir.values.toSeq.map(p + _).filter(grid.get(_).exists(_ != '#'))

val text = """|S.#.....
              |.##.###.
              |....#9#.
              |.##...1E""".stripMargin

def parse(s: String): Grid =
  (for
    (line, y) <- s.linesIterator.zipWithIndex
    (c, x) <- line.zipWithIndex
  yield Pos(x, y) -> c).toMap

def bfs(grid: Grid, from: Pos): Map[Pos, Int] =
  @tailrec def go(queue: Queue[Pos], seen: Map[Pos, Int]): Map[Pos, Int] = queue.dequeueOption match
    case None => seen
    case Some((p, rest)) =>
      val fresh = grid.around(p).filterNot(seen.contains)
      go(rest.enqueueAll(fresh), seen ++ fresh.map(_ -> (seen(p) + 1)))
  go(Queue(from), Map(from -> 0))

def dijkstra(grid: Grid, from: Pos, to: Pos): Option[Int] =
  val best = mutable.Map(from -> 0).withDefaultValue(Int.MaxValue)
  val open = mutable.PriorityQueue((0, from))(using Ordering.by[(Int, Pos), Int](_._1).reverse)
  while open.nonEmpty do
    val (cost, p) = open.dequeue()
    if p == to then return Some(cost)
    for n <- grid.around(p); c = cost + (if grid(n).isDigit then grid(n).asDigit * 10 else 1) if c < best(n) do
      best(n) = c
      open += c -> n
  None

@main def run(): Unit =
  val grid = parse(text)
  val Seq(start, end) = "SE".map(grid.locate)
  val steps = bfs(grid, start)
  println(s"${steps(end)} steps, ${start distanceTo end} apart, cost ${dijkstra(grid, start, end)}")
  println(steps.groupMap(_._2)(_._1).view.mapValues(_.toList.sorted).toSeq.sortBy(_._1).take(4))
  println(steps.keys.max.toString + (start < end) + Iterator.iterate(Dir.Up)(_.turn).take(5).mkString(" ", ">", ""))
  val flood = Iterator.iterate(Set(start))(s => s ++ s.flatMap(grid.around)).sliding(2).indexWhere { case Seq(a, b) => a == b }
  println(flood == steps.values.max)
  val rows = Array.tabulate(4, 8)((y, x) => steps.get(Pos(x, y)).fold("##")(n => f"$n%2d"))
  rows.map(_.mkString(" ")).foreach(println)
  println(rows.transpose.map(_.count(_ == "##")).toList)
