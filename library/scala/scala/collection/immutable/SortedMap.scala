// Immutable sorted maps. The default kind is TreeMap.
package scala.collection
package immutable

import scala.annotation.unchecked.uncheckedVariance

trait SortedMap[K, +V]
    extends Map[K, V],
      collection.SortedMap[K, V],
      SortedMapOps[K, V, SortedMap, SortedMap[K, V]],
      SortedMapFactoryDefaults[K, V, SortedMap, Iterable, Map]:
  override def unsorted: Map[K, V] = this
  override def sortedMapFactory: SortedMapFactory[SortedMap] = SortedMap
  override def withDefault[V1 >: V](d: K => V1): SortedMap[K, V1] = new SortedMap.WithDefault[K, V1](this, d)
  override def withDefaultValue[V1 >: V](d: V1): SortedMap[K, V1] = withDefault[V1]((_: K) => d)

object SortedMap extends SortedMapFactory.Delegate[SortedMap](TreeMap):
  final class WithDefault[K, +V](sorted: SortedMap[K, V], fallback: K => V)
      extends Map.WithDefault[K, V](sorted, fallback),
        SortedMap[K, V]:
    def ordering: Ordering[K] = sorted.ordering
    def iteratorFrom(start: K): Iterator[(K, V)] = sorted.iteratorFrom(start)
    def keysIteratorFrom(start: K): Iterator[K] = sorted.keysIteratorFrom(start)
    override def last: (K, V) = if isEmpty then head else sorted.last
    override def sortedMapFactory: SortedMapFactory[SortedMap] = sorted.sortedMapFactory

    private def around[V1 >: V](changed: SortedMap[K, V1]): WithDefault[K, V1] =
      new WithDefault[K, V1](changed, fallback)

    def rangeImpl(from: Option[K], until: Option[K]): WithDefault[K, V] = around[V](sorted.rangeImpl(from, until))
    override def removed(key: K): WithDefault[K, V] = around[V](sorted.removed(key))
    override def updated[V1 >: V](key: K, value: V1): WithDefault[K, V1] = around[V1](sorted.updated[V1](key, value))

    override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): WithDefault[K, V2] =
      around[V2](sorted.concat[V2](suffix))

    override def empty: WithDefault[K, V] = around[V](sorted.empty)

    override protected def fromSpecific(coll: IterableOnce[(K, V @uncheckedVariance)]): WithDefault[K, V] =
      around[V](sortedMapFactory.from[K, V](coll)(ordering))

    override protected def newSpecificBuilder: mutable.Builder[(K, V @uncheckedVariance), WithDefault[K, V]] =
      sortedMapFactory.newBuilder[K, V](ordering).mapResult[WithDefault[K, V]]((map: SortedMap[K, V]) => around[V](map))

trait SortedMapOps[K, +V, +CC[X, Y] <: Map[X, Y], +C <: SortedMapOps[K, V, CC, C]]
    extends MapOps[K, V, Map, C],
      collection.SortedMapOps[K, V, CC, C]:
  def unsorted: Map[K, V]
  def updated[V1 >: V](key: K, value: V1): CC[K, V1]

  final override def +[V1 >: V](kv: (K, V1)): CC[K, V1] = updated[V1](kv._1, kv._2)
  override def keySet: SortedSet[K] = new ImmutableSortedKeySet[K](this)

  override def updatedWith[V1 >: V](key: K)(remappingFunction: Option[V] => Option[V1]): CC[K, V1] =
    val value = remappingFunction(get(key))
    if value.isEmpty then removed(key).asInstanceOf[CC[K, V1]] else updated[V1](key, value.get)

  override def transform[W](f: (K, V) => W): CC[K, W] =
    sortedMapFactory.from[K, W](iterator.map[(K, W)]((entry: (K, V)) => (entry._1, f(entry._1, entry._2))))(ordering)

trait StrictOptimizedSortedMapOps[K, +V, +CC[X, Y] <: Map[X, Y], +C <: SortedMapOps[K, V, CC, C]]
    extends SortedMapOps[K, V, CC, C],
      collection.StrictOptimizedSortedMapOps[K, V, CC, C],
      StrictOptimizedMapOps[K, V, Map, C]

private final class ImmutableSortedKeySet[K](source: collection.SortedMapOps.Source[K])
    extends ImmutableKeySet[K](source),
      SortedSet[K]:
  def ordering: Ordering[K] = source.ordering
  def iteratorFrom(start: K): Iterator[K] = source.keysIteratorFrom(start)
  def rangeImpl(from: Option[K], until: Option[K]): SortedSet[K] = source.keysIn(from, until).asInstanceOf[SortedSet[K]]
  override def incl(key: K): SortedSet[K] = fromSpecific(this).incl(key)
  override def excl(key: K): SortedSet[K] = fromSpecific(this).excl(key)
  override def concat(that: IterableOnce[K]): SortedSet[K] = fromSpecific(this).concat(that)
  override private[collection] def isPlainSet: Boolean = false
