// A buffer in the cells of a List, with a pointer to the last. `toList` hands the cells over as they are, and
// the buffer copies them only if it is changed after that.
package scala.collection
package mutable

import scala.collection.immutable.{::, List, Nil}

class ListBuffer[A]
    extends AbstractBuffer[A], SeqOps[A, ListBuffer, ListBuffer[A]],
      StrictOptimizedSeqOps[A, ListBuffer, ListBuffer[A]],
      ReusableBuilder[A, List[A]], IterableFactoryDefaults[A, ListBuffer], Serializable:
  private var first: List[A] = Nil

  /** Null when the buffer is empty. */
  private var lastCell: ::[A] = null
  private var used: Int = 0
  private var shared: Boolean = false
  private[mutable] var changes: Int = 0

  override def iterableFactory: SeqFactory[ListBuffer] = ListBuffer
  override protected def stringPrefix: String = "ListBuffer"
  def length: Int = used
  override def knownSize: Int = used
  override def isEmpty: Boolean = used == 0
  def iterator: Iterator[A] = new ListBufferIterator[A](this, first.iterator)
  def apply(i: Int): A = first(i)

  override def last: A =
    if used == 0 then throw new NoSuchElementException("last of empty ListBuffer") else lastCell.head

  def result(): List[A] = toList
  override def toSeq: immutable.Seq[A] = toList

  override def toList: List[A] =
    shared = used > 0
    first

  def prependToList(xs: List[A]): List[A] =
    if used == 0 then xs
    else
      prepareChange()
      lastCell.next = xs
      toList

  private def prepareChange(): Unit =
    changes += 1
    if shared then refill(first.iterator.take(used))

  private def refill(elems: IterableOnce[A]): this.type =
    val fresh = new ListBuffer[A]().addAll(elems)
    first = fresh.first
    lastCell = fresh.lastCell
    used = fresh.used
    shared = false
    changes += 1
    this

  def clear(): Unit =
    first = Nil
    lastCell = null
    used = 0
    shared = false
    changes += 1

  final def addOne(elem: A): this.type =
    if shared then prepareChange() else changes += 1
    val cell = new ::[A](elem, Nil)
    if used == 0 then first = cell else lastCell.next = cell
    lastCell = cell
    used += 1
    this

  final override def addAll(xs: IterableOnce[A]): this.type =
    xs match
      case list: List[A] =>
        var rest = list
        while rest ne Nil do
          val cell = rest.asInstanceOf[::[A]]
          addOne(cell.head)
          rest = cell.next
      case same: ListBuffer[A] if same eq this => addAll(toList)
      case _ =>
        val it = xs.iterator
        while it.hasNext do addOne(it.next())
    this

  /** The cell before an index, or null before the first. */
  private def cellBefore(index: Int): ::[A] =
    if index == 0 then null else if index == used then lastCell else first.drop(index - 1).asInstanceOf[::[A]]

  private def cellsAfter(cell: ::[A]): List[A] = if cell eq null then first else cell.next

  private def link(cell: ::[A], sequel: List[A]): Unit =
    if cell eq null then first = sequel else cell.next = sequel
    if sequel eq Nil then lastCell = cell

  private def checkIndex(index: Int, limit: Int): Unit =
    if index < 0 || index >= limit then throw Sizes.outOfBounds(index, used)

  def update(idx: Int, elem: A): Unit =
    checkIndex(idx, used)
    prepareChange()
    val before = cellBefore(idx)
    putAfter(before, elem, cellsAfter(before).tail)

  def insert(idx: Int, elem: A): Unit =
    checkIndex(idx, used + 1)
    prepareChange()
    val before = cellBefore(idx)
    putAfter(before, elem, cellsAfter(before))
    used += 1

  private def putAfter(before: ::[A], elem: A, sequel: List[A]): Unit =
    val cell = new ::[A](elem, sequel)
    link(before, cell)
    link(cell, sequel)

  def prepend(elem: A): this.type =
    insert(0, elem)
    this

  def insertAll(idx: Int, elems: IterableOnce[A]): Unit =
    checkIndex(idx, used + 1)
    val fresh = new ListBuffer[A]().addAll(elems)
    if fresh.used > 0 then
      prepareChange()
      val before = cellBefore(idx)
      link(fresh.lastCell, cellsAfter(before))
      link(before, fresh.first)
      used += fresh.used

  def remove(idx: Int): A =
    checkIndex(idx, used)
    unlink(idx, 1)

  def remove(idx: Int, count: Int): Unit =
    if count < 0 then throw Buffer.negativeCount(count)
    if count > 0 then
      if idx < 0 || idx > used - count then
        val range = "" + idx + " to " + (idx + count)
        throw new IndexOutOfBoundsException(range + " is out of bounds (min 0, max " + (used - 1) + ")")
      unlink(idx, count)

  /** Takes out at least one element, and gives the first of them. */
  private def unlink(index: Int, count: Int): A =
    prepareChange()
    val before = cellBefore(index)
    val removed = cellsAfter(before)
    link(before, removed.drop(count))
    used -= count
    removed.head

  def patchInPlace(from: Int, patch: IterableOnce[A], replaced: Int): this.type = splice(from, patch, replaced)
  def mapInPlace(f: A => A): this.type = refill(iterator.map[A](f))
  def flatMapInPlace(f: A => IterableOnce[A]): this.type = refill(iterator.flatMap[A](f))
  def filterInPlace(p: A => Boolean): this.type = refill(iterator.filter(p))

object ListBuffer extends StrictOptimizedSeqFactory[ListBuffer]:
  def empty[A]: ListBuffer[A] = new ListBuffer[A]()
  def from[A](coll: IterableOnce[A]): ListBuffer[A] = new ListBuffer[A]().addAll(coll)
  def newBuilder[A]: Builder[A, ListBuffer[A]] = new GrowableBuilder[A, ListBuffer[A]](empty[A])

private final class ListBufferIterator[A](buffer: ListBuffer[A], cells: Iterator[A]) extends AbstractIterator[A]:
  private val expected: Int = buffer.changes

  def next(): A = cells.next()

  def hasNext: Boolean =
    if buffer.changes != expected then MutationTracker.checkIteration(expected, buffer.changes)
    cells.hasNext
