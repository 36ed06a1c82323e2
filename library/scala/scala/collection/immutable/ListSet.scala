// A set that iterates in the order of arrival. It is a list with the newest element first, so `last` and
// `init` take constant time, and nearly all else linear time.
package scala.collection
package immutable

import riser.runtime.Unboxed

sealed class ListSet[A] private (newestFirst: List[A])
    extends AbstractSet[A],
      StrictOptimizedSetOps[A, ListSet, ListSet[A]],
      IterableFactoryDefaults[A, ListSet],
      Serializable:
  def this() = this(Nil)

  override def iterableFactory: IterableFactory[ListSet] = ListSet
  override protected def className: String = "ListSet"
  override def size: Int = newestFirst.length
  override def knownSize: Int = if isEmpty then 0 else -1
  override def isEmpty: Boolean = newestFirst.isEmpty
  override private[collection] def isPlainSet: Boolean = true

  def iterator: Iterator[A] = newestFirst.reverse.iterator
  def contains(elem: A): Boolean = newestFirst.exists((other: A) => other == elem)
  def incl(elem: A): ListSet[A] = if contains(elem) then this else new ListSet[A](elem :: newestFirst)

  def excl(elem: A): ListSet[A] =
    if contains(elem) then ListSet.of[A](newestFirst.filter((other: A) => other != elem)) else this

  override def last: A = if isEmpty then super.last else newestFirst.head
  override def init: ListSet[A] = if isEmpty then super.init else ListSet.of[A](newestFirst.tail)

object ListSet extends IterableFactory[ListSet]:
  def empty[A]: ListSet[A] = Empties.shared[ListSet[A]](new ListSet[A](Nil))

  private def of[A](newestFirst: List[A]): ListSet[A] =
    if newestFirst.isEmpty then empty[A] else new ListSet[A](newestFirst)

  def from[E](it: IterableOnce[E]): ListSet[E] = it match
    case set: ListSet[?] if set.nonEmpty && Unboxed.passesFor[ListSet[E]](set) => set.asInstanceOf[ListSet[E]]
    case _ => newBuilder[E].addAll(it).result()


  def newBuilder[A]: mutable.Builder[A, ListSet[A]] =
    mutable.LinkedHashSet.newBuilder[A].mapResult[ListSet[A]]((set: mutable.LinkedHashSet[A]) => of[A](set.toList.reverse))
