// What a collection and an iterator have in common: their elements can be walked at least once. Every
// operation here consumes them into a result that is not of the receiver's own kind.
package scala.collection

import riser.runtime.{Unboxed, Values}
import scala.annotation.unchecked.uncheckedVariance
import scala.reflect.ClassTag

trait IterableOnce[+A] extends Any:
  def iterator: Iterator[A]

  /** The number of elements if it can be had without walking them, or else -1. */
  def knownSize: Int = -1

  def stepper[S <: Stepper[?]](implicit shape: StepperShape[A @uncheckedVariance, S]): S = shape.over(iterator)

object IterableOnce:
  implicit def iterableOnceExtensionMethods[A](it: IterableOnce[A]): IterableOnceExtensionMethods[A] =
    new IterableOnceExtensionMethods[A](it)

  /** How many of `available` elements go to an array of `capacity` slots from `start`, if `wanted` are asked for. */
  private[collection] def copyCount(available: Int, capacity: Int, start: Int, wanted: Int): Int =
    val room = if start > 0 then capacity - start else capacity
    Math.max(0, Math.min(Math.min(wanted, available), room))

trait IterableOnceOps[+A, +CC[_], +C] extends Any:
  this: IterableOnce[A] =>

  def scanLeft[B](z: B)(op: (B, A) => B): CC[B]
  def filter(p: A => Boolean): C
  def filterNot(p: A => Boolean): C
  def take(n: Int): C
  def takeWhile(p: A => Boolean): C
  def drop(n: Int): C
  def dropWhile(p: A => Boolean): C
  def slice(from: Int, until: Int): C
  def map[B](f: A => B): CC[B]
  def flatMap[B](f: A => IterableOnce[B]): CC[B]
  def flatten[B](implicit asIterable: A => IterableOnce[B]): CC[B]
  def collect[B](pf: PartialFunction[A, B]): CC[B]
  def zipWithIndex: CC[(A @uncheckedVariance, Int)]
  def span(p: A => Boolean): (C, C)
  def tapEach[U](f: A => U): C

  def splitAt(n: Int): (C, C) =
    var seen = 0
    span { (_: A) =>
      seen += 1
      seen <= n
    }

  def hasDefiniteSize: Boolean = true
  def isTraversableAgain: Boolean = false

  def foreach[U](f: A => U): Unit =
    val it = iterator
    while it.hasNext do f(it.next())

  def forall(p: A => Boolean): Boolean =
    val it = iterator
    while it.hasNext do if !p(it.next()) then return false
    true

  def exists(p: A => Boolean): Boolean =
    val it = iterator
    while it.hasNext do if p(it.next()) then return true
    false

  def count(p: A => Boolean): Int =
    val it = iterator
    var total = 0
    while it.hasNext do if p(it.next()) then total += 1
    total

  def find(p: A => Boolean): Option[A] =
    val it = iterator
    while it.hasNext do
      val x = it.next()
      if p(x) then return new Some[A](x)
    None

  def collectFirst[B](pf: PartialFunction[A, B]): Option[B] =
    val it = iterator
    val attempt = new Attempt[A, B](pf)
    while it.hasNext do
      val y = attempt.on(it.next())
      if attempt.matched then return new Some[B](y)
    None

  def corresponds[B](that: IterableOnce[B])(p: (A, B) => Boolean): Boolean =
    val left = iterator
    val right = that.iterator
    while left.hasNext && right.hasNext do if !p(left.next(), right.next()) then return false
    left.hasNext == right.hasNext

  def foldLeft[B](z: B)(op: (B, A) => B): B =
    val it = iterator
    var result = z
    while it.hasNext do result = op(result, it.next())
    result

  def foldRight[B](z: B)(op: (A, B) => B): B =
    val it = reversed.iterator
    var result = z
    while it.hasNext do result = op(it.next(), result)
    result

  final def /:[B](z: B)(op: (B, A) => B): B = foldLeft[B](z)(op)
  final def :\[B](z: B)(op: (A, B) => B): B = foldRight[B](z)(op)
  def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1 = foldLeft[A1](z)(op)
  def aggregate[B](z: => B)(seqop: (B, A) => B, combop: (B, B) => B): B = foldLeft[B](z)(seqop)
  def reduce[B >: A](op: (B, B) => B): B = reduceLeft[B](op)
  def reduceOption[B >: A](op: (B, B) => B): Option[B] = reduceLeftOption[B](op)

  def reduceLeft[B >: A](op: (B, A) => B): B =
    val it = nonEmptyIterator("empty.reduceLeft")
    var result: B = it.next()
    while it.hasNext do result = op(result, it.next())
    result

  def reduceRight[B >: A](op: (A, B) => B): B =
    val it = reversed.iterator
    // The JVM names the other direction when it could not tell beforehand that there are no elements.
    if !it.hasNext then
      throw new UnsupportedOperationException(if knownSize == 0 then "empty.reduceRight" else "empty.reduceLeft")
    var result: B = it.next()
    while it.hasNext do result = op(it.next(), result)
    result

  def reduceLeftOption[B >: A](op: (B, A) => B): Option[B] =
    val it = iterator
    if it.hasNext then new Some[B](it.reduceLeft[B](op)) else None

  def reduceRightOption[B >: A](op: (A, B) => B): Option[B] =
    val it = iterator
    if it.hasNext then new Some[B](it.reduceRight[B](op)) else None

  def isEmpty: Boolean =
    val known = knownSize
    if known >= 0 then known == 0 else !iterator.hasNext

  def nonEmpty: Boolean = !isEmpty

  def size: Int =
    var total = knownSize
    if total < 0 then
      val it = iterator
      total = 0
      while it.hasNext do
        it.next()
        total += 1
    total

  // A collection that knows its size starts from its first element, not from zero. It shows in a sum of -0.0.
  def sum[B >: A](implicit num: Numeric[B]): B =
    val it = iterator
    var total: B = if knownSize > 0 then it.next() else num.zero
    while it.hasNext do total = num.plus(total, it.next())
    total

  def product[B >: A](implicit num: Numeric[B]): B =
    val it = iterator
    var total: B = if knownSize > 0 then it.next() else num.one
    while it.hasNext do total = num.times(total, it.next())
    total

  def min[B >: A](implicit ord: Ordering[B]): A =
    val it = nonEmptyIterator("empty.min")
    var least = it.next()
    while it.hasNext do least = ord.min[A](least, it.next())
    least

  def max[B >: A](implicit ord: Ordering[B]): A =
    val it = nonEmptyIterator("empty.max")
    var greatest = it.next()
    while it.hasNext do greatest = ord.max[A](greatest, it.next())
    greatest

  def minBy[B](f: A => B)(implicit ord: Ordering[B]): A = extremeBy[B](nonEmptyIterator("empty.minBy"), f, ord, false)
  def maxBy[B](f: A => B)(implicit ord: Ordering[B]): A = extremeBy[B](nonEmptyIterator("empty.maxBy"), f, ord, true)

  def minOption[B >: A](implicit ord: Ordering[B]): Option[A] =
    val it = iterator
    if it.hasNext then new Some[A](it.min[B](ord)) else None

  def maxOption[B >: A](implicit ord: Ordering[B]): Option[A] =
    val it = iterator
    if it.hasNext then new Some[A](it.max[B](ord)) else None

  def minByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A] =
    val it = iterator
    if it.hasNext then new Some[A](extremeBy[B](it, f, ord, false)) else None

  def maxByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A] =
    val it = iterator
    if it.hasNext then new Some[A](extremeBy[B](it, f, ord, true)) else None

  private def extremeBy[B](it: Iterator[A @uncheckedVariance], f: A => B, ord: Ordering[B], greatest: Boolean): A =
    var best = it.next()
    var bestKey = f(best)
    while it.hasNext do
      val x = it.next()
      val key = f(x)
      val better = if greatest then ord.gt(key, bestKey) else ord.lt(key, bestKey)
      if better then
        best = x
        bestKey = key
    best

  private def nonEmptyIterator(complaint: String): Iterator[A] =
    val it = iterator
    if !it.hasNext then throw new UnsupportedOperationException(complaint)
    it

  final def mkString(start: String, sep: String, end: String): String =
    addString(new mutable.StringBuilder(), start, sep, end).result()

  final def mkString(sep: String): String = mkString("", sep, "")
  final def mkString: String = mkString("", "", "")

  def addString(b: mutable.StringBuilder, start: String, sep: String, end: String): b.type =
    val text = b.underlying
    val it = iterator
    text.append(start)
    if it.hasNext then text.append(Values.text[A](it.next()))
    while it.hasNext do text.append(sep).append(Values.text[A](it.next()))
    text.append(end)
    b

  final def addString(b: mutable.StringBuilder, sep: String): b.type = addString(b, "", sep, "")
  final def addString(b: mutable.StringBuilder): b.type = addString(b, "", "", "")

  final def copyToBuffer[B >: A](dest: mutable.Buffer[B]): Unit = dest.addAll(this)
  def copyToArray[B >: A](dest: Array[B]): Int = copyToArray[B](dest, 0, Int.MaxValue)
  def copyToArray[B >: A](dest: Array[B], start: Int): Int = copyToArray[B](dest, start, Int.MaxValue)

  def copyToArray[B >: A](dest: Array[B], start: Int, n: Int): Int =
    val limit = IterableOnce.copyCount(Int.MaxValue, dest.length, start, n)
    val it = iterator
    var copied = 0
    while copied < limit && it.hasNext do
      dest(start + copied) = it.next()
      copied += 1
    copied

  def to[C1](factory: Factory[A, C1]): C1 = factory.fromSpecific(this)
  final def toIterator: Iterator[A] = iterator
  def toList: immutable.List[A] = immutable.List.from[A](this)
  def toVector: immutable.Vector[A] = immutable.Vector.from[A](this)
  def toSeq: immutable.Seq[A] = immutable.Seq.from[A](this)
  def toIndexedSeq: immutable.IndexedSeq[A] = immutable.IndexedSeq.from[A](this)
  def toSet[B >: A]: immutable.Set[B] = immutable.Set.from[B](this)
  final def toStream: immutable.Stream[A] = immutable.Stream.from[A](this)
  final def toBuffer[B >: A]: mutable.Buffer[B] = mutable.ArrayBuffer.from[B](this)

  def toMap[K, V](implicit ev: A <:< (K, V)): immutable.Map[K, V] =
    immutable.Map.from[K, V](this.asInstanceOf[IterableOnce[(K, V)]])

  def toArray[B >: A](implicit tag: ClassTag[B]): Array[B] =
    val known = knownSize
    if known < 0 then mutable.ArrayBuffer.from[A](this).toArray[B](tag)
    else
      val result = tag.newArray(known)
      copyToArray[B](result, 0, known)
      result

  protected def reversed: Iterable[A] =
    val it = iterator
    var result: immutable.List[A] = immutable.Nil
    while it.hasNext do result = new immutable.::[A](it.next(), result)
    result

/** Tries a partial function on one argument after another. Patterns and guards run once for each, and a miss
  * is told by `matched`, since a marker value in place of the result would force results into boxes.
  */
private[scala] final class Attempt[A, B](pf: PartialFunction[A, B]) extends (A => B):
  var matched: Boolean = false

  /** The function's result, which means something only if `matched` is true afterwards. */
  def on(x: A): B =
    matched = true
    pf.applyOrElse[A, B](x, this)

  def apply(x: A): B =
    matched = false
    Unboxed.zero[B]
