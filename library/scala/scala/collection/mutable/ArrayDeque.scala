// A buffer in a ring whose capacity is a power of two. Adding and removing take constant time at both ends,
// and in the middle they move the shorter side.
package scala.collection
package mutable

import riser.runtime.Unboxed

class ArrayDeque[A](initialSize: Int = ArrayDeque.DefaultInitialSize)
    extends AbstractBuffer[A], IndexedBuffer[A], IndexedSeqOps[A, ArrayDeque, ArrayDeque[A]],
      StrictOptimizedSeqOps[A, ArrayDeque, ArrayDeque[A]], IterableFactoryDefaults[A, ArrayDeque], Serializable:
  private var ring: Array[A] = Unboxed.array[A](ArrayDeque.capacityFor(initialSize))
  private var origin: Int = 0
  private var used: Int = 0

  override def iterableFactory: SeqFactory[ArrayDeque] = ArrayDeque
  override protected def stringPrefix: String = "ArrayDeque"
  def length: Int = used
  override def knownSize: Int = used
  override def isEmpty: Boolean = used == 0
  override def nonEmpty: Boolean = used != 0

  private def slot(index: Int): Int = (origin + index) & (ring.length - 1)

  def apply(idx: Int): A = if idx < 0 || idx >= used then throw Sizes.outOfBounds(idx, used) else ring(slot(idx))

  def update(idx: Int, elem: A): Unit =
    if idx < 0 || idx >= used then throw Sizes.outOfBounds(idx, used) else ring(slot(idx)) = elem

  final def ensureSize(hint: Int): Unit = if hint > ring.length then resize(hint)
  def trimToSize(): Unit = resize(used)

  private def resize(wanted: Int): Unit =
    val resized = Unboxed.array[A](ArrayDeque.capacityFor(wanted))
    copySlice[A](0, resized, 0, used)
    ring = resized
    origin = 0

  private def copySlice[B](from: Int, dest: Array[B], at: Int, count: Int): Unit =
    val beforeWrap = Math.min(count, ring.length - slot(from))
    Unboxed.copy[A, B](ring, slot(from), dest, at, beforeWrap)
    Unboxed.copy[A, B](ring, 0, dest, at + beforeWrap, count - beforeWrap)

  override def copyToArray[B >: A](dest: Array[B], start: Int, n: Int): Int =
    val count = IterableOnce.copyCount(used, dest.length, start, n)
    if count > 0 then copySlice[B](0, dest, start, count)
    count

  def copySliceToArray[B](srcStart: Int, dest: Array[B], destStart: Int, maxItems: Int): dest.type =
    if destStart < 0 || destStart > dest.length then throw Sizes.outOfBounds(destStart, dest.length + 1)
    val count = IterableOnce.copyCount(used - srcStart, dest.length, destStart, maxItems)
    if count > 0 then
      if srcStart < 0 then throw Sizes.outOfBounds(srcStart, used)
      copySlice[B](srcStart, dest, destStart, count)
    dest

  def addOne(elem: A): this.type =
    if used == ring.length then resize(used + 1)
    ring(slot(used)) = elem
    used += 1
    this

  def prepend(elem: A): this.type =
    if used == ring.length then resize(used + 1)
    origin = slot(-1)
    ring(origin) = elem
    used += 1
    this

  def insert(idx: Int, elem: A): Unit =
    openGap(idx, 1)
    ring(slot(idx)) = elem

  def insertAll(idx: Int, elems: IterableOnce[A]): Unit =
    val inserted = Storage.of[A](elems)
    openGap(idx, inserted.length)
    var i = 0
    while i < inserted.length do
      ring(slot(idx + i)) = inserted(i)
      i += 1

  private def openGap(index: Int, count: Int): Unit =
    if index < 0 || index > used then throw Sizes.outOfBounds(index, used + 1)
    ensureSize(used + count)
    if index < used - index then
      move(0, -count, index)
      origin = slot(-count)
    else move(index, index + count, used - index)
    used += count

  /** Moves `count` elements from one index to another, in the direction that does not overwrite them. */
  private def move(from: Int, to: Int, count: Int): Unit =
    var i = 0
    while i < count do
      val offset = if to < from then i else count - 1 - i
      ring(slot(to + offset)) = ring(slot(from + offset))
      i += 1

  private def release(from: Int, count: Int): Unit =
    if Unboxed.isReference[A] then
      var i = 0
      while i < count do
        ring(slot(from + i)) = Unboxed.zero[A]
        i += 1

  def remove(idx: Int): A =
    val x = apply(idx)
    remove(idx, 1)
    x

  def remove(idx: Int, count: Int): Unit =
    if count < 0 then
      throw Sizes.unmet("removing negative number of elements: " + count)
    if count > 0 then
      if idx < 0 || idx >= used then throw Sizes.outOfBounds(idx, used)
      val removed = Math.min(count, used - idx)
      val after = used - idx - removed
      if idx < after then
        move(0, removed, idx)
        release(0, removed)
        origin = slot(removed)
      else
        move(idx + removed, idx, after)
        release(idx + after, removed)
      used -= removed

  def clear(): Unit =
    release(0, used)
    used = 0

  def clearAndShrink(size: Int = ArrayDeque.DefaultInitialSize): this.type =
    used = 0
    resize(size)
    this

  def removeHead(resizeInternalRepr: Boolean = false): A =
    val x = vacate(origin)
    origin = slot(1)
    if resizeInternalRepr then shrinkIfSparse()
    x

  def removeLast(resizeInternalRepr: Boolean = false): A =
    val x = vacate(slot(used - 1))
    if resizeInternalRepr then shrinkIfSparse()
    x

  private def vacate(position: Int): A =
    if used == 0 then throw new NoSuchElementException("empty collection")
    val x = ring(position)
    if Unboxed.isReference[A] then ring(position) = Unboxed.zero[A]
    used -= 1
    x

  /** Halving at a quarter full leaves room to grow again, which keeps both directions constant on average. */
  private def shrinkIfSparse(): Unit =
    if ring.length > ArrayDeque.DefaultInitialSize && used < ring.length / 4 then resize(used * 2)

  def removeHeadOption(resizeInternalRepr: Boolean = false): Option[A] =
    if used == 0 then None else new Some[A](removeHead(resizeInternalRepr))

  def removeLastOption(resizeInternalRepr: Boolean = false): Option[A] =
    if used == 0 then None else new Some[A](removeLast(resizeInternalRepr))

  def removeAll(): immutable.Seq[A] = removeHeadWhile((_: A) => true)
  def removeAllReverse(): immutable.Seq[A] = removeLastWhile((_: A) => true)

  def removeHeadWhile(f: A => Boolean): immutable.Seq[A] =
    val removed = new ListBuffer[A]()
    while used > 0 && f(head) do removed.addOne(removeHead(false))
    removed.toList

  def removeLastWhile(f: A => Boolean): immutable.Seq[A] =
    val removed = new ListBuffer[A]()
    while used > 0 && f(last) do removed.addOne(removeLast(false))
    removed.toList

  def removeFirst(p: A => Boolean, from: Int = 0): Option[A] =
    val index = indexWhere(p, from)
    if index < 0 then None else new Some[A](remove(index))

  def removeAll(p: A => Boolean): immutable.Seq[A] =
    val removed = new ListBuffer[A]()
    filterInPlace { (x: A) =>
      val goes = p(x)
      if goes then removed.addOne(x)
      !goes
    }
    removed.toList

object ArrayDeque extends StrictOptimizedSeqFactory[ArrayDeque]:
  final val DefaultInitialSize = 16
  private final val MaxCapacity = 1 << 30

  def empty[A]: ArrayDeque[A] = new ArrayDeque[A](DefaultInitialSize)
  def from[B](coll: IterableOnce[B]): ArrayDeque[B] = new ArrayDeque[B](Math.max(coll.knownSize, 0)).addAll(coll)
  def newBuilder[A]: Builder[A, ArrayDeque[A]] = new GrowableBuilder[A, ArrayDeque[A]](empty[A])

  private def capacityFor(size: Int): Int =
    if size < 0 then throw Sizes.unmet("Non-negative array size required")
    if size > MaxCapacity then
      throw Sizes.unmet("ArrayDeque too big - cannot allocate ArrayDeque of length " + size)
    if size <= DefaultInitialSize then DefaultInitialSize else 1 << (32 - Integer.numberOfLeadingZeros(size - 1))
