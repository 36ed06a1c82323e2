// What the library gives is what its static type says, even where the JVM's hands back one object under many types.
import riser.reflect.*
import scala.collection.{immutable, mutable}
import scala.util.{Failure, Try}

var checked = 0

def check[T](x: T): T =
  checked += 1
  if !x.is[T] then println(s"${typeOfValue(x)} is no ${typeOf[T]}")
  x

def prepended[H, T <: Tuple](head: H, tail: T): H *: T = head *: tail
def consType[H, T <: Tuple]: Type = typeOf[H *: T]

@main def run(): Unit =
  val (list, map) = (List(1, 2, 3), Map(1 -> "a", 2 -> "b"))
  check(list.map(_ * 0.5).zipWithIndex)
  check(list.groupMap(_ % 2)(_.toLong))
  check(list.partitionMap(n => if n > 1 then Left(n) else Right('c')))
  check(list.sliding(2).toVector)
  check(list.to(LazyList).drop(9))
  check(list.view.map(Option(_)).iterator)
  check(list.to(mutable.ArrayDeque).map(List(_)).toArray)
  check(Array(Array(Some(1))).transpose)
  check(Vector.empty[Int].map(_.toString))
  check((1 to 9).grouped(2))
  check(map.map((k, v) => (v, k)).keySet)
  check(map.withDefaultValue(1.5))
  check(map.toMap[Any, AnyRef])
  check(mutable.TreeMap(1 -> List(1.5)).clone())
  check(mutable.PriorityQueue("a").dequeueAll)
  check(Ordering.by((pair: (Int, Char)) => pair._2).reverse)
  check(((n: Int) => n.toString).andThen(_.isEmpty).compose((c: Char) => c.toInt))
  check(((a: Int, b: Long) => a + b).curried(1))
  check(map.lift)
  check(for a <- Left[String, Int]("no"); b <- Right(1.5) yield a * b)
  check(Failure[Int](Error()).map(_.toString))
  check(Try(1).toEither)

  val sets = List(Set(2, 1), immutable.HashSet(2, 1), immutable.ListSet(6, 5, 4, 3, 2), map.keySet, immutable.HashMap(4 -> 0).keySet)
  for set <- sets do println(check(set.toSet[Any] + "x"))

  println(typeOfValue(check((1, "a") ++ (2.5, null))))
  println(typeOfValue(check((1, "a", true).zip(('x', 2L)))))
  println(typeOfValue(check((1, "a", true).splitAt(1))))
  println(typeOfValue(check(prepended(1, prepended("a", EmptyTuple)))))
  val (short, long) = (consType[Int, (Char, Long)], typeOf[(Int, Char, Long)])
  println(List(short, short == long, short.hashCode == long.hashCode, short.args.length, consType[Int, EmptyTuple], consType[Int, Tuple]))
  println(checked)
