// Checks what Scala 3 added to the library: IArray, generic tuples, boundary and the parsing of arguments.
import scala.util.{CommandLineParser, boundary}
import scala.util.boundary.break

def size(t: Tuple): Int = t match
  case EmptyTuple => 0
  case _ *: rest => 1 + size(rest)

def firstNegative(xs: List[Int]): Option[Int] = boundary:
  for x <- xs do if x < 0 then break(Some(x))
  None

@main def run(): Unit =
  val ints = IArray(3, 1, 2)
  val sorted: IArray[Int] = (0 +: ints :+ 9).sorted
  println(sorted.toList.toString + " " + ints(0) + " " + ints.length + " " + ints.sum + " " + ints.mkString("<", ",", ">"))
  val widened: IArray[Any] = ints
  println(widened(1).toString + " " + widened.reverse.toList + " " + widened.updated(0, "a").toList + " " + ints.toList)
  val pairs: IArray[(Int, Char)] = for n <- ints if n > 1; c <- "ab" yield (n, c)
  println(pairs.unzip._2.mkString + " " + (ints ++ ints).distinct.toList + " " + ints.zip(ints.tail).toList)
  val grid = IArray.tabulate(2, 2)(_ * 2 + _)
  println(grid(1)(0).toString + " " + grid.flatten.toList + " " + grid.flatMap(_.reverse).toList + " " + List(1.5).to(IArray).head)
  ints match
    case IArray(first, rest*) => println(first.toString + " then " + rest.toList)

  val triple = 1 *: ("two", 3.0)
  val second: String = triple.tail.head
  println(triple.toString + " " + second + " " + (triple :* 'c') + " " + triple.init + " " + triple.last + " " + triple.reverse)
  println(size(triple).toString + " " + triple.toList + " " + (triple ++ (4, 5)) + " " + triple.drop(3) + " " + (1 *: EmptyTuple))
  println(Tuple.fromArray(Array(1, 2)) == (1, 2))

  println(firstNegative(List(1, -2, -3)).toString + " " + firstNegative(Nil))
  val outcome = boundary[String]: outer ?=>
    boundary[Int](break("outer")(using outer))
    "inner"
  println(outcome)

  val args = Array("7", "x")
  println(CommandLineParser.parseArgument[Long](args, 0))
  for n <- 1 to 2 do
    try CommandLineParser.parseArgument[Int](args, n)
    catch case e: CommandLineParser.ParseError => CommandLineParser.showError(e)
