// A binary heap in an array, with the greatest element first. Iteration is in the array's order, and the
// order among equal elements shows too, so each step of sifting is part of the behaviour.
package scala.collection
package mutable

import riser.runtime.Unboxed

sealed class PriorityQueue[A](implicit val ord: Ordering[A])
    extends AbstractIterable[A],
      IterableOps[A, Iterable, PriorityQueue[A]],
      StrictOptimizedIterableOps[A, Iterable, PriorityQueue[A]],
      Builder[A, PriorityQueue[A]],
      Cloneable[PriorityQueue[A]],
      Serializable:
  private var heap: Array[A] = Unboxed.array[A](PriorityQueue.InitialCapacity)
  private var used: Int = 0

  def length: Int = used
  override def size: Int = used
  override def knownSize: Int = used
  override def isEmpty: Boolean = used == 0
  def result(): PriorityQueue[A] = this
  def orderedCompanion: PriorityQueue.type = PriorityQueue

  override protected def className: String = "PriorityQueue"
  override protected def fromSpecific(coll: IterableOnce[A]): PriorityQueue[A] = empty.addAll(coll)
  override protected def newSpecificBuilder: Builder[A, PriorityQueue[A]] = PriorityQueue.newBuilder[A](ord)
  override def empty: PriorityQueue[A] = new PriorityQueue[A]()(ord)

  override def head: A = if used == 0 then throw new NoSuchElementException("queue is empty") else heap(0)
  def enqueue(elems: A*): Unit = if elems.length == 1 then addOne(elems(0)) else addAll(elems)

  def addOne(elem: A): this.type =
    append(elem)
    siftUp(used - 1)
    this

  override def addAll(elems: IterableOnce[A]): this.type =
    val ordered = used
    val it = if elems.asInstanceOf[AnyRef] eq this then clone().iterator else elems.iterator
    while it.hasNext do append(it.next())
    restoreOrder(ordered)
    this

  def dequeue(): A =
    if used == 0 then throw new NoSuchElementException("no element to remove from heap")
    val greatest = heap(0)
    used -= 1
    val moved = heap(used)
    heap(used) = Unboxed.zero[A]
    if used > 0 then siftDown(0, moved)
    greatest

  def dequeueAll[A1 >: A]: immutable.Seq[A1] = immutable.ArraySeq.untagged.from[A1](Iterator.fill[A1](used)(dequeue()))

  def clear(): Unit =
    heap = Unboxed.array[A](PriorityQueue.InitialCapacity)
    used = 0

  def mapInPlace(f: A => A): this.type =
    var index = 0
    while index < used do
      heap(index) = f(heap(index))
      index += 1
    restoreOrder(0)
    this

  def iterator: Iterator[A] = Iterator.tabulate[A](used)((index: Int) => heap(index))
  def reverseIterator: Iterator[A] = Iterator.tabulate[A](used)((index: Int) => heap(used - 1 - index))
  def reverse: PriorityQueue[A] = new PriorityQueue[A]()(ord.reverse).addAll(reverseIterator)
  def ++(xs: IterableOnce[A]): PriorityQueue[A] = clone().addAll(xs)
  def toQueue: Queue[A] = Queue.from[A](this)

  override def clone(): PriorityQueue[A] =
    val copy = empty
    copy.heap = heap.clone()
    copy.used = used
    copy

  /** Adds an element at the end, where it may be out of order. */
  private[collection] def append(elem: A): Unit =
    if used == heap.length then grow()
    heap(used) = elem
    used += 1

  private def grow(): Unit =
    val larger = Unboxed.array[A](Sizes.grown(used, used + 1))
    Unboxed.copy[A, A](heap, 0, larger, 0, used)
    heap = larger

  /** Makes a heap again, given that the first `ordered` elements are one. */
  private[collection] def restoreOrder(ordered: Int): Unit =
    if ordered > 1 && used - ordered < PriorityQueue.MinBatch then
      var index = ordered
      while index < used do
        siftUp(index)
        index += 1
    else
      // Floyd's method, on the ancestors of the new elements alone. At each step up they are one range.
      var low = ordered
      var high = used - 1
      var next = high
      while high > 0 do
        low = Math.max(low - 1, 0) / 2
        high = (high - 1) / 2
        next = Math.min(next, high)
        while next >= low do
          siftDown(next, heap(next))
          next -= 1

  private def siftUp(start: Int): Unit =
    val elems = heap
    val elem = elems(start)
    var hole = start
    while hole > 0 && ord.lt(elems((hole - 1) >> 1), elem) do
      elems(hole) = elems((hole - 1) >> 1)
      hole = (hole - 1) >> 1
    elems(hole) = elem

  /** Puts `elem` at `start` or below, in place of what is at `start`. */
  private def siftDown(start: Int, elem: A): Unit =
    val elems = heap
    val end = used
    var hole = start
    var settled = false
    while !settled && hole < (end >> 1) do
      var child = 2 * hole + 1
      if child + 1 < end && ord.lt(elems(child), elems(child + 1)) then child += 1
      if ord.gteq(elem, elems(child)) then settled = true
      else
        elems(hole) = elems(child)
        hole = child
    elems(hole) = elem

object PriorityQueue extends SortedIterableFactory[PriorityQueue]:
  private final val InitialCapacity = 16

  /** Fewer new elements than this are sifted up one by one. */
  private final val MinBatch = 5

  def empty[A](implicit ord: Ordering[A]): PriorityQueue[A] = new PriorityQueue[A]()(ord)
  def from[E](it: IterableOnce[E])(implicit ord: Ordering[E]): PriorityQueue[E] = empty[E](ord).addAll(it)

  def newBuilder[A](implicit ord: Ordering[A]): Builder[A, PriorityQueue[A]] = new Builder[A, PriorityQueue[A]]:
    private val queue: PriorityQueue[A] = new PriorityQueue[A]()(ord)
    def clear(): Unit = queue.clear()

    def addOne(elem: A): this.type =
      queue.append(elem)
      this

    def result(): PriorityQueue[A] =
      queue.restoreOrder(0)
      queue
