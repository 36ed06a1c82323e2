// A hash set that iterates in the order in which its elements first arrived.
package scala.collection
package mutable

class LinkedHashSet[A] private (linkedTable: LinkedHashTable[A, Unit])
    extends TableSet[A](linkedTable),
      SetOps[A, LinkedHashSet, LinkedHashSet[A]],
      StrictOptimizedIterableOps[A, LinkedHashSet, LinkedHashSet[A]],
      IterableFactoryDefaults[A, LinkedHashSet],
      Serializable:
  def this() = this(new LinkedHashTable[A, Unit])

  override def iterableFactory: IterableFactory[LinkedHashSet] = LinkedHashSet
  override protected def stringPrefix: String = "LinkedHashSet"

  override def head: A =
    if isEmpty then throw new NoSuchElementException("Cannot call .head on empty LinkedHashSet")
    linkedTable.first.key

  override def last: A =
    if isEmpty then throw new NoSuchElementException("Cannot call .last on empty LinkedHashSet")
    linkedTable.last.key

object LinkedHashSet extends IterableFactory[LinkedHashSet]:
  def empty[A]: LinkedHashSet[A] = new LinkedHashSet[A]()
  def newBuilder[A]: Builder[A, LinkedHashSet[A]] = new LinkedHashSet[A]()
  def from[A](it: IterableOnce[A]): LinkedHashSet[A] = new LinkedHashSet[A]().addAll(it)
