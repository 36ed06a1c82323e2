// A set of up to four elements, held in fields in the order of their arrival and never hashed.
package scala.collection
package immutable

import riser.runtime.Unboxed

private[collection] final class SmallSet[A](used: Int, first: A, second: A, third: A, fourth: A)
    extends AbstractSet[A],
      StrictOptimizedIterableOps[A, Set, Set[A]],
      Serializable:
  override def size: Int = used
  override def knownSize: Int = used
  override def isEmpty: Boolean = used == 0
  override private[collection] def isPlainSet: Boolean = true
  def isFull: Boolean = used == SmallSet.Capacity
  def canonical: SmallSet[A] = if used == 0 then Empties.shared[SmallSet[A]](this) else this

  private def indexOf(elem: A): Int =
    if used > 0 && elem == first then 0
    else if used > 1 && elem == second then 1
    else if used > 2 && elem == third then 2
    else if used > 3 && elem == fourth then 3
    else -1

  private def at(index: Int): A =
    if index == 0 then first else if index == 1 then second else if index == 2 then third else fourth

  def contains(elem: A): Boolean = indexOf(elem) >= 0

  /** Adds an element that is new, to a set that is not full. */
  def appended(elem: A): SmallSet[A] =
    new SmallSet[A](used + 1, if used == 0 then elem else first, if used == 1 then elem else second,
      if used == 2 then elem else third, if used == 3 then elem else fourth)

  def incl(elem: A): Set[A] =
    if contains(elem) then this else if isFull then new HashSetBuilder[A].addAll(this).addOne(elem).result() else appended(elem)

  def excl(elem: A): Set[A] =
    val gap = indexOf(elem)
    if gap < 0 then this
    else
      new SmallSet[A](used - 1, if gap > 0 then first else second, if gap > 1 then second else third,
        if gap > 2 then third else fourth, Unboxed.zero[A]).canonical

  override def concat(that: IterableOnce[A]): Set[A] =
    val it = that.iterator
    if !it.hasNext then this
    else if it.givesOnly[A] then new SetBuilder[A].addAll(this).addAll(it).result()
    else foreign(it, true)

  def iterator: Iterator[A] = new AbstractIterator[A]:
    private var index: Int = 0
    def hasNext: Boolean = index < used
    override def knownSize: Int = used - index

    def next(): A =
      if index >= used then Iterator.empty[Unit].next()
      index += 1
      at(index - 1)

  override def foreach[U](f: A => U): Unit =
    var index = 0
    while index < used do
      f(at(index))
      index += 1

private[collection] object SmallSet:
  final val Capacity = 4

  def empty[A]: SmallSet[A] = new SmallSet[A](0, Unboxed.zero[A], Unboxed.zero[A], Unboxed.zero[A], Unboxed.zero[A])
