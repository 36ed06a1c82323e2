type Person = (name: String, age: Int)

def extremes(xs: List[Int]): (min: Int, max: Int) = (xs.min, xs.max)

class Point(val x: Int, val y: Int)
object Point:
  def unapply(p: Point): (x: Int, y: Int) = (p.x, p.y)

object Split:
  def unapply(text: String): Option[(head: Char, tail: String)] = text.headOption.map((_, text.tail))

@main def test(): Unit =
  val bob: Person = (name = "Bob", age = 33)
  val people: List[Person] = List(bob, ("Ann", 9))
  println(people.filter(_.age < 18))
  println(extremes(List(3, 1, 2)).max)
  val plain: (String, Int) = bob
  println(plain._1 + bob.toTuple._2 + bob(1))
  println(people.map((name, age) => name.length + age))
  println(for (age = a) <- people yield a)
  println(bob == (name = "Bob", age = 33))
  println(people.sorted.head.name)
  val stats = List(1, 2).foldLeft((sum = 0, count = 0))((s, x) => (sum = s.sum + x, count = s.count + 1))
  println(stats.sum * 10 + stats.count)
  val (count = n, sum = total) = stats
  println(s"$n $total")
  println((if n > 0 then (value = 1L) else (value = 2L)).value)
  Point(1, 2) match
    case Point(y = 0)        => println("axis")
    case Point(y = b, x = a) => println(a - b)
  for text <- List("ab", "") do
    text match
      case Split(tail = rest) => println(rest)
      case _                  => println("empty")
