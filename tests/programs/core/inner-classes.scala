// Checks that an inner class's patterns and equality look at the outer instance, and what inner objects can reach.
object Main {
  class Graph(label: String) {
    case class Node(id: Int)
    class Edge[W]
    object Names { def of(node: Node): String = label + node.id }
    def owns(x: Any): Boolean = x match { case _: Node | _: Edge[_] => true; case _ => false }
  }
  class Tree extends Graph("t")
  def main(args: Array[String]): Unit = {
    val a = new Graph("a")
    val b = new Tree
    val all = List[Any](a.Node(1), b.Node(1), new a.Edge[Int], "other")
    println("owned: " + all.map(a.owns) + all.map(b.owns))
    println("extracted: " + all.map { case a.Node(n) => "a" + n; case b.Node(n) => "b" + n; case _ => "-" })
    println("projected: " + all.map { case _: Graph#Node => true; case _ => false })
    println("equal: " + (all(0) == all(1)) + " " + (all(0) == a.Node(1)))
    println("parameter seen from an inner object: " + a.Names.of(a.Node(7)))
    def local(n: Int): Int = { class Holder { object Part { def twice: Int = n * 2 } }; new Holder().Part.twice }
    println("captured by an inner object: " + local(21))
  }
}
