// An event bus that routes by exact type. On the JVM the three kinds of `Reading` could not be told apart.
import riser.reflect.*
import scala.collection.mutable

case class Reading[+T](sensor: String, value: T)

class Bus:
  private val listeners = mutable.ArrayBuffer.empty[Any => Boolean]
  private val sent = TypeLocal(0)

  /** Listens for events that were made as an `E`. It needs no `ClassTag` or any other evidence. */
  def on[E](handle: E => Unit): Unit = listeners += {
    case Is[E](event) => handle(event); true
    case _ => false
  }

  def send[E](event: E): Unit =
    sent.set[E](sent.get[E] + 1)
    if listeners.count(listener => listener(event)) == 0 then println(s"nobody listens for ${typeOfValue(event)}")

  def report[E](): Unit = println(s"${typeOf[E]}: ${sent.get[E]} sent")

/** The last few values, in an array of their own type. */
class Window[T](size: Int):
  private val slots = new Array[T](size)
  private var count = 0

  def add(value: T): Unit =
    slots(count % size) = value
    count += 1

  override def toString = slots.mkString(s"${typeOfValue(slots)}(", ", ", ")")

@main def events(): Unit =
  val (bus, temperatures) = (Bus(), Window[Double](3))
  bus.on[Reading[Double]](reading => temperatures.add(reading.value))
  bus.on[Reading[Seq[String]]](reading => println(s"${reading.sensor} saw ${reading.value.mkString(" and ")}"))

  bus.send(Reading("kitchen", 20.5))
  bus.send(Reading("cellar", 11.0))
  bus.send(Reading("porch", List("a fox", "a cat")))
  bus.send(Reading("door", true))

  println(temperatures)
  bus.report[Reading[Double]]()
  bus.report[Reading[Int]]()
