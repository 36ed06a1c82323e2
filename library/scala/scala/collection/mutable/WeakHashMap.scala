// A map that may drop the entries whose keys nothing else holds. The collector has no weak references, so this one
// never does.
package scala.collection
package mutable

class WeakHashMap[K, V]
    extends TableMap[K, V](new HashTable[K, V](HashTable.DefaultCapacity, HashTable.DefaultLoadFactor)),
      MapOps[K, V, WeakHashMap, WeakHashMap[K, V]],
      MapFactoryDefaults[K, V, WeakHashMap, Iterable],
      Serializable:
  override def mapFactory: MapFactory[WeakHashMap] = WeakHashMap
  override protected def stringPrefix: String = "WeakHashMap"

object WeakHashMap extends MapFactory[WeakHashMap]:
  def empty[K, V]: WeakHashMap[K, V] = new WeakHashMap[K, V]()
  def from[K, V](it: IterableOnce[(K, V)]): WeakHashMap[K, V] = empty[K, V].addAll(it)
  def newBuilder[K, V]: Builder[(K, V), WeakHashMap[K, V]] = empty[K, V]
