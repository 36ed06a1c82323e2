// A hash map that iterates in the order in which its keys arrived. An update leaves a key where it is.
package scala.collection
package mutable

class LinkedHashMap[K, V] private (linkedTable: LinkedHashTable[K, V])
    extends TableMap[K, V](linkedTable),
      SeqMap[K, V],
      MapOps[K, V, LinkedHashMap, LinkedHashMap[K, V]],
      StrictOptimizedIterableOps[(K, V), Iterable, LinkedHashMap[K, V]],
      StrictOptimizedMapOps[K, V, LinkedHashMap, LinkedHashMap[K, V]],
      MapFactoryDefaults[K, V, LinkedHashMap, Iterable],
      Serializable:
  def this() = this(new LinkedHashTable[K, V])

  override def mapFactory: MapFactory[LinkedHashMap] = LinkedHashMap
  override protected def stringPrefix: String = "LinkedHashMap"

  override def head: (K, V) =
    if isEmpty then throw new NoSuchElementException("Cannot call .head on empty LinkedHashMap")
    linkedTable.first.pair

  override def last: (K, V) =
    if isEmpty then throw new NoSuchElementException("Cannot call .last on empty LinkedHashMap")
    linkedTable.last.pair

  override def keySet: collection.Set[K] = new LinkedKeySet[K](this)

object LinkedHashMap extends MapFactory[LinkedHashMap]:
  def empty[K, V]: LinkedHashMap[K, V] = new LinkedHashMap[K, V]()
  def newBuilder[K, V]: Builder[(K, V), LinkedHashMap[K, V]] = new LinkedHashMap[K, V]()
  def from[K, V](it: IterableOnce[(K, V)]): LinkedHashMap[K, V] = new LinkedHashMap[K, V]().addAll(it)

/** Keys whose transformations keep the order. */
private final class LinkedKeySet[K](source: collection.Map[K, Any]) extends KeySet[K](source):
  override def iterableFactory: IterableFactory[collection.Set] = LinkedHashSet
