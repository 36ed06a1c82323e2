// The immutable maps that keep an order of arrival and also find a key in effectively constant time.
//
// Each key gets a stamp, counting up. A hash map leads from keys to stamps and values, and a tree keeps the
// keys in the order of their stamps.
package scala.collection
package immutable

private[collection] final class Stamped[+V](val stamp: Long, val value: V)

private[collection] final class StampedEntries[K, +V](byKey: HashMap[K, Stamped[V]], order: TreeMap[Long, K]):
  def size: Int = byKey.size
  def get(key: K): Option[V] = byKey.get(key).map[V]((found: Stamped[V]) => found.value)
  def keys: Iterator[K] = order.valuesIterator
  def iterator: Iterator[(K, V)] = keys.map[(K, V)]((key: K) => entryFor(key))
  def first: (K, V) = entryFor(order.head._2)
  def last: (K, V) = entryFor(order.last._2)

  private def entryFor(key: K): (K, V) = (key, byKey(key).value)

  /** A key that is there already keeps its place. */
  def updated[V1 >: V](key: K, value: V1): StampedEntries[K, V1] =
    val found = byKey.get(key)
    val stamp = if found.isDefined then found.get.stamp else if order.isEmpty then 0L else order.lastKey + 1
    val newOrder = if found.isDefined then order else order.updated[K](stamp, key)
    new StampedEntries[K, V1](byKey.updated[Stamped[V1]](key, new Stamped[V1](stamp, value)), newOrder)

  def removed(key: K): StampedEntries[K, V] =
    val found = byKey.get(key)
    if found.isEmpty then this else new StampedEntries[K, V](byKey.removed(key), order.removed(found.get.stamp))

private[collection] object StampedEntries:
  def empty[K, V]: StampedEntries[K, V] =
    new StampedEntries[K, V](HashMap.empty[K, Stamped[V]], TreeMap.empty[Long, K](Ordering.Long))

final class VectorMap[K, +V] private (entries: StampedEntries[K, V])
    extends AbstractMap[K, V],
      SeqMap[K, V],
      StrictOptimizedMapOps[K, V, VectorMap, VectorMap[K, V]],
      MapFactoryDefaults[K, V, VectorMap, Iterable]:
  override def mapFactory: MapFactory[VectorMap] = VectorMap
  override protected def className: String = "VectorMap"
  override def knownSize: Int = entries.size
  override private[collection] def isPlainMap: Boolean = true

  def get(key: K): Option[V] = entries.get(key)
  def iterator: Iterator[(K, V)] = entries.iterator
  def updated[V1 >: V](key: K, value: V1): VectorMap[K, V1] = new VectorMap[K, V1](entries.updated[V1](key, value))
  def removed(key: K): VectorMap[K, V] = new VectorMap[K, V](entries.removed(key))
  override def keys: Vector[K] = entries.keys.toVector

  override def concat[V1 >: V](suffix: IterableOnce[(K, V1)]): VectorMap[K, V1] =
    new UpdatingBuilder[K, V1, VectorMap[K, V1]](this).addAll(suffix).result()

  override def last: (K, V) = if isEmpty then throw new UnsupportedOperationException("empty.last") else entries.last

  override def tail: VectorMap[K, V] =
    if isEmpty then throw new UnsupportedOperationException("empty.tail") else removed(head._1)

  override def init: VectorMap[K, V] =
    if isEmpty then throw new UnsupportedOperationException("empty.init") else removed(last._1)

object VectorMap extends MapFactory[VectorMap]:
  def empty[K, V]: VectorMap[K, V] = Empties.shared[VectorMap[K, V]](new VectorMap[K, V](StampedEntries.empty[K, V]))
  def from[K, V](it: IterableOnce[(K, V)]): VectorMap[K, V] = newBuilder[K, V].addAll(it).result()

  def newBuilder[K, V]: mutable.Builder[(K, V), VectorMap[K, V]] =
    new UpdatingBuilder[K, V, VectorMap[K, V]](empty[K, V])

/** Like VectorMap, but it can also be ordered by the time of each key's last update. */
final class TreeSeqMap[K, +V] private (entries: StampedEntries[K, V], val orderedBy: TreeSeqMap.OrderBy)
    extends AbstractMap[K, V],
      SeqMap[K, V],
      StrictOptimizedMapOps[K, V, TreeSeqMap, TreeSeqMap[K, V]],
      MapFactoryDefaults[K, V, TreeSeqMap, Iterable]:
  override def mapFactory: MapFactory[TreeSeqMap] = TreeSeqMap
  override protected def className: String = "TreeSeqMap"
  override def knownSize: Int = entries.size
  override private[collection] def isPlainMap: Boolean = true

  def get(key: K): Option[V] = entries.get(key)
  def iterator: Iterator[(K, V)] = entries.iterator
  def removed(key: K): TreeSeqMap[K, V] = new TreeSeqMap[K, V](entries.removed(key), orderedBy)
  def orderingBy(orderBy: TreeSeqMap.OrderBy): TreeSeqMap[K, V] = new TreeSeqMap[K, V](entries, orderBy)

  def updated[V1 >: V](key: K, value: V1): TreeSeqMap[K, V1] =
    val others = if orderedBy == TreeSeqMap.OrderBy.Modification then entries.removed(key) else entries
    new TreeSeqMap[K, V1](others.updated[V1](key, value), orderedBy)

  /** Moves `key` to the end. */
  def refresh(key: K): TreeSeqMap[K, V] = if contains(key) then removed(key).updated[V](key, apply(key)) else this

  override def concat[V1 >: V](suffix: IterableOnce[(K, V1)]): TreeSeqMap[K, V1] =
    new UpdatingBuilder[K, V1, TreeSeqMap[K, V1]](this).addAll(suffix).result()

  override def head: (K, V) = if isEmpty then throw new NoSuchElementException("head of empty map") else entries.first
  override def last: (K, V) = if isEmpty then throw new NoSuchElementException("last of empty map") else entries.last

  override def init: TreeSeqMap[K, V] =
    if isEmpty then throw new NoSuchElementException("init of empty map") else removed(last._1)

  override def tail: TreeSeqMap[K, V] = if isEmpty then init else removed(head._1)

object TreeSeqMap extends MapFactory[TreeSeqMap]:
  sealed trait OrderBy

  object OrderBy:
    case object Insertion extends OrderBy
    case object Modification extends OrderBy

  def empty[K, V]: TreeSeqMap[K, V] = empty[K, V](OrderBy.Insertion)
  def empty[K, V](orderBy: OrderBy): TreeSeqMap[K, V] = new TreeSeqMap[K, V](StampedEntries.empty[K, V], orderBy)
  def from[K, V](it: IterableOnce[(K, V)]): TreeSeqMap[K, V] = newBuilder[K, V](OrderBy.Insertion).addAll(it).result()
  def newBuilder[K, V]: mutable.Builder[(K, V), TreeSeqMap[K, V]] = newBuilder[K, V](OrderBy.Insertion)

  def newBuilder[K, V](orderedBy: OrderBy): mutable.Builder[(K, V), TreeSeqMap[K, V]] =
    new UpdatingBuilder[K, V, TreeSeqMap[K, V]](empty[K, V](orderedBy))
