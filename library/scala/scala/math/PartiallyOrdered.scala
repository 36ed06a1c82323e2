package scala.math

/** A value with one natural order, in which some pairs cannot be compared. */
trait PartiallyOrdered[+A] extends Any:
  type AsPartiallyOrdered[B] = B => PartiallyOrdered[B]

  def tryCompareTo[B >: A: AsPartiallyOrdered](that: B): Option[Int]
  def <[B >: A: AsPartiallyOrdered](that: B): Boolean = tryCompareTo[B](that).exists(_ < 0)
  def >[B >: A: AsPartiallyOrdered](that: B): Boolean = tryCompareTo[B](that).exists(_ > 0)
  def <=[B >: A: AsPartiallyOrdered](that: B): Boolean = tryCompareTo[B](that).exists(_ <= 0)
  def >=[B >: A: AsPartiallyOrdered](that: B): Boolean = tryCompareTo[B](that).exists(_ >= 0)
