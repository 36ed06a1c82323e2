// Everyday code for timing `riser check`. The recorder repeats it, each time in a package of its own.
import scala.collection.mutable

enum Shape:
  case Circle(radius: Double)
  case Rectangle(width: Double, height: Double)
  case Group(parts: List[Shape])

trait Measure[A]:
  def size(value: A): Double

object Measure:
  given Measure[Shape] with
    def size(shape: Shape): Double = shape match
      case Shape.Circle(radius) => math.Pi * radius * radius
      case Shape.Rectangle(width, height) => width * height
      case Shape.Group(parts) => parts.map(size).sum

final case class Order(id: Int, customer: String, items: Vector[(String, Int)])

final class Ledger(prices: Map[String, Double]):
  private val totals = mutable.HashMap.empty[String, Double]

  def cost(order: Order): Option[Double] =
    val known = for (name, count) <- order.items; price <- prices.get(name) yield price * count
    if known.length == order.items.length then Some(known.sum) else None

  def record(order: Order): Either[String, Double] =
    cost(order) match
      case Some(amount) =>
        totals(order.customer) = totals.getOrElse(order.customer, 0.0) + amount
        Right(amount)
      case None => Left(s"order ${order.id} has an unknown item")

  def best(count: Int): List[String] = totals.toList.sortBy(-_._2).take(count).map(_._1)

object Tools:
  def largest[A](values: Seq[A])(using measure: Measure[A]): Option[A] =
    values.maxByOption(measure.size)

  def search(sorted: Array[Int], wanted: Int): Int =
    var low = 0
    var high = sorted.length - 1
    while low < high do
      val middle = (low + high) >>> 1
      if sorted(middle) < wanted then low = middle + 1 else high = middle
    low

  extension (text: String) def words: List[String] = text.split(" ").filter(_.nonEmpty).toList

