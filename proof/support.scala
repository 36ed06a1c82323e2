// What the generated programs share. Like them, it means the same in Scala 2.13 and Scala 3.

object Support {
  /** Programs read these to change their behaviour. The phase goes from 0 to 3, a quarter of the rounds each. */
  var round = 0
  var phase = 0
  private var digest = 0L
  private var thrown = 0

  /** Runs each part once a round, and prints the digest of all that was seen by the end of each phase. */
  def run(name: String, rounds: Int, parts: Array[Int => Unit]): Unit = {
    var line = name
    while (phase < 4) {
      while (round * 4 < rounds * (phase + 1)) {
        var next = 0
        while (next < parts.length) {
          try parts(next)(round)
          catch { case e: RuntimeException => thrown += 1; fault(e) }
          next += 1
        }
        round += 1
      }
      line += " " + digest
      phase += 1
    }
    println(line + " threw " + thrown + " of " + rounds * parts.length)
    digest = 0
    thrown = 0
    round = 0
    phase = 0
  }

  def note(x: Long): Unit = digest = (digest ^ x) * 1099511628211L + (digest >>> 29) + 1

  def see[T](x: T): Unit = (x: Any) match {
    case n: Int      => note(n * 8L)
    case n: Long     => note(n); note(1)
    case n: Double   => note(java.lang.Double.doubleToLongBits(n)); note(2)
    case n: Float    => note(java.lang.Float.floatToIntBits(n) * 8L + 3)
    case n: Byte     => note(n * 8L + 4)
    case n: Short    => note(n * 8L + 5)
    case c: Char     => note(c * 8L + 6)
    case b: Boolean  => note(if (b) 7 else 15)
    case null        => note(23)
    case other       => note(other.hashCode.toLong)
  }

  def seeAll[T](xs: Array[T]): Unit = {
    var at = 0
    while (at < xs.length) { see(xs(at)); at += 1 }
    note(at.toLong)
  }

  /** Sees the values of a few links, and which of those are the same. */
  def seeLinks[T](first: Link[T], second: Link[T]): Unit = {
    see(first.value)
    see(second.value)
    see(first.onward.value)
    note((if (first eq second) 1L else 0L) + (if (first.next eq second) 2L else 0L) + (if (second.next eq first) 4L else 0L))
  }

  /** Only these messages are the same on the JVM. */
  def fault(e: RuntimeException): Unit = e match {
    case _: ArrayIndexOutOfBoundsException | _: NegativeArraySizeException | _: ArithmeticException | _: Oops =>
      see(e.getMessage)
    case _ => see(e.getClass.getName)
  }

  /** A boxed NaN equals itself on the JVM, by identity, so no comparison of boxes may depend on one. */
  def hasNaN(x: Any): Boolean = x match {
    case n: Double   => n != n
    case n: Float    => n != n
    case box: Box[_] => hasNaN(box.value)
    case xs: List[_] => xs.exists(hasNaN)
    case p: Product  => p.productIterator.exists(hasNaN)
    case _           => false
  }

  private val ints = Array(1, 0, -1, Int.MaxValue, 2, Int.MinValue, 31, 32, Int.MaxValue - 1, -2, Int.MinValue + 1, 65536, 3)
  private val longs = Array(1L, 0L, -1L, Long.MaxValue, 63L, Long.MinValue, 1L << 31, 1L << 32, -(1L << 31), 64L, (1L << 53) + 1)
  private val doubles = Array(1.0, 0.0, -0.0, Double.NaN, -1.5, 1 / 0.0, -1 / 0.0, 2147483648.0, -9.3e18, 0.5, 4.9e-324)
  def cornerInt(n: Int): Int = ints((n & 1023) % ints.length)
  def cornerLong(n: Int): Long = longs((n & 1023) % longs.length)
  def cornerDouble(n: Int): Double = doubles((n & 1023) % doubles.length)
  def cornerFloat(n: Int): Float = cornerDouble(n).toFloat

  def same[T](a: T, b: T): Boolean = a == b && !hasNaN(a)
  def pick[T](first: Boolean, a: T, b: => T): T = if (first) a else b
  def twice[T](x: T)(f: T => T): T = f(f(x))
  def last[T](xs: T*): T = xs(xs.length - 1)
  def larger[T](a: T, b: T)(implicit order: Ordering[T]): T = if (order.gt(a, b)) a else b
  def axpy[T](a: T, x: T, y: T)(implicit n: Numeric[T]): T = n.plus(n.times(a, x), y)

  /** Polymorphic recursion, which passes the budget of copies at a depth of ten. */
  def nest[T](depth: Int, x: T): Int = if (depth <= 0) x.## else nest(depth - 1, (x, depth))

  def swap[T](xs: Array[T], i: Int, j: Int): Unit = { val first = xs(i); xs(i) = xs(j); xs(j) = first }

  def cast[T](x: Any): T = x.asInstanceOf[T]
}

final class Oops(val code: Int) extends RuntimeException("oops " + code) with scala.util.control.NoStackTrace

sealed trait Shape
final case class Dot(x: Int, y: Long) extends Shape
final case class Ring(radius: Double, layer: Byte) extends Shape
final case class Mark(letter: Char, on: Boolean, size: Short, weight: Float) extends Shape
case object Blank extends Shape

final case class Meters(value: Double) extends AnyVal
final case class Pair[+L, +R](left: L, right: R)

final class Box[T](var value: T) {
  override def hashCode: Int = value.## + 1
  override def toString: String = "Box(" + value + ")"
}

final class Link[T](var value: T, var next: Link[T]) {
  def onward: Link[T] = if (next eq null) this else next
  def closed: Link[T] = { next = this; this }
}

/** Keeps null in a `T` while it is empty, and its history in an array of `Any`. */
final class Slot[T] {
  private var current: T = null.asInstanceOf[T]
  private val history = new Array[Any](2)
  def isEmpty: Boolean = current == null
  def set(x: T): Slot[T] = { history(1) = history(0); history(0) = x; current = x; this }
  def getOrElse(other: T): T = if (isEmpty) other else current
  def previous(other: T): T = if (history(1) == null) other else history(1).asInstanceOf[T]
}

trait Source[+T] { def get(n: Int): T }
trait Sink[-T] { def put(x: T): Int }

abstract class Cell[T](protected var held: T) extends Source[T] with Sink[T] {
  def get(n: Int): T = held
  def put(x: T): Int = { held = x; 1 }
}

trait Counting[T] extends Cell[T] {
  var puts = 0
  override def put(x: T): Int = { puts += 1; super.put(x) + puts }
}

trait Undoing[T] extends Cell[T] {
  private var before: T = held
  override def get(n: Int): T = if (n % 2 == 0) super.get(n) else before
  override def put(x: T): Int = { before = held; super.put(x) * 2 }
}

object Halves {
  def unapply(n: Int): Option[(Short, Char)] = if (n % 3 == 0) None else Some(((n >> 16).toShort, n.toChar))
}
