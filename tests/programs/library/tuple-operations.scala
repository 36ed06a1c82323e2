// The operations of tuples have exact types when the lengths are known.
case class Person[A](name: String, age: Int, tag: A)

@main def run(): Unit =
  val joined: (Int, String, Double, Char) = (1, "a") ++ (2.5, 'c')
  println((joined, joined._1 + joined._3, joined ++ EmptyTuple, EmptyTuple ++ Tuple1(1)))
  val pairs: ((Int, Char), (String, Long)) = (1, "a", true).zip(('x', 2L))
  println(pairs._2._2 * 2)
  val (front, back) = joined.splitAt(1)
  println((front._1 + 1, back._1.length, joined.take(2)._2.toUpperCase, joined.drop(3)._1.toInt, joined.drop(9), joined.take(9)._4))
  val options: (Option[Int], Option[String]) = (1, "a").map([T] => (x: T) => Option(x))
  println(options._1.map(_ + 1))
  println((1, "a").map[List]([T] => (x: T) => List(x, x))._2.mkString)
  val fields: (String, Int, List[Int]) = Tuple.fromProductTyped(Person("Ann", 41, List(1)))
  println((fields._2 + 1, fields == ("Ann", 41, List(1))))
  def twice(tuple: Tuple): Tuple = tuple ++ tuple
  println(twice((1, 2)))
  val primitive: Class[Int] = 1.getClass
  println(primitive)
  val byFields: Ordering[Person[Int]] = Ordering.by(Tuple.fromProductTyped)
  println(List(Person("b", 1, 1), Person("a", 2, 1), Person("a", 1, 9)).sorted(using byFields))
