// A map that iterates in the order in which its keys arrived. It is a list with the newest entry first, so
// `last` and `init` take constant time, and nearly all else linear time.
package scala.collection
package immutable

sealed class ListMap[K, +V] private (newestFirst: List[(K, V)])
    extends AbstractMap[K, V],
      SeqMap[K, V],
      StrictOptimizedMapOps[K, V, ListMap, ListMap[K, V]],
      MapFactoryDefaults[K, V, ListMap, Iterable],
      Serializable:
  def this() = this(Nil)

  override def mapFactory: MapFactory[ListMap] = ListMap
  override protected def className: String = "ListMap"
  override def size: Int = newestFirst.length
  override def knownSize: Int = if isEmpty then 0 else -1
  override def isEmpty: Boolean = newestFirst.isEmpty
  override private[collection] def isPlainMap: Boolean = true

  def iterator: Iterator[(K, V)] = newestFirst.reverse.iterator
  override def keys: Iterable[K] = keysIterator.toList
  override def last: (K, V) = if isEmpty then super.last else newestFirst.head
  override def init: ListMap[K, V] = if isEmpty then super.init else ListMap.of[K, V](newestFirst.tail)
  def get(key: K): Option[V] = newestFirst.find((entry: (K, V)) => entry._1 == key).map[V]((entry: (K, V)) => entry._2)

  def updated[V1 >: V](key: K, value: V1): ListMap[K, V1] =
    if !contains(key) then new ListMap[K, V1](new ::[(K, V1)]((key, value), newestFirst))
    else new ListMap[K, V1](newestFirst.map[(K, V1)]((entry: (K, V)) => if entry._1 == key then (entry._1, value) else entry))

  def removed(key: K): ListMap[K, V] =
    if contains(key) then ListMap.of[K, V](newestFirst.filter((entry: (K, V)) => entry._1 != key)) else this

object ListMap extends MapFactory[ListMap]:
  def empty[K, V]: ListMap[K, V] = Empties.shared[ListMap[K, V]](new ListMap[K, V](Nil))

  private def of[K, V](newestFirst: List[(K, V)]): ListMap[K, V] =
    if newestFirst.isEmpty then empty[K, V] else new ListMap[K, V](newestFirst)

  def from[K, V](it: IterableOnce[(K, V)]): ListMap[K, V] = newBuilder[K, V].addAll(it).result()

  def newBuilder[K, V]: mutable.Builder[(K, V), ListMap[K, V]] =
    mutable.LinkedHashMap.newBuilder[K, V].mapResult[ListMap[K, V]](map => of[K, V](map.toList.reverse))
