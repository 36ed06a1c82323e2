// A buffer in an array that doubles when it is full. Every change is counted, so that a walk can fail if the
// buffer changes under it.
package scala.collection
package mutable

import riser.runtime.Unboxed

class ArrayBuffer[A](initialSize: Int)
    extends AbstractBuffer[A], IndexedBuffer[A], IndexedSeqOps[A, ArrayBuffer, ArrayBuffer[A]],
      StrictOptimizedSeqOps[A, ArrayBuffer, ArrayBuffer[A]], IterableFactoryDefaults[A, ArrayBuffer], Serializable:
  private var slots: Array[A] = Unboxed.array[A](Math.max(initialSize, 1))
  private var used: Int = 0
  private[mutable] var changes: Int = 0

  def this() = this(ArrayBuffer.DefaultInitialSize)

  override def iterableFactory: SeqFactory[ArrayBuffer] = ArrayBuffer
  override protected def stringPrefix: String = "ArrayBuffer"
  def length: Int = used
  override def knownSize: Int = used
  override def isEmpty: Boolean = used == 0
  override def iterator: Iterator[A] = new ArrayBufferIterator[A](this, 0, 1)
  override def reverseIterator: Iterator[A] = new ArrayBufferIterator[A](this, used - 1, -1)
  override def view: ArrayBufferView[A] = new ArrayBufferView[A](this)

  def apply(n: Int): A = if n < 0 || n >= used then throw Sizes.outOfBounds(n, used) else slots(n)

  def update(index: Int, elem: A): Unit =
    if index < 0 || index >= used then throw Sizes.outOfBounds(index, used)
    changes += 1
    slots(index) = elem

  protected def ensureSize(n: Int): Unit =
    if n < 0 || n > slots.length then slots = Storage.resized[A](slots, Sizes.grown(slots.length, n))

  def sizeHint(size: Int): Unit = if size > used then ensureSize(size)
  def trimToSize(): Unit = slots = Storage.resized[A](slots, used)

  def clear(): Unit =
    changes += 1
    Storage.release[A](slots, 0, used)
    used = 0

  def clearAndShrink(size: Int = ArrayBuffer.DefaultInitialSize): this.type =
    clear()
    if size < slots.length then slots = Unboxed.array[A](Math.max(size, 1))
    this

  def addOne(elem: A): this.type =
    val index = used
    if index == slots.length then ensureSize(index + 1)
    slots(index) = elem
    used = index + 1
    changes += 1
    this

  // Elements of other collections go through `addOne`, which a subclass may have overridden.
  override def addAll(elems: IterableOnce[A]): this.type = elems match
    case xs: ArrayBuffer[A] => addCopied(xs, xs.length)
    case _ =>
      sizeHint(used + elems.knownSize)
      val it = elems.iterator
      while it.hasNext do addOne(it.next())
      this

  private def addCopied(elems: IterableOnce[A], count: Int): this.type =
    if count > 0 then
      ensureSize(used + count)
      Storage.write[A](elems, slots, used, count)
      used += count
      changes += 1
    this

  def prepend(elem: A): this.type =
    insert(0, elem)
    this

  def insert(index: Int, elem: A): Unit =
    openGap(index, 1)
    slots(index) = elem

  def insertAll(index: Int, elems: IterableOnce[A]): Unit =
    checkRange(index, index)
    val inserted = Storage.of[A](elems)
    if inserted.length > 0 then
      openGap(index, inserted.length)
      Unboxed.copy[A, A](inserted, 0, slots, index, inserted.length)

  private def openGap(index: Int, count: Int): Unit =
    checkRange(index, index)
    ensureSize(used + count)
    Unboxed.copy[A, A](slots, index, slots, index + count, used - index)
    used += count
    changes += 1

  def remove(index: Int): A =
    val x = apply(index)
    remove(index, 1)
    x

  def remove(index: Int, count: Int): Unit =
    if count < 0 then throw Buffer.negativeCount(count)
    if count > 0 then
      checkRange(index, index + count)
      Unboxed.copy[A, A](slots, index + count, slots, index, used - index - count)
      Storage.release[A](slots, used - count, used)
      used -= count
      changes += 1

  private def checkRange(from: Int, until: Int): Unit =
    if from < 0 then throw Sizes.outOfBounds(from, used)
    if until > used || until < 0 then throw Sizes.outOfBounds(until - 1, used)

  override def sortInPlace[B >: A]()(implicit ord: Ordering[B]): this.type =
    changes += 1
    MergeSort.sort[A](slots, 0, used, ord.asInstanceOf[Ordering[A]])
    this

  override def foreach[U](f: A => U): Unit =
    val expected = changes
    var i = 0
    while i < used do
      f(slots(i))
      if changes != expected then MutationTracker.checkIteration(expected, changes)
      i += 1

  override def foldLeft[B](z: B)(op: (B, A) => B): B =
    val end = used
    var result = z
    var i = 0
    while i < end do
      result = op(result, slots(i))
      i += 1
    result

  override def map[B](f: A => B): ArrayBuffer[B] =
    val result = new ArrayBuffer[B](used)
    val expected = changes
    var i = 0
    while i < used do
      result.addOne(f(slots(i)))
      if changes != expected then MutationTracker.checkIteration(expected, changes)
      i += 1
    result

  override def copyToArray[B >: A](dest: Array[B], start: Int, n: Int): Int =
    Storage.copyOut[A, B](slots, used, dest, start, n)

  private[collection] final def toStorage: Array[A] = Storage.slice[A](slots, 0, used)

  def result(): this.type = this

  def mapResult[NewTo](f: ArrayBuffer[A] => NewTo): Builder[A, NewTo] =
    new GrowableBuilder[A, ArrayBuffer[A]](this).mapResult[NewTo](f)

object ArrayBuffer extends StrictOptimizedSeqFactory[ArrayBuffer]:
  final val DefaultInitialSize = 16

  def empty[A]: ArrayBuffer[A] = new ArrayBuffer[A](DefaultInitialSize)

  def from[B](coll: IterableOnce[B]): ArrayBuffer[B] =
    val known = coll.knownSize
    val buffer = new ArrayBuffer[B](Math.max(known, DefaultInitialSize))
    if known < 0 then buffer.addAll(coll) else buffer.addCopied(coll, known)

  def newBuilder[A]: Builder[A, ArrayBuffer[A]] = new GrowableBuilder[A, ArrayBuffer[A]](empty[A]):
    override def sizeHint(size: Int): Unit = elems.sizeHint(size)

final class ArrayBufferView[A] private[mutable] (buffer: ArrayBuffer[A]) extends IndexedSeqView.Id[A](buffer):
  override protected def className: String = "ArrayBufferView"

private final class ArrayBufferIterator[A](buffer: ArrayBuffer[A], start: Int, step: Int) extends AbstractIterator[A]:
  private val expected: Int = buffer.changes
  private var index: Int = start
  private var remaining: Int = buffer.length

  override def knownSize: Int = remaining

  def hasNext: Boolean =
    if buffer.changes != expected then MutationTracker.checkIteration(expected, buffer.changes)
    remaining > 0

  def next(): A =
    if !hasNext then throw Iterator.exhausted
    remaining -= 1
    index += step
    buffer(index - step)

  override protected def sliceIterator(from: Int, until: Int): Iterator[A] =
    if until >= 0 && until < remaining then remaining = until
    val skipped = Math.min(from, remaining)
    index += skipped * step
    remaining -= skipped
    this
