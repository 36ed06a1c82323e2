// Immutable maps. The default kind is a SmallMap up to four entries, and a HashMap once it has had more.
package scala.collection
package immutable

import riser.runtime.Unboxed
import scala.annotation.unchecked.uncheckedVariance

trait Map[K, +V]
    extends Iterable[(K, V)],
      collection.Map[K, V],
      MapOps[K, V, Map, Map[K, V]],
      MapFactoryDefaults[K, V, Map, Iterable]:
  override def mapFactory: MapFactory[Map] = Map
  def withDefault[V1 >: V](d: K => V1): Map[K, V1] = new Map.WithDefault[K, V1](this, d)
  def withDefaultValue[V1 >: V](d: V1): Map[K, V1] = withDefault[V1]((_: K) => d)

  /** Whether this is a kind that `toMap` keeps: one of the library's, not sorted, and with no default. */
  private[collection] def isPlainMap: Boolean = false

  /** Whether this map can store any `K2`. */
  private[collection] final def takesKeysOf[K2]: Boolean = Keys.fit[K, K2] && Unboxed.passesFor[Map[K2, Any]](this)

object Map extends MapFactory[Map]:
  def empty[K, V]: Map[K, V] = SmallMap.empty[K, V].canonical
  def newBuilder[K, V]: mutable.Builder[(K, V), Map[K, V]] = new MapBuilder[K, V]

  def from[K, V](it: IterableOnce[(K, V)]): Map[K, V] = it match
    case map: Map[?, ?] if map.isPlainMap && map.nonEmpty =>
      if map.takesKeysOf[K] then map.asInstanceOf[Map[K, V]] else map.mapFactory.from[K, V](it.iterator)
    case _ => new MapBuilder[K, V].addAll(it).result()

  class WithDefault[K, +V](val underlying: Map[K, V], val defaultValue: K => V) extends AbstractMap[K, V], Serializable:
    def get(key: K): Option[V] = underlying.get(key)
    def iterator: Iterator[(K, V)] = underlying.iterator
    override def default(key: K): V = defaultValue(key)
    override def apply(key: K): V = underlying.getOrElse[V](key, default(key))
    override def size: Int = underlying.size
    override def isEmpty: Boolean = underlying.isEmpty
    override def mapFactory: MapFactory[Map] = underlying.mapFactory

    def removed(key: K): WithDefault[K, V] = new WithDefault[K, V](underlying.removed(key), defaultValue)
    override def empty: WithDefault[K, V] = new WithDefault[K, V](underlying.empty, defaultValue)

    def updated[V1 >: V](key: K, value: V1): WithDefault[K, V1] =
      new WithDefault[K, V1](underlying.updated[V1](key, value), defaultValue)

    override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): WithDefault[K, V2] =
      new WithDefault[K, V2](underlying.concat[V2](suffix), defaultValue)

    override protected def fromSpecific(coll: IterableOnce[(K, V @uncheckedVariance)]): WithDefault[K, V] =
      new WithDefault[K, V](mapFactory.from[K, V](coll), defaultValue)

    override protected def newSpecificBuilder: mutable.Builder[(K, V @uncheckedVariance), WithDefault[K, V]] =
      Map.newBuilder[K, V].mapResult[WithDefault[K, V]]((map: Map[K, V]) => new WithDefault[K, V](map, defaultValue))

abstract class AbstractMap[K, +V] extends collection.AbstractMap[K, V], Map[K, V]

trait MapOps[K, +V, +CC[_, _], +C <: MapOps[K, V, CC, C]]
    extends IterableOps[(K, V), Iterable, C],
      collection.MapOps[K, V, CC, C]:
  def removed(key: K): C
  def updated[V1 >: V](key: K, value: V1): CC[K, V1]

  override def +[V1 >: V](kv: (K, V1)): CC[K, V1] = updated[V1](kv._1, kv._2)
  final def -(key: K): C = removed(key)
  def -(key1: K, key2: K, keys: K*): C = removed(key1).removed(key2).removedAll(keys)
  final override def --(keys: IterableOnce[K]): C = removedAll(keys)
  override def keySet: Set[K] = new ImmutableKeySet[K](this)

  def removedAll(keys: IterableOnce[K]): C =
    val it = keys.iterator
    var result: C = coll
    while it.hasNext do result = result.removed(it.next())
    result

  def updatedWith[V1 >: V](key: K)(remappingFunction: Option[V] => Option[V1]): CC[K, V1] =
    val value = remappingFunction(get(key))
    if value.isEmpty then removed(key).asInstanceOf[CC[K, V1]] else updated[V1](key, value.get)

  def transform[W](f: (K, V) => W): CC[K, W] =
    mapFactory.from[K, W](iterator.map[(K, W)]((entry: (K, V)) => (entry._1, f(entry._1, entry._2))))

trait StrictOptimizedMapOps[K, +V, +CC[_, _], +C <: MapOps[K, V, CC, C]]
    extends MapOps[K, V, CC, C],
      collection.StrictOptimizedMapOps[K, V, CC, C],
      StrictOptimizedIterableOps[(K, V), Iterable, C]

private[collection] class ImmutableKeySet[K](owner: MapView.Source[K, Any]) extends AbstractSet[K], Serializable:
  def iterator: Iterator[K] = owner.keysIterator
  def contains(key: K): Boolean = owner.contains(key)
  def incl(key: K): Set[K] = if contains(key) then this else Set.from[K](iterator).incl(key)
  def excl(key: K): Set[K] = if contains(key) then Set.from[K](iterator).excl(key) else this
  override def concat(that: IterableOnce[K]): Set[K] = Set.from[K](iterator).concat(that)
  override def size: Int = owner.size
  override def knownSize: Int = owner.knownSize
  override def isEmpty: Boolean = owner.isEmpty
  override private[collection] def isPlainSet: Boolean = true

  override private[collection] def widened[E](elems: Iterator[E]): Set[E] =
    new ImmutableKeySet[E](Unboxed.cast[MapView.Source[E, Any]](owner))

private[collection] final class MapBuilder[K, V] extends mutable.ReusableBuilder[(K, V), Map[K, V]]:
  private var small: SmallMap[K, V] = SmallMap.empty[K, V]

  /** Null while the entries fit in `small`. */
  private var large: HashMapBuilder[K, V] = null

  def result(): Map[K, V] = if large == null then small.canonical else large.result()

  def clear(): Unit =
    small = SmallMap.empty[K, V]
    large = null

  def addOne(entry: (K, V)): this.type =
    if large != null then large.addOne(entry)
    else
      val changed = small.put[V](entry._1, entry._2)
      if changed == null then large = new HashMapBuilder[K, V].addAll(small).addOne(entry) else small = changed
    this
