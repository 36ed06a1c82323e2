case class Point(x: Int, y: Int)

object Point:
  extension [T](grid: Vector[Vector[T]]) def apply(point: Point): T = grid(point.y)(point.x)

extension (text: String)
  def length: Int = -1
  def doubled: Int = length * 2
  def quadrupled: Int = doubled * 2

def holder = this.getClass == getClass

@main def run(): Unit =
  val big = BigInt(4)
  println(1 + 8 / big)
  println(1 + (if big > 1 then big else -big))
  println(List((1, 2)).foldRight(BigDecimal(1))((pair, rest) => pair._1 + pair._2 / rest))
  val grid = Vector(Vector('a', 'b'))
  println(grid(Point(1, 0)))
  println(grid(if big > 1 then Point(0, 0) else Point(1, 0)))
  println("abc".quadrupled)
  println(holder)
  println("AB".map(Character.toLowerCase _))
  println(Iterator(7) next ())
