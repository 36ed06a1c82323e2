// What the companions of maps offer.
package scala.collection

trait MapFactory[+CC[_, _]]:
  def empty[K, V]: CC[K, V]
  def from[K, V](it: IterableOnce[(K, V)]): CC[K, V]
  def newBuilder[K, V]: mutable.Builder[(K, V), CC[K, V]]

  def apply[K, V](elems: (K, V)*): CC[K, V] = from[K, V](elems)
  implicit def mapFactory[K, V]: Factory[(K, V), CC[K, V]] = MapFactory.toFactory[K, V, CC](this)

object MapFactory:
  implicit def toFactory[K, V, CC[_, _]](factory: MapFactory[CC]): Factory[(K, V), CC[K, V]] = new Factory[(K, V), CC[K, V]]:
    def fromSpecific(it: IterableOnce[(K, V)]): CC[K, V] = factory.from[K, V](it)
    def newBuilder: mutable.Builder[(K, V), CC[K, V]] = factory.newBuilder[K, V]

  implicit def toBuildFrom[K, V, CC[_, _]](factory: MapFactory[CC]): BuildFrom[Any, (K, V), CC[K, V]] =
    BuildFrom.ignoringSource[(K, V), CC[K, V]](toFactory[K, V, CC](factory))

  class Delegate[CC[_, _]](delegate: MapFactory[CC]) extends MapFactory[CC]:
    def empty[K, V]: CC[K, V] = delegate.empty[K, V]
    def from[K, V](it: IterableOnce[(K, V)]): CC[K, V] = delegate.from[K, V](it)
    def newBuilder[K, V]: mutable.Builder[(K, V), CC[K, V]] = delegate.newBuilder[K, V]

trait SortedMapFactory[+CC[_, _]]:
  def empty[K, V](implicit ordering: Ordering[K]): CC[K, V]
  def from[K, V](it: IterableOnce[(K, V)])(implicit ordering: Ordering[K]): CC[K, V]
  def newBuilder[K, V](implicit ordering: Ordering[K]): mutable.Builder[(K, V), CC[K, V]]

  def apply[K, V](elems: (K, V)*)(implicit ordering: Ordering[K]): CC[K, V] = from[K, V](elems)(ordering)

  implicit def sortedMapFactory[K, V](implicit ordering: Ordering[K]): Factory[(K, V), CC[K, V]] =
    SortedMapFactory.toFactory[K, V, CC](this)(ordering)

object SortedMapFactory:
  implicit def toFactory[K, V, CC[_, _]](factory: SortedMapFactory[CC])(implicit ordering: Ordering[K]): Factory[(K, V), CC[K, V]] =
    new Factory[(K, V), CC[K, V]]:
      def fromSpecific(it: IterableOnce[(K, V)]): CC[K, V] = factory.from[K, V](it)(ordering)
      def newBuilder: mutable.Builder[(K, V), CC[K, V]] = factory.newBuilder[K, V](ordering)

  implicit def toBuildFrom[K, V, CC[_, _]](factory: SortedMapFactory[CC])(implicit
      ordering: Ordering[K]
  ): BuildFrom[Any, (K, V), CC[K, V]] =
    BuildFrom.ignoringSource[(K, V), CC[K, V]](toFactory[K, V, CC](factory)(ordering))

  class Delegate[CC[_, _]](delegate: SortedMapFactory[CC]) extends SortedMapFactory[CC]:
    def empty[K, V](implicit ordering: Ordering[K]): CC[K, V] = delegate.empty[K, V](ordering)

    def from[K, V](it: IterableOnce[(K, V)])(implicit ordering: Ordering[K]): CC[K, V] =
      delegate.from[K, V](it)(ordering)

    def newBuilder[K, V](implicit ordering: Ordering[K]): mutable.Builder[(K, V), CC[K, V]] =
      delegate.newBuilder[K, V](ordering)
