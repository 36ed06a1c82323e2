// A match that compiled code decides by shape must still take the first case that applies: with subclasses, traits,
// guards that fail, null, objects that equal others, and shapes that arrive only after it is compiled.
object Main {
  trait Marked
  class Node
  case class A(n: Int) extends Node; case class B(n: Int) extends Node; case class C(n: Int) extends Node
  case class D(n: Int) extends Node; case class E(n: Int) extends Node; case class F(n: Int) extends Node
  case class G(n: Int) extends Node; case class H(n: Int) extends Node; case class I(n: Int) extends Node
  case class J(n: Int) extends Node; case class K(n: Int) extends Node; case class Box[T](value: T) extends Node
  case object P extends Node; case object Q extends Node; case object R extends Node with Marked
  object Twin extends Node with Cloneable { def twin: Node = clone().asInstanceOf[Node] }
  object Odd extends Node { override def equals(that: Any): Boolean = that.isInstanceOf[K] }

  @noinline def classify(node: Node): Int = node match {
    case P => 1
    case A(n) if n % 2 == 0 => 2
    case B(n) => 10 + n
    case _: Marked => 3
    case Q => 4
    case A(_) | C(_) => 5
    case D(0) => 6
    case D(n) => 20 + n
    case E(n) => 30 + n
    case R => -1
    case F(n) => 40 + n
    case Box(value: Int) => 50 + value
    case G(n) => 60 + n
    case H(n) => 70 + n
    case Twin => 7
    case I(n) => 80 + n
    case Odd => 8
    case J(n) => 90 + n
    case K(_) => -2
    case null => 9
    case _ => 0
  }

  @noinline def describe(value: Any): Int = value match {
    case n: Int => n
    case _: Long => 2
    case text: String => text.length
    case _: Array[Int] => 4
    case None => 5
    case Some(_) => 6
    case _: Seq[_] => 7
    case _ => 8
  }

  def show[T](rounds: Int, values: Seq[T])(f: T => Int): Unit = {
    val first = values.map(f)
    println(first.mkString(" ") + " " + (1 to rounds).forall(_ => values.map(f) == first))
  }

  def main(args: Array[String]): Unit = {
    val usual = Vector[Node](P, Q, R, A(1), A(2), B(1), C(1), D(0), D(1), E(1), F(1), Box(1), G(1), H(1), Twin, I(1), J(1))
    show(3000, usual)(classify)
    val late = Vector[Node](new B(2) with Marked, new E(2) with Marked, new F(2) {}, Box("s"), Box(2L), Twin.twin, K(1), null, new Node)
    for (count <- 1 to late.length) show(300, usual.take(3) ++ late.take(count))(classify)
    show(1000, usual ++ late)(classify)
    show(3000, Vector[Any](1, 1L, "abc", Array(1), None, Some(1), List(1)))(describe)
    show(1000, Vector[Any](1, "\u0100", Array(1L), Some("s"), Vector(1), 1.5, null, ()))(describe)
  }
}
