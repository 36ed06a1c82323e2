// Checks the places where erasure shows: null as a value class, casts to the bottom types, and class literals.
class Meter(val length: Double) extends AnyVal
object Main {
  def show(label: String)(body: => Any): Unit =
    println(label + ": " + (try body catch { case e: RuntimeException => e.getClass.getName }))
  def same[T](x: T): T = x
  class Holder { var meter: Meter = _ }
  class Outer { class Inner }
  class Base(val size: Int) { val next: Int = size + 1 }
  class Derived(override val size: Int) extends Base(size * 10)
  sealed abstract class Chain[+A] {
    @annotation.tailrec final def length(seen: Int): Int = this match {
      case Link(_, rest) => rest.length(seen + 1)
      case _ => seen
    }
  }
  case class Link[A](head: A, rest: Chain[A]) extends Chain[A]
  case object End extends Chain[Nothing]
  def main(args: Array[String]): Unit = {
    show("null as a value class")(null.asInstanceOf[Meter].length + " " + new Holder().meter.length)
    show("cast to Nothing") { val x: Any = "s".asInstanceOf[Nothing]; x }
    show("cast to Null") { val x: Any = ("s": Any).asInstanceOf[Null]; x }
    show("literals")(List(classOf[Array[_]], classOf[Array[Array[_]]], classOf[Null], classOf[Nothing]).map(_.getName))
    show("class of a generic result")("" + same(1).getClass + " " + same[Any](1).getClass)
    show("null outer instance") { val outer: Outer = null; new outer.Inner; "made" }
    show("overridden parameter")(new Derived(1).size + " " + new Derived(1).next)
    show("tail call on a subtype")((1 to 500000).foldLeft[Chain[Int]](End)((rest, i) => Link(i, rest)).length(0))
  }
}
