// Views that can still be asked for a key. They hold no entries, and run their functions at each use.
package scala.collection

trait MapView[K, +V] extends MapOps[K, V, [X, Y] =>> View[(X, Y)], View[(K, V)]], View[(K, V)]:
  def mapFactory: MapViewFactory = MapView
  override def view: MapView[K, V] = this
  override def empty: MapView[K, V] = MapView.empty[K, V]
  override protected def stringPrefix: String = "MapView"
  override def toString(): String = className + "(<not computed>)"

  override def keys: Iterable[K] = new View.Of[K](keySet)
  override def values: Iterable[V] = new View.Of[V](new MapValues[K, V](this))

  override def filter(pred: ((K, V)) => Boolean): MapView[K, V] = new MapView.Filter[K, V](this, false, pred)
  override def filterNot(pred: ((K, V)) => Boolean): MapView[K, V] = new MapView.Filter[K, V](this, true, pred)
  override def partition(p: ((K, V)) => Boolean): (MapView[K, V], MapView[K, V]) = (filter(p), filterNot(p))
  override def tapEach[U](f: ((K, V)) => U): MapView[K, V] = new MapView.TapEach[K, V, U](this, f)

  override def withFilter(p: ((K, V)) => Boolean): MapOps.WithFilter[K, V, View, [X, Y] =>> View[(X, Y)]] =
    new MapOps.WithFilter[K, V, View, [X, Y] =>> View[(X, Y)]](this, mapFactory, p)

  override def map[K2, V2](f: ((K, V)) => (K2, V2)): View[(K2, V2)] = new View.Map[(K, V), (K2, V2)](this, f)

  override def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)]): View[(K2, V2)] =
    new View.FlatMap[(K, V), (K2, V2)](this, f)

  override def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)]): View[(K2, V2)] =
    new View.Collect[(K, V), (K2, V2)](this, pf)

  override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): View[(K, V2)] =
    new View.Concat[(K, V2)](this, View.from[(K, V2)](suffix))

abstract class AbstractMapView[K, +V] extends AbstractView[(K, V)], MapView[K, V]

trait MapViewFactory extends MapFactory[[X, Y] =>> View[(X, Y)]]:
  def empty[K, V]: MapView[K, V]
  def from[K, V](it: MapView.Source[K, V]): MapView[K, V]
  def newBuilder[K, V]: mutable.Builder[(K, V), MapView[K, V]]
  override def apply[K, V](elems: (K, V)*): MapView[K, V] = immutable.Map.from[K, V](elems).view

object MapView extends MapViewFactory:
  /** Any map, or view of one. */
  type Source[K, +V] = MapOps[K, V, [X, Y] =>> Any, Any]
  type SomeMapOps[K, +V] = Source[K, V]

  def empty[K, V]: MapView[K, V] = immutable.Map.empty[K, V].view
  def from[K, V](it: IterableOnce[(K, V)]): View[(K, V)] = View.from[(K, V)](it)
  def from[K, V](it: Source[K, V]): MapView[K, V] = it.view

  def newBuilder[K, V]: mutable.Builder[(K, V), MapView[K, V]] =
    mutable.HashMap.newBuilder[K, V].mapResult[MapView[K, V]]((map: mutable.HashMap[K, V]) => map.view)

  class Id[K, +V](underlying: Source[K, V]) extends AbstractMapView[K, V]:
    def get(key: K): Option[V] = underlying.get(key)
    def iterator: Iterator[(K, V)] = underlying.iterator
    override def knownSize: Int = underlying.knownSize
    override def isEmpty: Boolean = underlying.isEmpty

  class MapValues[K, +V, +W](underlying: Source[K, V], f: V => W) extends AbstractMapView[K, W]:
    def get(key: K): Option[W] = underlying.get(key).map[W](f)
    def iterator: Iterator[(K, W)] = underlying.iterator.map[(K, W)]((entry: (K, V)) => (entry._1, f(entry._2)))
    override def knownSize: Int = underlying.knownSize
    override def isEmpty: Boolean = underlying.isEmpty

  class FilterKeys[K, +V](underlying: Source[K, V], p: K => Boolean) extends AbstractMapView[K, V]:
    def get(key: K): Option[V] = if p(key) then underlying.get(key) else None
    def iterator: Iterator[(K, V)] = underlying.iterator.filter((entry: (K, V)) => p(entry._1))

  class Filter[K, +V](underlying: Source[K, V], isFlipped: Boolean, p: ((K, V)) => Boolean)
      extends AbstractMapView[K, V]:
    def get(key: K): Option[V] = underlying.get(key).filter((value: V) => p((key, value)) != isFlipped)
    def iterator: Iterator[(K, V)] = underlying.iterator.filter((entry: (K, V)) => p(entry) != isFlipped)

  class TapEach[K, +V, +U](underlying: Source[K, V], f: ((K, V)) => U) extends AbstractMapView[K, V]:
    def iterator: Iterator[(K, V)] = underlying.iterator.tapEach[U](f)
    override def knownSize: Int = underlying.knownSize
    override def isEmpty: Boolean = underlying.isEmpty

    def get(key: K): Option[V] =
      val found = underlying.get(key)
      if found.isDefined then f((key, found.get))
      found
