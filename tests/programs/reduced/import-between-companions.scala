// A case class's `apply` has the types of its header, whatever the companion can see.
object Path:
  type Steps = List[Int]
  def apply() = new Path(Nil)
object Tally

import Path.Steps
import scala.collection.mutable.Map

case class Path(steps: Steps)
case class Tally(counts: Map[Char, Int])

@main def run(): Unit =
  println(List(Path(), Path(List(1, 2))).map { case Path(steps) => steps.sum })
  println(Tally(Map('a' -> 1)).counts += 'b' -> 2)
