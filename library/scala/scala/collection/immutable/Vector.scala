// The immutable indexed sequence. Its elements lie unboxed in arrays: up to 32 in `prefix`, then the trunk's
// leaves of exactly 32, then up to 32 in `suffix`. Work at either end copies one small array, and touches the
// trunk only once in 32 times. Vectors of different element types share arrays, which reading allows for.
package scala.collection
package immutable

import riser.runtime.Unboxed
import scala.annotation.unchecked.uncheckedVariance
import scala.collection.immutable.VectorTrunk.{Bits, Mask, Width}

final class Vector[+A] private[immutable] (
    private[immutable] val prefix: Array[A @uncheckedVariance],
    private[immutable] val trunk: VectorTrunk,
    private[immutable] val suffix: Array[A @uncheckedVariance]
) extends AbstractSeq[A], IndexedSeq[A], IndexedSeqOps[A, Vector, Vector[A]],
      StrictOptimizedSeqOps[A, Vector, Vector[A]], IterableFactoryDefaults[A, Vector], Serializable:
  val length: Int = prefix.length + (trunk.count << Bits) + suffix.length

  override def iterableFactory: SeqFactory[Vector] = Vector
  override protected def className: String = "Vector"
  override def toVector: Vector[A] = this
  override def iterator: Iterator[A] = new VectorIterator[A](this)

  private def leaf(index: Int): Array[A @uncheckedVariance] = Unboxed.cast[Array[A]](trunk.leaf(index))

  /** The arrays in order: the prefix is at -1, and the suffix follows the last leaf. */
  private[immutable] def chunk(index: Int): Array[A @uncheckedVariance] =
    if index < 0 then prefix else if index < trunk.count then leaf(index) else suffix

  /** Which chunk holds the element at an index. */
  private[immutable] def chunkOf(index: Int): Int = Math.min((index - prefix.length) >> Bits, trunk.count)

  /** The index of a chunk's first element. */
  private[immutable] def chunkStart(chunk: Int): Int = if chunk < 0 then 0 else prefix.length + (chunk << Bits)

  def apply(index: Int): A =
    if index < 0 || index >= length then throw outOfBounds(index)
    val offset = index - prefix.length
    if offset < 0 then prefix(index)
    else if (offset >>> Bits) < trunk.count then leaf(offset >>> Bits)(offset & Mask)
    else suffix(offset & Mask)

  private def outOfBounds(index: Int): IndexOutOfBoundsException =
    if length == 0 then new IndexOutOfBoundsException("" + index + " is out of bounds (empty vector)")
    else Sizes.outOfBounds(index, length)

  override def head: A = if length == 0 then throw new NoSuchElementException("empty.head") else apply(0)
  override def last: A = if length == 0 then throw new NoSuchElementException("empty.tail") else apply(length - 1)

  override def tail: Vector[A] =
    if length == 0 then throw new UnsupportedOperationException("empty.tail") else slice(1, length)

  override def init: Vector[A] =
    if length == 0 then throw new UnsupportedOperationException("empty.init") else slice(0, length - 1)

  private def prefixAs[B]: Array[B] = Unboxed.cast[Array[B]](prefix)
  private def suffixAs[B]: Array[B] = Unboxed.cast[Array[B]](suffix)

  override def updated[B >: A](index: Int, elem: B): Vector[B] =
    if index < 0 || index >= length then throw outOfBounds(index)
    val which = chunkOf(index)
    val changed = Storage.updated[A, B](chunk(which), index - chunkStart(which), elem)
    if which < 0 then new Vector[B](changed, trunk, suffixAs[B])
    else if which < trunk.count then new Vector[B](prefixAs[B], trunk.updated(which, changed), suffixAs[B])
    else new Vector[B](prefixAs[B], trunk, changed)

  override def appended[B >: A](elem: B): Vector[B] =
    if length == 0 then Vector.ofChunk[B](Vector.chunkOfOne[B](elem))
    else if suffix.length < Width then new Vector[B](prefixAs[B], trunk, Storage.appended[A, B](suffix, elem))
    else new Vector[B](prefixAs[B], trunk.appended(suffix), Vector.chunkOfOne[B](elem))

  override def prepended[B >: A](elem: B): Vector[B] =
    if length == 0 then Vector.ofChunk[B](Vector.chunkOfOne[B](elem))
    else if prefix.length < Width then new Vector[B](Storage.prepended[A, B](prefix, elem), trunk, suffixAs[B])
    else new Vector[B](Vector.chunkOfOne[B](elem), trunk.prepended(prefix), suffixAs[B])

  // Joining takes time for the shorter side only.
  override def appendedAll[B >: A](elems: IterableOnce[B]): Vector[B] = elems match
    case longer: Vector[B] if longer.length > length => longer.prependedAll[B](this)
    case _ => if elems.knownSize == 0 then this else new VectorBuilder[B]().startWith(this).addAll(elems).result()

  override def prependedAll[B >: A](elems: IterableOnce[B]): Vector[B] = elems match
    case longer: Vector[B] if longer.length >= length => longer.appendedAll[B](this)
    case _ =>
      if elems.knownSize == 0 then return this
      if length == 0 then return Vector.from[B](elems)
      val front = new mutable.ArrayBuffer[B]().addAll(elems).addAll(ArraySeq.unsafeWrapArray[A](prefix)).toStorage
      var grown = trunk
      var end = front.length
      while end > Width do
        grown = grown.prepended(Storage.slice[B](front, end - Width, end))
        end -= Width
      new Vector[B](Storage.slice[B](front, 0, end), grown, suffixAs[B])

  override def patch[B >: A](from: Int, other: IterableOnce[B], replaced: Int): Vector[B] =
    val start = Sizes.clamp(from, length)
    take(start).appendedAll[B](other).appendedAll[B](drop(start + Sizes.clamp(replaced, length - start)))

  override def slice(from: Int, until: Int): Vector[A] =
    val low = Math.max(from, 0)
    val high = Math.min(until, length)
    if high <= low then Vector.empty[A]
    else if high - low == length then this
    else if high - low <= Width then Vector.ofChunk[A](copied(low, high))
    else
      val firstLeaf = Math.max((low - prefix.length + Mask) >> Bits, 0)
      val endLeaf = chunkOf(high)
      val front = if low == 0 then prefix else copied(low, chunkStart(firstLeaf))
      val back = if high == length then suffix else copied(chunkStart(endLeaf), high)
      new Vector[A](front, trunk.slice(firstLeaf, endLeaf), back)

  private def copied(from: Int, until: Int): Array[A @uncheckedVariance] =
    val result = Unboxed.array[A](until - from)
    copyRange[A](from, until, result, 0)
    result

  private def copyRange[B](from: Int, until: Int, dest: Array[B], at: Int): Unit =
    var index = from
    while index < until do
      val which = chunkOf(index)
      val source = chunk(which)
      val offset = index - chunkStart(which)
      val count = Math.min(source.length - offset, until - index)
      Unboxed.copy[A, B](source, offset, dest, at + index - from, count)
      index += count

  override def copyToArray[B >: A](dest: Array[B], start: Int, n: Int): Int =
    val count = IterableOnce.copyCount(length, dest.length, start, n)
    copyRange[B](0, count, dest, start)
    count

  override def foreach[U](f: A => U): Unit =
    var which = -1
    while which <= trunk.count do
      val elements = chunk(which)
      var i = 0
      while i < elements.length do
        f(elements(i))
        i += 1
      which += 1

  override def foldLeft[B](z: B)(op: (B, A) => B): B =
    var result = z
    var which = -1
    while which <= trunk.count do
      val elements = chunk(which)
      var i = 0
      while i < elements.length do
        result = op(result, elements(i))
        i += 1
      which += 1
    result

  override def map[B](f: A => B): Vector[B] =
    val leaves = new Array[AnyRef](trunk.count)
    var front: Array[B] = null
    var back: Array[B] = null
    var which = -1
    while which <= leaves.length do
      val elements = chunk(which)
      val mapped = Storage.mapped[A, B](elements, elements.length, f)
      if which < 0 then front = mapped else if which < leaves.length then leaves(which) = mapped else back = mapped
      which += 1
    new Vector[B](front, VectorTrunk.Empty.appendedAll(leaves, leaves.length), back)

  override def filter(pred: A => Boolean): Vector[A] = keeping(pred, true)
  override def filterNot(pred: A => Boolean): Vector[A] = keeping(pred, false)

  private def keeping(pred: A => Boolean, keep: Boolean): Vector[A] =
    val result = new VectorBuilder[A]()
    var which = -1
    while which <= trunk.count do
      val elements = chunk(which)
      var i = 0
      while i < elements.length do
        val x = elements(i)
        if pred(x) == keep then result.addOne(x)
        i += 1
      which += 1
    if result.knownSize == length then this else result.result()

  override def takeWhile(p: A => Boolean): Vector[A] = take(segmentLength(p, 0))
  override def dropWhile(p: A => Boolean): Vector[A] = drop(segmentLength(p, 0))
  override def span(p: A => Boolean): (Vector[A], Vector[A]) = splitAt(segmentLength(p, 0))
  override def grouped(size: Int): Iterator[Vector[A]] = sliding(size, size)

object Vector extends StrictOptimizedSeqFactory[Vector]:
  private val Empty: Vector[Nothing] = ofChunk[Nothing](Unboxed.array[Nothing](0))

  def empty[A]: Vector[A] = Empty
  def newBuilder[A]: mutable.ReusableBuilder[A, Vector[A]] = new VectorBuilder[A]()

  def from[E](it: IterableOnce[E]): Vector[E] = it match
    case xs: Vector[E] => xs
    case _ =>
      val known = it.knownSize
      if known == 0 then Empty
      else if known > 0 && known <= Width then ofChunk[E](Storage.of[E](it))
      else new VectorBuilder[E]().addAll(it).result()

  private def ofChunk[A](elements: Array[A]): Vector[A] =
    new Vector[A](Unboxed.array[A](0), VectorTrunk.Empty, elements)

  private def chunkOfOne[A](elem: A): Array[A] =
    val result = Unboxed.array[A](1)
    result(0) = elem
    result

private final class VectorIterator[A](vector: Vector[A]) extends AbstractIterator[A]:
  private var index: Int = 0
  private var end: Int = vector.length

  /** The chunk being read, and where in it the next element is. */
  private var elements: Array[A] = vector.prefix
  private var offset: Int = 0

  def hasNext: Boolean = index < end
  override def knownSize: Int = end - index

  def next(): A =
    if index >= end then throw Iterator.exhausted
    if offset == elements.length then locate()
    index += 1
    offset += 1
    elements(offset - 1)

  private def locate(): Unit =
    val which = vector.chunkOf(index)
    elements = vector.chunk(which)
    offset = index - vector.chunkStart(which)

  override protected def sliceIterator(from: Int, until: Int): Iterator[A] =
    if until >= 0 && until < end - index then end = index + until
    index += Math.min(from, end - index)
    offset = elements.length
    this
