// Evenly spaced Ints, held as three numbers. A range is made for nearly every `for` loop, so its constructor
// computes nothing, and a step of one needs no division anywhere.
package scala.collection
package immutable

import scala.util.hashing.MurmurHash3

sealed abstract class Range(val start: Int, val end: Int, val step: Int, val isInclusive: Boolean)
    extends AbstractSeq[Int], IndexedSeq[Int], StrictOptimizedSeqOps[Int, IndexedSeq, IndexedSeq[Int]], Serializable:
  if step == 0 then throw new IllegalArgumentException("step cannot be 0.")

  final override def isEmpty: Boolean = if start == end then !isInclusive else (start < end) != (step > 0)

  /** The number of elements, which can be more than an Int holds. */
  private def population: Long =
    if isEmpty then 0L
    else
      val reach = Math.abs(end.toLong - start) - (if isInclusive then 0 else 1)
      (if step == 1 then reach else reach / Math.abs(step.toLong)) + 1

  /** The element at an index that is known to be in range. Overflow on the way cancels out. */
  private def at(index: Long): Int = start + index.toInt * step

  private def lastElement: Int = if step != 1 then at(population - 1) else if isInclusive then end else end - 1

  final def length: Int =
    val total = population
    if total > Int.MaxValue then throw tooLong
    total.toInt

  private def tooLong: IllegalArgumentException =
    new IllegalArgumentException(bounds + " by " + step + ": seqs cannot contain more than Int.MaxValue elements.")

  private def bounds: String = "" + start + (if isInclusive then " to " else " until ") + end

  private def whenEmpty(operation: String): NoSuchElementException =
    new NoSuchElementException(operation + " on empty Range")

  final def apply(idx: Int): Int =
    if idx < 0 || idx >= length then throw Sizes.outOfBounds(idx, length) else start + idx * step

  final override def head: Int = if isEmpty then throw whenEmpty("head") else start
  final override def last: Int = if isEmpty then throw whenEmpty("last") else lastElement
  final override def iterator: Iterator[Int] = new RangeIterator(start, step, population)

  final override def foreach[U](f: Int => U): Unit =
    if !isEmpty then
      val stop = lastElement
      var i = start
      while
        f(i)
        i != stop
      do i += step

  final override def foldLeft[B](z: B)(op: (B, Int) => B): B =
    var result = z
    var remaining = population
    var i = start
    while remaining > 0 do
      result = op(result, i)
      i += step
      remaining -= 1
    result

  final override def map[B](f: Int => B): IndexedSeq[B] =
    val result = new VectorBuilder[B]()
    var remaining = length
    var i = start
    while remaining > 0 do
      result.addOne(f(i))
      i += step
      remaining -= 1
    result.result()

  private def withBounds(start: Int, end: Int, step: Int): Range =
    if isInclusive then new Range.Inclusive(start, end, step) else new Range.Exclusive(start, end, step)

  private def emptyAt(position: Int): Range = new Range.Exclusive(position, position, step)

  final def by(step: Int): Range = withBounds(start, end, step)
  final def inclusive: Range = if isInclusive then this else new Range.Inclusive(start, end, step)
  final override def reverse: Range = if isEmpty then this else new Range.Inclusive(lastElement, start, -step)
  override def distinct: Range = this

  private def first(n: Long): Range =
    if n <= 0 || isEmpty then emptyAt(start)
    else if n >= population then this else new Range.Inclusive(start, at(n - 1), step)

  private def after(n: Long): Range =
    if n <= 0 || isEmpty then this else if n >= population then emptyAt(end) else withBounds(at(n), end, step)

  final override def take(n: Int): Range = first(n.toLong)
  final override def drop(n: Int): Range = after(n.toLong)
  final override def takeRight(n: Int): Range = if n <= 0 || isEmpty then emptyAt(start) else after(population - n)

  final override def dropRight(n: Int): Range =
    if n <= 0 || isEmpty then this else if n >= population then emptyAt(end) else first(population - n)

  final override def tail: Range = if isEmpty then throw whenEmpty("tail") else after(1L)
  final override def init: Range = if isEmpty then throw whenEmpty("init") else dropRight(1)
  final override def splitAt(n: Int): (Range, Range) = (take(n), drop(n))
  final override def takeWhile(p: Int => Boolean): Range = first(leading(p))
  final override def dropWhile(p: Int => Boolean): Range = beyond(leading(p))

  final override def span(p: Int => Boolean): (Range, Range) =
    val n = leading(p)
    (first(n), beyond(n))

  /** Like `after`, but with the last element for its end. */
  private def beyond(n: Long): Range =
    if n == 0 then this
    else if n == population then emptyAt(lastElement) else new Range.Inclusive(at(n), lastElement, step)

  private def leading(p: Int => Boolean): Long =
    val total = population
    var n = 0L
    while n < total && p(at(n)) do n += 1
    n

  final override def slice(from: Int, until: Int): Range =
    if from <= 0 then take(until)
    else if until >= population then drop(from)
    else if from >= until then emptyAt(at(from.toLong))
    else new Range.Inclusive(at(from.toLong), at(until - 1L), step)

  override def tails: Iterator[Range] = Iterator.tabulate[Range](length + 1)((n: Int) => drop(n))
  override def inits: Iterator[Range] = Iterator.tabulate[Range](length + 1)((n: Int) => dropRight(n))

  override def grouped(size: Int): Iterator[Range] =
    if size < 1 then
      throw Sizes.unmet("size=" + size + ", but size must be positive")
    sliding(size, size).map[Range](_.asInstanceOf[Range])

  /** The index of a number, or -1. */
  private def position(x: Int): Long =
    val distance = x.toLong - start
    val index = if step == 1 then distance else distance / step
    if index >= 0 && index < population && index * step == distance then index else -1L

  final def contains(x: Int): Boolean = position(x) >= 0

  final override def contains[B >: Int](elem: B): Boolean = elem match
    case x: Int => position(x) >= 0
    case _ => super.contains[B](elem)

  final override def indexOf[B >: Int](elem: B, from: Int): Int = elem match
    case x: Int => if position(x) >= from then position(x).toInt else -1
    case _ => super.indexOf[B](elem, from)

  final override def lastIndexOf[B >: Int](elem: B, end: Int = Int.MaxValue): Int = elem match
    case x: Int => if position(x) <= end then position(x).toInt else -1
    case _ => super.lastIndexOf[B](elem, end)

  final override def sum[B >: Int](implicit num: Numeric[B]): Int =
    if num ne Numeric.IntIsIntegral then num.toInt(foldLeft[B](num.zero)((total: B, x: Int) => num.plus(total, x)))
    else if isEmpty then 0
    else (population * (start.toLong + lastElement) / 2).toInt

  final override def min[B >: Int](implicit ord: Ordering[B]): Int =
    if ord ne Ordering.Int then super.min[B](ord) else if step > 0 then head else last

  final override def max[B >: Int](implicit ord: Ordering[B]): Int =
    if ord ne Ordering.Int then super.max[B](ord) else if step > 0 then last else head

  override def sorted[B >: Int](implicit ord: Ordering[B]): IndexedSeq[Int] =
    if ord ne Ordering.Int then super.sorted[B](ord) else if step > 0 then this else reverse

  final override def equals(other: Any): Boolean = other match
    case that: Range =>
      population == that.population && (isEmpty || (start == that.start && lastElement == that.lastElement))
    case _ => super.equals(other)

  final override def hashCode(): Int =
    if population < 2 then super.hashCode() else MurmurHash3.rangeHash(start, step, lastElement, MurmurHash3.seqSeed)

  override protected def className: String = "Range"

  final override def toString(): String =
    val quality = if isEmpty then "empty " else if (end.toLong - start) % step != 0 then "inexact " else ""
    quality + "Range " + bounds + (if step == 1 then "" else " by " + step)

object Range:
  final class Inclusive(start: Int, end: Int, step: Int) extends Range(start, end, step, true)
  final class Exclusive(start: Int, end: Int, step: Int) extends Range(start, end, step, false)

  def apply(start: Int, end: Int): Exclusive = new Exclusive(start, end, 1)
  def apply(start: Int, end: Int, step: Int): Exclusive = new Exclusive(start, end, step)
  def inclusive(start: Int, end: Int): Inclusive = new Inclusive(start, end, 1)
  def inclusive(start: Int, end: Int, step: Int): Inclusive = new Inclusive(start, end, step)

  def count(start: Int, end: Int, step: Int): Int = count(start, end, step, false)

  /** The number of elements of such a range, or -1 if that is more than an Int holds. */
  def count(start: Int, end: Int, step: Int, isInclusive: Boolean): Int =
    val range: Range = if isInclusive then inclusive(start, end, step) else apply(start, end, step)
    if range.population > scala.Int.MaxValue then -1 else range.length

  /** A range that still lacks its step. */
  class Partial[T, U](f: T => U):
    def by(x: T): U = f(x)
    override def toString(): String = "Range requires step"

  /** Makes the ranges of one type of number. */
  private[Range] sealed abstract class Of[T](num: Integral[T]):
    def apply(start: T, end: T, step: T): NumericRange.Exclusive[T] = NumericRange[T](start, end, step)(num)
    def inclusive(start: T, end: T, step: T): NumericRange.Inclusive[T] =
      NumericRange.inclusive[T](start, end, step)(num)

  object Int extends Of[scala.Int](Numeric.IntIsIntegral)
  object Long extends Of[scala.Long](Numeric.LongIsIntegral)
  object BigInt extends Of[scala.math.BigInt](Numeric.BigIntIsIntegral)

  object BigDecimal extends Of[scala.math.BigDecimal](Numeric.BigDecimalAsIfIntegral):
    implicit def bigDecAsIntegral: Numeric.BigDecimalAsIfIntegral.type = Numeric.BigDecimalAsIfIntegral

private final class RangeIterator(start: Int, step: Int, total: Long) extends AbstractIterator[Int]:
  private var current: Int = start
  private var remaining: Long = total

  def hasNext: Boolean = remaining > 0
  override def knownSize: Int = if remaining > Int.MaxValue then -1 else remaining.toInt

  def next(): Int =
    if remaining <= 0 then throw Iterator.exhausted
    val x = current
    current = x + step
    remaining -= 1
    x

  override protected def sliceIterator(from: Int, until: Int): Iterator[Int] =
    if until >= 0 && until < remaining then remaining = until.toLong
    current += from * step
    remaining = Math.max(remaining - from, 0L)
    this
