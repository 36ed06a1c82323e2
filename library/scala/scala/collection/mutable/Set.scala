// Sets that change in place. A class needs `contains`, `iterator`, `addOne`, `subtractOne` and `clear`.
package scala.collection
package mutable

trait Set[A] extends Iterable[A], collection.Set[A], SetOps[A, Set, Set[A]], IterableFactoryDefaults[A, Set]:
  override def iterableFactory: IterableFactory[Set] = Set

object Set extends IterableFactory.Delegate[Set](HashSet)

abstract class AbstractSet[A] extends AbstractIterable[A], Set[A]

trait SetOps[A, +CC[_], +C <: SetOps[A, CC, C]]
    extends collection.SetOps[A, CC, C],
      Cloneable[C],
      Builder[A, C],
      Shrinkable[A]:
  def result(): C = coll
  override def knownSize: Int = -1
  override def clone(): C = empty.addAll(this).result()
  def diff(that: collection.Set[A]): C = fromSpecific(iterator.filterNot((elem: A) => that.contains(elem)))

  /** Adds `elem`, and says whether it is new. */
  def add(elem: A): Boolean =
    val isNew = !contains(elem)
    if isNew then addOne(elem)
    isNew

  /** Removes `elem`, and says whether it was there. */
  def remove(elem: A): Boolean =
    val wasThere = contains(elem)
    subtractOne(elem)
    wasThere

  def update(elem: A, included: Boolean): Unit = if included then add(elem) else remove(elem)
  final def retain(p: A => Boolean): Unit = filterInPlace(p)

  def filterInPlace(p: A => Boolean): this.type =
    ArrayBuffer.from[A](this).foreach[Unit]((elem: A) => if !p(elem) then subtractOne(elem))
    this
