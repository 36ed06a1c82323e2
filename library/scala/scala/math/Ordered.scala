package scala.math

/** A value with one natural order. */
trait Ordered[A] extends Any, Comparable[A]:
  def compare(that: A): Int
  def compareTo(that: A): Int = compare(that)
  def <(that: A): Boolean = compare(that) < 0
  def >(that: A): Boolean = compare(that) > 0
  def <=(that: A): Boolean = compare(that) <= 0
  def >=(that: A): Boolean = compare(that) >= 0

object Ordered:
  implicit def orderingToOrdered[T](x: T)(implicit ord: Ordering[T]): Ordered[T] = new Ordered[T]:
    def compare(that: T): Int = ord.compare(x, that)
