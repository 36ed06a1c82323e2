// Immutable maps that keep their keys in the order of arrival. The default kind is a SmallMap under another
// name up to four entries, and a VectorMap once it has had more.
package scala.collection
package immutable

import riser.runtime.Unboxed

trait SeqMap[K, +V]
    extends Map[K, V],
      collection.SeqMap[K, V],
      MapOps[K, V, SeqMap, SeqMap[K, V]],
      MapFactoryDefaults[K, V, SeqMap, Iterable]:
  override def mapFactory: MapFactory[SeqMap] = SeqMap

object SeqMap extends MapFactory[SeqMap]:
  def empty[K, V]: SeqMap[K, V] = Empties.shared[SeqMap[K, V]](new SmallSeqMap[K, V](SmallMap.empty[K, V]))
  def newBuilder[K, V]: mutable.Builder[(K, V), SeqMap[K, V]] = new UpdatingBuilder[K, V, SeqMap[K, V]](empty[K, V])

  def from[K, V](it: IterableOnce[(K, V)]): SeqMap[K, V] = it match
    case map: SeqMap[?, ?] if map.isPlainMap && map.nonEmpty => Map.from[K, V](it).asInstanceOf[SeqMap[K, V]]
    case _ => newBuilder[K, V].addAll(it).result()

/** Builds a map, of a kind that `updated` preserves, one update at a time. */
private[collection] final class UpdatingBuilder[K, V, C <: Map[K, V]](start: C)
    extends mutable.ImmutableBuilder[(K, V), C](start):
  def addOne(entry: (K, V)): this.type =
    elems = Unboxed.cast[C](elems.updated[V](entry._1, entry._2))
    this

private final class SmallSeqMap[K, +V](entries: SmallMap[K, V]) extends AbstractMap[K, V], SeqMap[K, V], Serializable:
  override def knownSize: Int = entries.size
  override private[collection] def isPlainMap: Boolean = true
  def get(key: K): Option[V] = entries.get(key)
  def iterator: Iterator[(K, V)] = entries.iterator
  def removed(key: K): SeqMap[K, V] = new SmallSeqMap[K, V](entries.removed(key))

  def updated[V1 >: V](key: K, value: V1): SeqMap[K, V1] =
    val changed = entries.put[V1](key, value)
    if changed != null then new SmallSeqMap[K, V1](changed) else VectorMap.from[K, V1](entries).updated[V1](key, value)
