// Immutable sets. The default kind is a SmallSet up to four elements, and a HashSet once it has had more.
package scala.collection
package immutable

import riser.runtime.Unboxed

trait Set[A] extends Iterable[A], collection.Set[A], SetOps[A, Set, Set[A]], IterableFactoryDefaults[A, Set]:
  override def iterableFactory: IterableFactory[Set] = Set

  /** Whether this is a kind that `toSet` keeps: one of the library's, and not sorted. */
  private[collection] def isPlainSet: Boolean = false

  /** A set of this kind with `elems`, which are this one's, in the same order. */
  private[collection] def widened[E](elems: Iterator[E]): Set[E] = iterableFactory.from[E](elems)

object Set extends IterableFactory[Set]:
  def empty[A]: Set[A] = SmallSet.empty[A].canonical
  def newBuilder[A]: mutable.Builder[A, Set[A]] = new SetBuilder[A]

  def from[E](it: IterableOnce[E]): Set[E] = it match
    case set: Set[?] if set.isPlainSet && set.nonEmpty =>
      if Unboxed.passesFor[Set[E]](set) then set.asInstanceOf[Set[E]] else set.widened[E](it.iterator)
    case _ => new SetBuilder[E].addAll(it).result()

abstract class AbstractSet[A] extends collection.AbstractSet[A], Set[A]

trait SetOps[A, +CC[_], +C <: SetOps[A, CC, C]] extends collection.SetOps[A, CC, C]:
  def incl(elem: A): C
  def excl(elem: A): C

  def diff(that: collection.Set[A]): C = fromSpecific(iterator.filterNot((elem: A) => that.contains(elem)))
  final override def +(elem: A): C = incl(elem)
  final override def -(elem: A): C = excl(elem)
  final override def --(that: IterableOnce[A]): C = removedAll(that)

  def removedAll(that: IterableOnce[A]): C =
    val it = that.iterator
    var result: C = coll
    if !it.givesOnly[A] then result = foreign(it, false)
    else while it.hasNext do result = result.excl(it.next())
    result

  /** Adds or removes elements that may not be stored as this set's are, since `toSet` widens a set without copying it.
    * They go in one at a time as boxes, and the set turns to boxes only if one of them needs that.
    */
  private[collection] final def foreign(elems: Iterator[Any], adding: Boolean): C =
    var result = this.asInstanceOf[SetOps[Any, CC, ?]]
    while elems.hasNext do
      val changed = if adding then result.incl(elems.next()) else result.excl(elems.next())
      result = changed.asInstanceOf[SetOps[Any, CC, ?]]
    Unboxed.cast[C](result)

trait StrictOptimizedSetOps[A, +CC[_], +C <: SetOps[A, CC, C]]
    extends SetOps[A, CC, C],
      collection.StrictOptimizedSetOps[A, CC, C]:
  override def concat(that: IterableOnce[A]): C =
    val it = that.iterator
    var result: C = coll
    if !it.givesOnly[A] then result = foreign(it, true)
    else while it.hasNext do result = result.incl(it.next())
    result

private[collection] final class SetBuilder[A] extends mutable.ReusableBuilder[A, Set[A]]:
  private var small: SmallSet[A] = SmallSet.empty[A]

  /** Null while the elements fit in `small`. */
  private var large: HashSetBuilder[A] = null

  def result(): Set[A] = if large == null then small.canonical else large.result()

  def clear(): Unit =
    small = SmallSet.empty[A]
    large = null

  def addOne(elem: A): this.type =
    if large != null then large.addOne(elem)
    else if !small.contains(elem) then
      if small.isFull then large = new HashSetBuilder[A].addAll(small).addOne(elem) else small = small.appended(elem)
    this
