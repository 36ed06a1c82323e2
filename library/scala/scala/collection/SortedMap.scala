// Maps that iterate in the order of an Ordering of their keys, which also decides which keys are the same.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

trait SortedMap[K, +V]
    extends Map[K, V],
      SortedMapOps[K, V, SortedMap, SortedMap[K, V]],
      SortedMapFactoryDefaults[K, V, SortedMap, Iterable, Map]:
  def unsorted: Map[K, V] = this
  def sortedMapFactory: SortedMapFactory[SortedMap] = SortedMap
  override protected def stringPrefix: String = "SortedMap"

object SortedMap extends SortedMapFactory.Delegate[SortedMap](immutable.TreeMap)

trait SortedMapOps[K, +V, +CC[X, Y] <: Map[X, Y], +C <: SortedMapOps[K, V, CC, C]]
    extends MapOps[K, V, Map, C],
      SortedOps[K, C]:
  def sortedMapFactory: SortedMapFactory[CC]
  def unsorted: Map[K, V]

  /** The entries whose keys are not less than `start`. */
  def iteratorFrom(start: K): Iterator[(K, V)]
  def keysIteratorFrom(start: K): Iterator[K]
  def valuesIteratorFrom(start: K): Iterator[V] = iteratorFrom(start).map[V]((entry: (K, V)) => entry._2)

  def firstKey: K = head._1
  def lastKey: K = last._1
  def minAfter(key: K): Option[(K, V)] = iteratorFrom(key).nextOption()
  def maxBefore(key: K): Option[(K, V)] = rangeUntil(key).lastOption
  def rangeTo(to: K): C = rangeImpl(None, keysIteratorFrom(to).find((key: K) => ordering.compare(key, to) > 0))
  override def keySet: SortedSet[K] = new SortedKeySet[K](this)
  private[collection] final def keysIn(from: Option[K], until: Option[K]): SortedSet[K] = rangeImpl(from, until).keySet

  protected final def sortedMapFromIterable[K2, V2](it: Iterable[(K2, V2)])(implicit ordering: Ordering[K2]): CC[K2, V2] =
    sortedMapFactory.from[K2, V2](it)(ordering)

  def map[K2, V2](f: ((K, V)) => (K2, V2))(implicit ordering: Ordering[K2]): CC[K2, V2] =
    sortedMapFactory.from[K2, V2](iterator.map[(K2, V2)](f))(ordering)

  def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)])(implicit ordering: Ordering[K2]): CC[K2, V2] =
    sortedMapFactory.from[K2, V2](iterator.flatMap[(K2, V2)](f))(ordering)

  def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)])(implicit ordering: Ordering[K2]): CC[K2, V2] =
    sortedMapFactory.from[K2, V2](iterator.collect[(K2, V2)](pf))(ordering)

  override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): CC[K, V2] =
    sortedMapFactory.from[K, V2](new View.Concat[(K, V2)](this, suffix))(ordering)

  final override def ++[V2 >: V](xs: IterableOnce[(K, V2)]): CC[K, V2] = concat[V2](xs)
  override def +[V1 >: V](kv: (K, V1)): CC[K, V1] = concat[V1](new View.Single[(K, V1)](kv))

  override def +[V1 >: V](elem1: (K, V1), elem2: (K, V1), elems: (K, V1)*): CC[K, V1] =
    concat[V1](new View.Prepended[(K, V1)](elem1, new View.Prepended[(K, V1)](elem2, elems)))

object SortedMapOps:
  /** Any sorted map. */
  private[collection] type Source[K] = SortedMapOps[K, Any, Map, ?]

  class WithFilter[K, +V, +IterableCC[_], +MapCC[_, _], +CC[_, _]] private[collection] (
      self: IterableOps[(K, V), IterableCC, Any],
      unsortedFactory: MapFactory[MapCC],
      sortedFactory: SortedMapFactory[CC],
      p: ((K, V)) => Boolean
  ) extends MapOps.WithFilter[K, V, IterableCC, MapCC](self, unsortedFactory, p):
    def map[K2, V2](f: ((K, V)) => (K2, V2))(implicit ordering: Ordering[K2]): CC[K2, V2] =
      sortedFactory.from[K2, V2](new View.Map[(K, V), (K2, V2)](filtered, f))(ordering)

    def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)])(implicit ordering: Ordering[K2]): CC[K2, V2] =
      sortedFactory.from[K2, V2](new View.FlatMap[(K, V), (K2, V2)](filtered, f))(ordering)

    override def withFilter(q: ((K, V)) => Boolean): WithFilter[K, V, IterableCC, MapCC, CC] =
      new WithFilter[K, V, IterableCC, MapCC, CC](self, unsortedFactory, sortedFactory, (entry: (K, V)) => p(entry) && q(entry))

/** For the usual sorted map, whose own type is just `CC[K, V]`: its factory makes everything. */
trait SortedMapFactoryDefaults[
    K,
    +V,
    +CC[X, Y] <: Map[X, Y] & SortedMapOps[X, Y, CC, CC[X, Y]] & UnsortedCC[X, Y],
    +WithFilterCC[X] <: Iterable[X],
    +UnsortedCC[X, Y] <: Map[X, Y]
] extends SortedMapOps[K, V, CC, CC[K, V @uncheckedVariance]],
      MapOps[K, V, UnsortedCC, CC[K, V @uncheckedVariance]],
      IterableOps[(K, V), WithFilterCC, CC[K, V @uncheckedVariance]]:
  override protected def fromSpecific(coll: IterableOnce[(K, V @uncheckedVariance)]): CC[K, V @uncheckedVariance] =
    sortedMapFactory.from[K, V](coll)(ordering)

  override protected def newSpecificBuilder: mutable.Builder[(K, V @uncheckedVariance), CC[K, V @uncheckedVariance]] =
    sortedMapFactory.newBuilder[K, V](ordering)

  override def empty: CC[K, V @uncheckedVariance] = sortedMapFactory.empty[K, V](ordering)

  override def withFilter(p: ((K, V)) => Boolean): SortedMapOps.WithFilter[K, V, WithFilterCC, UnsortedCC, CC] =
    new SortedMapOps.WithFilter[K, V, WithFilterCC, UnsortedCC, CC](this, mapFactory, sortedMapFactory, p)

trait StrictOptimizedSortedMapOps[K, +V, +CC[X, Y] <: Map[X, Y], +C <: SortedMapOps[K, V, CC, C]]
    extends SortedMapOps[K, V, CC, C],
      StrictOptimizedMapOps[K, V, Map, C]:
  // Defined here, below both parents, these win over the overloads that make unsorted maps.
  override def map[K2, V2](f: ((K, V)) => (K2, V2))(implicit ordering: Ordering[K2]): CC[K2, V2] =
    strictOptimizedMap[(K2, V2), CC[K2, V2]](sortedMapFactory.newBuilder[K2, V2](ordering), f)

  override def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)])(implicit ordering: Ordering[K2]): CC[K2, V2] =
    strictOptimizedFlatMap[(K2, V2), CC[K2, V2]](sortedMapFactory.newBuilder[K2, V2](ordering), f)

  override def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)])(implicit ordering: Ordering[K2]): CC[K2, V2] =
    strictOptimizedCollect[(K2, V2), CC[K2, V2]](sortedMapFactory.newBuilder[K2, V2](ordering), pf)

/** The keys of a sorted map, now and after any change. */
private[collection] final class SortedKeySet[K](source: SortedMapOps.Source[K]) extends KeySet[K](source), SortedSet[K]:
  def ordering: Ordering[K] = source.ordering
  def iteratorFrom(start: K): Iterator[K] = source.keysIteratorFrom(start)
  def rangeImpl(from: Option[K], until: Option[K]): SortedSet[K] = source.keysIn(from, until)
  override def diff(that: Set[K]): SortedSet[K] = filterNot((key: K) => that.contains(key))
  override def head: K = source.firstKey
  override def last: K = source.lastKey
