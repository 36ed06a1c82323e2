// A fold's accumulator has the type of its start or the expected type, whichever its step can work with.
sealed trait Tree
case class Dir(names: List[String]) extends Tree
case class Pair(left: Tree, name: String) extends Tree

def flat(names: List[String]): Tree = names.foldLeft(Dir(List("."))) { (dir, name) => dir.copy(name :: dir.names) }
def byCases(names: List[String]): Tree = names.foldRight(Dir(Nil)) { case (name, dir) => Dir(name :: dir.names) }
def nested(names: List[String]): Tree = names.foldLeft(Dir(Nil))(Pair(_, _))
def merged[M <: Map[Int, Int]](maps: List[M]): Map[Int, Int] = maps.reduce((a, b) => a ++ b)

@main def run(): Unit =
  for make <- List(flat, byCases, nested) do println(make(List("a", "b")))
  println(merged(List(Map(1 -> 2), Map(3 -> 4))))
