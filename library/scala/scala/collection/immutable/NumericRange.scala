// Evenly spaced numbers of any integral type: Long, Char, BigInt, or BigDecimal with a given step.
package scala.collection
package immutable

import riser.runtime.Unboxed

sealed class NumericRange[T](val start: T, val end: T, val step: T, val isInclusive: Boolean)(implicit num: Integral[T])
    extends AbstractSeq[T], IndexedSeq[T], StrictOptimizedSeqOps[T, IndexedSeq, IndexedSeq[T]], Serializable:
  /** The length once it has been computed, or -1. */
  private var counted: Int = -1

  private def rising: Boolean = num.gt(step, num.zero)
  private def at(index: Int): T = num.plus(start, num.times(step, num.fromInt(index)))
  private def emptyAt(position: T): NumericRange[T] = new NumericRange.Exclusive[T](position, position, step)(num)

  def length: Int =
    if counted < 0 then counted = NumericRange.count[T](start, end, step, isInclusive)(num)
    counted

  override def isEmpty: Boolean = if num.equiv(start, end) then !isInclusive else num.lt(start, end) != rising
  def apply(idx: Int): T = if idx < 0 || idx >= length then throw Sizes.outOfBounds(idx, length) else at(idx)
  override def head: T = if isEmpty then Nil.head else start
  override def last: T = if isEmpty then Nil.head else at(length - 1)
  override def tail: NumericRange[T] = if isEmpty then Nil.tail else drop(1)

  override def init: NumericRange[T] =
    if isEmpty then throw new UnsupportedOperationException("init of empty list")
    else copy(start, num.minus(end, step), step)

  override def iterator: Iterator[T] = new NumericRangeIterator[T](start, step, length, num)

  override def foreach[U](f: T => U): Unit =
    var remaining = length
    var x = start
    while remaining > 0 do
      f(x)
      x = num.plus(x, step)
      remaining -= 1

  def by(newStep: T): NumericRange[T] = copy(start, end, newStep)
  def copy(start: T, end: T, step: T): NumericRange[T] = new NumericRange[T](start, end, step, isInclusive)(num)

  /** Whether there are at most `n` elements. It can be asked of a range that is too long to have a length. */
  private def fitsIn(n: Int): Boolean = NumericRange.population[T](start, end, step, isInclusive, num) <= n

  override def take(n: Int): NumericRange[T] =
    if n <= 0 || isEmpty then emptyAt(start)
    else if fitsIn(n) then this
    else new NumericRange.Inclusive[T](start, at(n - 1), step)(num)

  override def drop(n: Int): NumericRange[T] =
    if n <= 0 || isEmpty then this else if fitsIn(n) then emptyAt(end) else copy(at(n), end, step)

  override def splitAt(n: Int): (NumericRange[T], NumericRange[T]) = (take(n), drop(n))
  override def distinct: NumericRange[T] = this

  override def reverse: NumericRange[T] =
    if isEmpty then this
    else
      val back = num.negate(step)
      if num.gt(back, num.zero) == rising then
        throw new ArithmeticException("number type is unsigned, and .reverse requires a negative step")
      new NumericRange.Inclusive[T](last, start, back)(num)

  def containsTyped(x: T): Boolean =
    val low = if rising then start else end
    val high = if rising then end else start
    val within = num.lteq(low, x) && num.lteq(x, high) && (isInclusive || !num.equiv(x, end))
    within && NumericRange.divides[T](step, start, x, num)

  // A number of another type is not an element, even if it is equal to one.
  override def contains[A1 >: T](x: A1): Boolean =
    NumericRange.sameKind[T, A1](start, x) && containsTyped(Unboxed.cast[T](x))

  override def indexOf[B >: T](elem: B, from: Int): Int = if position[B](elem) >= from then position[B](elem) else -1

  override def lastIndexOf[B >: T](elem: B, end: Int = Int.MaxValue): Int =
    if position[B](elem) <= end then position[B](elem) else -1

  private def position[B >: T](x: B): Int =
    if contains[B](x) then NumericRange.count[T](start, Unboxed.cast[T](x), step, false)(num) else -1

  override def min[B >: T](implicit ord: Ordering[B]): T =
    if isEmpty || !isOwnOrder(ord) then super.min[B](ord) else if rising then start else last

  override def max[B >: T](implicit ord: Ordering[B]): T =
    if isEmpty || !isOwnOrder(ord) then super.max[B](ord) else if rising then last else start

  private def isOwnOrder(ord: AnyRef): Boolean =
    (ord eq num) || ((ord eq Ordering.Long) && (num eq Numeric.LongIsIntegral))

  override def sum[B >: T](implicit numeric: Numeric[B]): B =
    if (numeric ne num) || isEmpty || !NumericRange.isFixedWidth[T](start) then super.sum[B](numeric)
    else
      // Halving before multiplying keeps the result right when it wraps around.
      val n = length
      val pairs =
        if n % 2 == 0 then num.times(num.fromInt(n / 2), num.fromInt(n - 1))
        else num.times(num.fromInt(n), num.fromInt(n / 2))
      num.plus(num.times(start, num.fromInt(n)), num.times(step, pairs))

  override protected def className: String = "NumericRange"

  override def toString(): String =
    val bounds = "" + start + (if isInclusive then " to " else " until ") + end
    (if isEmpty then "empty " else "") + "NumericRange " + bounds + (if step == 1 then "" else " by " + step)

object NumericRange:
  class Inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T])
      extends NumericRange[T](start, end, step, true)(num):
    override def copy(start: T, end: T, step: T): Inclusive[T] = new Inclusive[T](start, end, step)(num)
    def exclusive: Exclusive[T] = new Exclusive[T](start, end, step)(num)

  class Exclusive[T](start: T, end: T, step: T)(implicit num: Integral[T])
      extends NumericRange[T](start, end, step, false)(num):
    override def copy(start: T, end: T, step: T): Exclusive[T] = new Exclusive[T](start, end, step)(num)
    def inclusive: Inclusive[T] = new Inclusive[T](start, end, step)(num)

  def apply[T](start: T, end: T, step: T)(implicit num: Integral[T]): Exclusive[T] =
    new Exclusive[T](start, end, step)(num)

  def inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]): Inclusive[T] =
    new Inclusive[T](start, end, step)(num)

  def count[T](start: T, end: T, step: T, isInclusive: Boolean)(implicit num: Integral[T]): Int =
    val total = population[T](start, end, step, isInclusive, num)
    if total > Int.MaxValue then throw new IllegalArgumentException("More than Int.MaxValue elements.")
    total.toInt

  /** The number of elements, or some number above Int.MaxValue if there are more than that. */
  private def population[T](start: T, end: T, step: T, isInclusive: Boolean, num: Integral[T]): Long =
    if num.equiv(step, num.zero) then throw new IllegalArgumentException("step cannot be 0.")
    if num.equiv(start, end) then (if isInclusive then 1L else 0L)
    else if num.lt(start, end) != num.gt(step, num.zero) then 0L
    else
      val steps = wholeSteps[T](step, start, end, num)
      if !isInclusive && steps <= Int.MaxValue && divides[T](step, start, end, num) then steps else steps + 1

  /** How many steps fit between two numbers, up to one more than Int.MaxValue. */
  private def wholeSteps[T](step: T, from: T, to: T, num: Integral[T]): Long =
    val tooMany = Int.MaxValue + 1L
    if isFixedWidth[T](step) then
      val steps = java.lang.Long.divideUnsigned(distance(num.toLong(from), num.toLong(to)), Math.abs(num.toLong(step)))
      if steps < 0 then tooMany else Math.min(steps, tooMany)
    else
      val steps = num.quot(num.minus(to, from), step)
      if num.gt(steps, num.fromInt(Int.MaxValue)) then tooMany else num.toLong(steps)

  private def divides[T](step: T, from: T, to: T, num: Integral[T]): Boolean =
    if isFixedWidth[T](step) then
      java.lang.Long.remainderUnsigned(distance(num.toLong(from), num.toLong(to)), Math.abs(num.toLong(step))) == 0
    else num.equiv(num.rem(num.minus(to, from), step), num.zero)

  /** An unsigned number, since two Longs can be further apart than a Long holds. */
  private def distance(a: Long, b: Long): Long = if a < b then b - a else a - b

  private def isFixedWidth[T](x: T): Boolean = x match
    case _: Long | _: Int | _: Char | _: Short | _: Byte => true
    case _ => false

  private def sameKind[A, B](model: A, x: B): Boolean = model match
    case _: Long => x.isInstanceOf[Long]
    case _: Int => x.isInstanceOf[Int]
    case _: Char => x.isInstanceOf[Char]
    case _: Short => x.isInstanceOf[Short]
    case _: Byte => x.isInstanceOf[Byte]
    case _ => model.getClass.isInstance(x)

private final class NumericRangeIterator[T](start: T, step: T, total: Int, num: Integral[T])
    extends AbstractIterator[T]:
  private var current: T = start
  private var remaining: Int = total

  def hasNext: Boolean = remaining > 0
  override def knownSize: Int = remaining

  def next(): T =
    if remaining <= 0 then throw Iterator.exhausted
    val x = current
    current = num.plus(x, step)
    remaining -= 1
    x
