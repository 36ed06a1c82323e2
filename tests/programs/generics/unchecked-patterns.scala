// Checks that a value may be looked at through type arguments that it does not have, as `equals` methods do.
import scala.annotation.unchecked.uncheckedVariance
object Main {
  class Box[T](val value: T, val more: List[T]) {
    override def equals(that: Any): Boolean = that match {
      case that: Box[T @unchecked] => value == that.value || more.head == that.more.head
      case _ => false
    }
    def isFirstOf(that: Any): Boolean = that match {
      case boxes: List[Box[T] @unchecked] => value == boxes.head.value
      case _ => false
    }
    def sameValue(that: Any): Boolean = { val other = that.asInstanceOf[Box[T]]; other.value == value }
    def merged(that: Any): List[T] = that match { case that: Box[T @unchecked] => that.value :: more }
  }
  class Bag[+A](item: A) { def has(other: A @uncheckedVariance): Boolean = item == other }
  def box[T](value: T): Box[T] = new Box(value, List(value))
  def main(args: Array[String]): Unit = {
    val others = List[Any](box(1), box(1L), box(2.5), box("s"), box(null), 1)
    println("equals: " + others.map(box(1) == _) + " " + others.map(box("s") == _))
    println("nested: " + others.init.map(other => box(1.0).isFirstOf(List(other))))
    println("cast: " + others.init.map(box('a').sameValue))
    println("used as claimed: " + box(1).merged(box(2)).sum)
    val bag: Bag[Any] = new Bag(1)
    println("unchecked variance: " + bag.has("s") + " " + bag.has(1L))
  }
}
