// Null and sentinels stay what they are in a `T` that is a primitive, however they get there.
import scala.collection.mutable.ArrayBuffer

object Main {
  val fallback: Any => Any = _ => fallback
  def lift[A, B](partial: PartialFunction[A, B], input: A): Option[B] = {
    val result = partial.applyOrElse(input, fallback.asInstanceOf[Any => B])
    if (result.asInstanceOf[AnyRef] eq fallback) None else Some(result)
  }

  class Slots[T](size: Int) {
    private val slots = ArrayBuffer.fill[Any](size)(null).asInstanceOf[ArrayBuffer[T]]
    def isFree(index: Int): Boolean = slots(index) == null
  }

  class Cell[A] {
    var value: A = null.asInstanceOf[A]
    def widened[B >: A]: B = value
  }
  def narrowed[T, U <: T]: T = null.asInstanceOf[U]

  trait Source[T] { def next(): T }
  def ended[T]: Source[T] = () => null.asInstanceOf[T]
  def hasEnded[T](source: Source[T]): Boolean = source.next() == null

  case class Node[T](value: T, next: Node[T])
  def dummy[T]: Node[T] = Node(null.asInstanceOf[T], null)
  def isDummy[T](node: Node[T]): Boolean = node.value == null
  def matchesDummy[T](node: Node[T]): Boolean = node match { case Node(value, _) => value == null }

  def main(args: Array[String]): Unit = {
    println(lift[Int, Int]({ case 1 => 2 }, 3))
    println(new Slots[Int](1).isFree(0))
    println("" + new Cell[Int].widened[Int] + " " + narrowed[Long, Long])
    println(new Cell[Int].value match { case 0 => "unboxed to be matched"; case _ => "still null" })
    println(hasEnded(ended[Double]))
    println(isDummy(dummy[Int]) && matchesDummy(dummy[Int]))
  }
}
