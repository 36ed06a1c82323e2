package scala.math

import java.util.Comparator
import riser.runtime.Unboxed

/** A total order on `T`. */
trait Ordering[T] extends Comparator[T], PartialOrdering[T], Serializable:
  outer =>

  def compare(x: T, y: T): Int
  def tryCompare(x: T, y: T): Some[Int] = Some(compare(x, y))
  override def lteq(x: T, y: T): Boolean = compare(x, y) <= 0
  override def gteq(x: T, y: T): Boolean = compare(x, y) >= 0
  override def lt(x: T, y: T): Boolean = compare(x, y) < 0
  override def gt(x: T, y: T): Boolean = compare(x, y) > 0
  override def equiv(x: T, y: T): Boolean = compare(x, y) == 0
  def max[U <: T](x: U, y: U): U = if gteq(x, y) then x else y
  def min[U <: T](x: U, y: U): U = if lteq(x, y) then x else y

  override def reverse: Ordering[T] = new Ordering.Reverse[T](this)

  def isReverseOf(other: Ordering[?]): Boolean = other match
    case other: Ordering.Reverse[?] => other.forward == this
    case _ => false

  def on[U](f: U => T): Ordering[U] = new Ordering[U]:
    def compare(x: U, y: U): Int = outer.compare(f(x), f(y))

  def orElse(other: Ordering[T]): Ordering[T] = new Ordering[T]:
    def compare(x: T, y: T): Int =
      val order = outer.compare(x, y)
      if order != 0 then order else other.compare(x, y)

  def orElseBy[S](f: T => S)(implicit ord: Ordering[S]): Ordering[T] = orElse(ord.on[T](f))

  class OrderingOps(lhs: T):
    def <(rhs: T): Boolean = lt(lhs, rhs)
    def <=(rhs: T): Boolean = lteq(lhs, rhs)
    def >(rhs: T): Boolean = gt(lhs, rhs)
    def >=(rhs: T): Boolean = gteq(lhs, rhs)
    def equiv(rhs: T): Boolean = outer.equiv(lhs, rhs)
    def max(rhs: T): T = outer.max[T](lhs, rhs)
    def min(rhs: T): T = outer.min[T](lhs, rhs)

  implicit def mkOrderingOps(lhs: T): OrderingOps = new OrderingOps(lhs)

trait LowPriorityOrderingImplicits:
  type AsComparable[A] = A => Comparable[? >: A]

  implicit def ordered[A](implicit asComparable: AsComparable[A]): Ordering[A] = new Ordering[A]:
    def compare(x: A, y: A): Int = asComparable(x).compareTo(y)

  implicit def comparatorToOrdering[A](implicit cmp: Comparator[A]): Ordering[A] = new Ordering[A]:
    def compare(x: A, y: A): Int = cmp.compare(x, y)

object Ordering extends LowPriorityOrderingImplicits:
  def apply[T](implicit ord: Ordering[T]): Ordering[T] = ord

  def by[T, S](f: T => S)(implicit ord: Ordering[S]): Ordering[T] = new Ordering[T]:
    def compare(x: T, y: T): Int = ord.compare(f(x), f(y))
    override def lt(x: T, y: T): Boolean = ord.lt(f(x), f(y))
    override def gt(x: T, y: T): Boolean = ord.gt(f(x), f(y))
    override def lteq(x: T, y: T): Boolean = ord.lteq(f(x), f(y))
    override def gteq(x: T, y: T): Boolean = ord.gteq(f(x), f(y))

  def fromLessThan[T](less: (T, T) => Boolean): Ordering[T] = new Ordering[T]:
    def compare(x: T, y: T): Int = if less(x, y) then -1 else if less(y, x) then 1 else 0
    override def lt(x: T, y: T): Boolean = less(x, y)
    override def gt(x: T, y: T): Boolean = less(y, x)
    override def lteq(x: T, y: T): Boolean = !less(y, x)
    override def gteq(x: T, y: T): Boolean = !less(x, y)

  private final class Reverse[T](val forward: Ordering[T]) extends Ordering[T]:
    def compare(x: T, y: T): Int = forward.compare(y, x)
    override def lt(x: T, y: T): Boolean = forward.lt(y, x)
    override def gt(x: T, y: T): Boolean = forward.gt(y, x)
    override def lteq(x: T, y: T): Boolean = forward.lteq(y, x)
    override def gteq(x: T, y: T): Boolean = forward.gteq(y, x)
    override def equiv(x: T, y: T): Boolean = forward.equiv(y, x)
    override def max[U <: T](x: U, y: U): U = forward.min[U](x, y)
    override def min[U <: T](x: U, y: U): U = forward.max[U](x, y)
    override def reverse: Ordering[T] = forward
    override def isReverseOf(other: Ordering[?]): Boolean = other == forward
    override def hashCode(): Int = ~forward.hashCode()

    override def equals(that: Any): Boolean = that match
      case that: Reverse[?] => forward == that.forward
      case _ => false

  /** The order of a dictionary: by the first elements that differ, and a prefix first. */
  private final class Lexicographic[C <: scala.collection.Iterable[T], T](ord: Ordering[T]) extends Ordering[C]:
    def compare(x: C, y: C): Int =
      val left = x.iterator
      val right = y.iterator
      var order = 0
      while order == 0 && left.hasNext && right.hasNext do order = ord.compare(left.next(), right.next())
      if order != 0 then order else java.lang.Boolean.compare(left.hasNext, right.hasNext)

  trait ExtraImplicits:
    implicit def seqOrdering[CC[X] <: scala.collection.Seq[X], T](implicit ord: Ordering[T]): Ordering[CC[T]] =
      new Lexicographic[CC[T], T](ord)

    implicit def sortedSetOrdering[CC[X] <: scala.collection.SortedSet[X], T](implicit
        ord: Ordering[T]
    ): Ordering[CC[T]] =
      new Lexicographic[CC[T], T](ord)

    implicit def infixOrderingOps[T](x: T)(implicit ord: Ordering[T]): Ordering[T]#OrderingOps = ord.mkOrderingOps(x)

  object Implicits extends ExtraImplicits

  trait UnitOrdering extends Ordering[Unit]:
    def compare(x: Unit, y: Unit): Int = 0
  implicit object Unit extends UnitOrdering

  trait ByteOrdering extends Ordering[Byte]:
    def compare(x: Byte, y: Byte): Int = java.lang.Byte.compare(x, y)
  implicit object Byte extends ByteOrdering

  trait ShortOrdering extends Ordering[Short]:
    def compare(x: Short, y: Short): Int = java.lang.Short.compare(x, y)
  implicit object Short extends ShortOrdering

  trait CharOrdering extends Ordering[Char]:
    def compare(x: Char, y: Char): Int = java.lang.Character.compare(x, y)
    override def lt(x: Char, y: Char): Boolean = x < y
    override def lteq(x: Char, y: Char): Boolean = x <= y
    override def gt(x: Char, y: Char): Boolean = x > y
    override def gteq(x: Char, y: Char): Boolean = x >= y
  implicit object Char extends CharOrdering

  trait IntOrdering extends Ordering[Int]:
    def compare(x: Int, y: Int): Int = java.lang.Integer.compare(x, y)
    override def lt(x: Int, y: Int): Boolean = x < y
    override def lteq(x: Int, y: Int): Boolean = x <= y
    override def gt(x: Int, y: Int): Boolean = x > y
    override def gteq(x: Int, y: Int): Boolean = x >= y
  implicit object Int extends IntOrdering

  trait LongOrdering extends Ordering[Long]:
    def compare(x: Long, y: Long): Int = java.lang.Long.compare(x, y)
    override def lt(x: Long, y: Long): Boolean = x < y
    override def lteq(x: Long, y: Long): Boolean = x <= y
    override def gt(x: Long, y: Long): Boolean = x > y
    override def gteq(x: Long, y: Long): Boolean = x >= y
  implicit object Long extends LongOrdering

  trait BooleanOrdering extends Ordering[Boolean]:
    def compare(x: Boolean, y: Boolean): Int = java.lang.Boolean.compare(x, y)
  implicit object Boolean extends BooleanOrdering

  object Float:
    /** Puts -0.0 before 0.0, and NaN after everything. */
    trait TotalOrdering extends Ordering[Float]:
      def compare(x: Float, y: Float): Int = java.lang.Float.compare(x, y)
    implicit object TotalOrdering extends TotalOrdering

    /** Sorts as the total order does, but its tests are those of the operators, which are all false for NaN. */
    trait IeeeOrdering extends Ordering[Float]:
      def compare(x: Float, y: Float): Int = java.lang.Float.compare(x, y)
      override def lt(x: Float, y: Float): Boolean = x < y
      override def lteq(x: Float, y: Float): Boolean = x <= y
      override def gt(x: Float, y: Float): Boolean = x > y
      override def gteq(x: Float, y: Float): Boolean = x >= y
      override def equiv(x: Float, y: Float): Boolean = x == y
      override def max[U <: Float](x: U, y: U): U = Unboxed.cast[U](Math.max(x: Float, y: Float))
      override def min[U <: Float](x: U, y: U): U = Unboxed.cast[U](Math.min(x: Float, y: Float))
    implicit object IeeeOrdering extends IeeeOrdering

  implicit object DeprecatedFloatOrdering extends Float.TotalOrdering

  object Double:
    /** Puts -0.0 before 0.0, and NaN after everything. */
    trait TotalOrdering extends Ordering[Double]:
      def compare(x: Double, y: Double): Int = java.lang.Double.compare(x, y)
    implicit object TotalOrdering extends TotalOrdering

    /** Sorts as the total order does, but its tests are those of the operators, which are all false for NaN. */
    trait IeeeOrdering extends Ordering[Double]:
      def compare(x: Double, y: Double): Int = java.lang.Double.compare(x, y)
      override def lt(x: Double, y: Double): Boolean = x < y
      override def lteq(x: Double, y: Double): Boolean = x <= y
      override def gt(x: Double, y: Double): Boolean = x > y
      override def gteq(x: Double, y: Double): Boolean = x >= y
      override def equiv(x: Double, y: Double): Boolean = x == y
      override def max[U <: Double](x: U, y: U): U = Unboxed.cast[U](Math.max(x: Double, y: Double))
      override def min[U <: Double](x: U, y: U): U = Unboxed.cast[U](Math.min(x: Double, y: Double))
    implicit object IeeeOrdering extends IeeeOrdering

  implicit object DeprecatedDoubleOrdering extends Double.TotalOrdering

  trait BigIntOrdering extends Ordering[BigInt]:
    def compare(x: BigInt, y: BigInt): Int = x.compare(y)
  implicit object BigInt extends BigIntOrdering

  trait BigDecimalOrdering extends Ordering[BigDecimal]:
    def compare(x: BigDecimal, y: BigDecimal): Int = x.compare(y)
  implicit object BigDecimal extends BigDecimalOrdering

  trait StringOrdering extends Ordering[String]:
    def compare(x: String, y: String): Int = x.compareTo(y)
  implicit object String extends StringOrdering

  trait SymbolOrdering extends Ordering[Symbol]:
    def compare(x: Symbol, y: Symbol): Int = x.name.compareTo(y.name)
  implicit object Symbol extends SymbolOrdering

  trait OptionOrdering[T] extends Ordering[Option[T]]:
    def optionOrdering: Ordering[T]

    def compare(x: Option[T], y: Option[T]): Int =
      if x.isDefined && y.isDefined then optionOrdering.compare(x.get, y.get)
      else java.lang.Boolean.compare(x.isDefined, y.isDefined)

  implicit def Option[T](implicit ord: Ordering[T]): Ordering[Option[T]] = new OptionOrdering[T]:
    def optionOrdering: Ordering[T] = ord

  implicit def Iterable[T](implicit ord: Ordering[T]): Ordering[Iterable[T]] = new Lexicographic[Iterable[T], T](ord)

  implicit def Tuple2[T1, T2](implicit ord1: Ordering[T1], ord2: Ordering[T2]): Ordering[(T1, T2)] =
    new Ordering[(T1, T2)]:
      def compare(x: (T1, T2), y: (T1, T2)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        order

  implicit def Tuple3[T1, T2, T3](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3]
  ): Ordering[(T1, T2, T3)] =
    new Ordering[(T1, T2, T3)]:
      def compare(x: (T1, T2, T3), y: (T1, T2, T3)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        order

  implicit def Tuple4[T1, T2, T3, T4](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3],
      ord4: Ordering[T4]
  ): Ordering[(T1, T2, T3, T4)] =
    new Ordering[(T1, T2, T3, T4)]:
      def compare(x: (T1, T2, T3, T4), y: (T1, T2, T3, T4)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        if order == 0 then order = ord4.compare(x._4, y._4)
        order

  implicit def Tuple5[T1, T2, T3, T4, T5](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3],
      ord4: Ordering[T4],
      ord5: Ordering[T5]
  ): Ordering[(T1, T2, T3, T4, T5)] =
    new Ordering[(T1, T2, T3, T4, T5)]:
      def compare(x: (T1, T2, T3, T4, T5), y: (T1, T2, T3, T4, T5)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        if order == 0 then order = ord4.compare(x._4, y._4)
        if order == 0 then order = ord5.compare(x._5, y._5)
        order

  implicit def Tuple6[T1, T2, T3, T4, T5, T6](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3],
      ord4: Ordering[T4],
      ord5: Ordering[T5],
      ord6: Ordering[T6]
  ): Ordering[(T1, T2, T3, T4, T5, T6)] =
    new Ordering[(T1, T2, T3, T4, T5, T6)]:
      def compare(x: (T1, T2, T3, T4, T5, T6), y: (T1, T2, T3, T4, T5, T6)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        if order == 0 then order = ord4.compare(x._4, y._4)
        if order == 0 then order = ord5.compare(x._5, y._5)
        if order == 0 then order = ord6.compare(x._6, y._6)
        order

  implicit def Tuple7[T1, T2, T3, T4, T5, T6, T7](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3],
      ord4: Ordering[T4],
      ord5: Ordering[T5],
      ord6: Ordering[T6],
      ord7: Ordering[T7]
  ): Ordering[(T1, T2, T3, T4, T5, T6, T7)] =
    new Ordering[(T1, T2, T3, T4, T5, T6, T7)]:
      def compare(x: (T1, T2, T3, T4, T5, T6, T7), y: (T1, T2, T3, T4, T5, T6, T7)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        if order == 0 then order = ord4.compare(x._4, y._4)
        if order == 0 then order = ord5.compare(x._5, y._5)
        if order == 0 then order = ord6.compare(x._6, y._6)
        if order == 0 then order = ord7.compare(x._7, y._7)
        order

  implicit def Tuple8[T1, T2, T3, T4, T5, T6, T7, T8](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3],
      ord4: Ordering[T4],
      ord5: Ordering[T5],
      ord6: Ordering[T6],
      ord7: Ordering[T7],
      ord8: Ordering[T8]
  ): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8)] =
    new Ordering[(T1, T2, T3, T4, T5, T6, T7, T8)]:
      def compare(x: (T1, T2, T3, T4, T5, T6, T7, T8), y: (T1, T2, T3, T4, T5, T6, T7, T8)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        if order == 0 then order = ord4.compare(x._4, y._4)
        if order == 0 then order = ord5.compare(x._5, y._5)
        if order == 0 then order = ord6.compare(x._6, y._6)
        if order == 0 then order = ord7.compare(x._7, y._7)
        if order == 0 then order = ord8.compare(x._8, y._8)
        order

  implicit def Tuple9[T1, T2, T3, T4, T5, T6, T7, T8, T9](implicit
      ord1: Ordering[T1],
      ord2: Ordering[T2],
      ord3: Ordering[T3],
      ord4: Ordering[T4],
      ord5: Ordering[T5],
      ord6: Ordering[T6],
      ord7: Ordering[T7],
      ord8: Ordering[T8],
      ord9: Ordering[T9]
  ): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8, T9)] =
    new Ordering[(T1, T2, T3, T4, T5, T6, T7, T8, T9)]:
      def compare(x: (T1, T2, T3, T4, T5, T6, T7, T8, T9), y: (T1, T2, T3, T4, T5, T6, T7, T8, T9)): Int =
        var order = ord1.compare(x._1, y._1)
        if order == 0 then order = ord2.compare(x._2, y._2)
        if order == 0 then order = ord3.compare(x._3, y._3)
        if order == 0 then order = ord4.compare(x._4, y._4)
        if order == 0 then order = ord5.compare(x._5, y._5)
        if order == 0 then order = ord6.compare(x._6, y._6)
        if order == 0 then order = ord7.compare(x._7, y._7)
        if order == 0 then order = ord8.compare(x._8, y._8)
        if order == 0 then order = ord9.compare(x._9, y._9)
        order
