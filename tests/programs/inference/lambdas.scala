// Where a lambda or a method gets its parameter types from.
object Main:
  def over(f: Int => Int): String = "one"
  def over(f: (Int, Int) => Int): String = "two"
  def step[A, S](start: S)(f: S => A): A = f(start)
  def twice[A](start: A, f: A => A): A = f(f(start))
  def next(n: Option[Int]): Option[Int] = n.map(_ + 1).filter(_ < 3)
  def digits(a: Int)(b: Int)(c: Int): Int = a * 100 + b * 10 + c
  case class Point(x: Int, y: Int = 0)

  def main(args: Array[String]): Unit =
    println(over(_ + _) + " " + over(_ + 1))
    println(step((2, 3))((a, b) => a * b))
    println(twice(Some(1), next))
    val middle = digits(1)(_)(3)
    println(middle(2))
    println(List((1, 2)).map(Point.apply))
    println(List(1, 2).foldLeft(Nil)((reversed, n) => n :: reversed))
    val first: Option[Int] = List(4, 5).foldLeft(None)((found, n) => found.orElse(Some(n)))
    println(first)
    val onAxis: PartialFunction[Point, Int] = point => point.y match { case 0 => point.x }
    println(List(Point(7), Point(8, 1)).collect(onAxis))
