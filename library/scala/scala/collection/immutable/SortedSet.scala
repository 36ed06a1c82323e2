// Immutable sorted sets. The default kind is TreeSet.
package scala.collection
package immutable

trait SortedSet[A]
    extends Set[A],
      collection.SortedSet[A],
      SortedSetOps[A, SortedSet, SortedSet[A]],
      SortedSetFactoryDefaults[A, SortedSet, Set]:
  override def unsorted: Set[A] = this
  override def sortedIterableFactory: SortedIterableFactory[SortedSet] = SortedSet

object SortedSet extends SortedIterableFactory.Delegate[SortedSet](TreeSet)

trait SortedSetOps[A, +CC[X] <: SortedSet[X], +C <: SortedSetOps[A, CC, C]]
    extends SetOps[A, Set, C],
      collection.SortedSetOps[A, CC, C]:
  def unsorted: Set[A]

trait StrictOptimizedSortedSetOps[A, +CC[X] <: SortedSet[X], +C <: SortedSetOps[A, CC, C]]
    extends SortedSetOps[A, CC, C],
      collection.StrictOptimizedSortedSetOps[A, CC, C],
      StrictOptimizedSetOps[A, Set, C]
