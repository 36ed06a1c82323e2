// Mutable sorted maps, and TreeMap, their default kind. A range of a TreeMap shares its tree, so a change
// of either shows in the other.
package scala.collection
package mutable

trait SortedMap[K, V]
    extends collection.SortedMap[K, V],
      Map[K, V],
      SortedMapOps[K, V, SortedMap, SortedMap[K, V]],
      SortedMapFactoryDefaults[K, V, SortedMap, Iterable, Map]:
  override def unsorted: Map[K, V] = this
  override def sortedMapFactory: SortedMapFactory[SortedMap] = SortedMap
  override def withDefault(d: K => V): SortedMap[K, V] = new SortedMap.WithDefault[K, V](this, d)
  override def withDefaultValue(d: V): SortedMap[K, V] = withDefault((_: K) => d)

object SortedMap extends SortedMapFactory.Delegate[SortedMap](TreeMap):
  final class WithDefault[K, V](sorted: SortedMap[K, V], fallback: K => V)
      extends Map.WithDefault[K, V](sorted, fallback),
        SortedMap[K, V]:
    def ordering: Ordering[K] = sorted.ordering
    def iteratorFrom(start: K): Iterator[(K, V)] = sorted.iteratorFrom(start)
    def keysIteratorFrom(start: K): Iterator[K] = sorted.keysIteratorFrom(start)
    override def last: (K, V) = if isEmpty then head else sorted.last
    override def sortedMapFactory: SortedMapFactory[SortedMap] = sorted.sortedMapFactory

    private def around(changed: SortedMap[K, V]): WithDefault[K, V] = new WithDefault[K, V](changed, fallback)

    def rangeImpl(from: Option[K], until: Option[K]): WithDefault[K, V] = around(sorted.rangeImpl(from, until))

    override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): SortedMap[K, V2] =
      sorted.concat[V2](suffix).withDefault(fallback)

    override def empty: WithDefault[K, V] = around(sorted.empty)
    override protected def fromSpecific(coll: IterableOnce[(K, V)]): WithDefault[K, V] = empty.addAll(coll)

    override protected def newSpecificBuilder: Builder[(K, V), WithDefault[K, V]] =
      new GrowableBuilder[(K, V), WithDefault[K, V]](empty)

trait SortedMapOps[K, V, +CC[X, Y] <: Map[X, Y], +C <: SortedMapOps[K, V, CC, C]]
    extends collection.SortedMapOps[K, V, CC, C],
      MapOps[K, V, Map, C]:
  def unsorted: Map[K, V]
  override def updated[V1 >: V](key: K, value: V1): CC[K, V1] = concat[V1](new View.Single[(K, V1)]((key, value)))

sealed class TreeMap[K, V] private (visible: TreeRange[K, V])(implicit val ordering: Ordering[K])
    extends AbstractMap[K, V],
      SortedMap[K, V],
      SortedMapOps[K, V, TreeMap, TreeMap[K, V]],
      StrictOptimizedIterableOps[(K, V), Iterable, TreeMap[K, V]],
      StrictOptimizedSortedMapOps[K, V, TreeMap, TreeMap[K, V]],
      SortedMapFactoryDefaults[K, V, TreeMap, Iterable, Map],
      Serializable:
  def this()(implicit ord: Ordering[K]) = this(new TreeRange[K, V](ord))(ord)

  override def sortedMapFactory: SortedMapFactory[TreeMap] = TreeMap
  override protected def className: String = "TreeMap"
  override def size: Int = visible.size
  override def knownSize: Int = if visible.isWhole then size else -1
  override def isEmpty: Boolean = size == 0

  override def contains(key: K): Boolean = visible.find(key) != null
  override def update(key: K, value: V): Unit = visible.tree.update(key, value)
  override def clear(): Unit = visible.tree.clear()

  def rangeImpl(from: Option[K], until: Option[K]): TreeMap[K, V] =
    new TreeMap[K, V](visible.narrowed(from, until))(ordering)

  def get(key: K): Option[V] =
    val node = visible.find(key)
    if node == null then None else new Some[V](node.value)

  def addOne(entry: (K, V)): this.type =
    update(entry._1, entry._2)
    this

  def subtractOne(key: K): this.type =
    visible.tree.remove(key)
    this

  def iterator: Iterator[(K, V)] = visible.nodes.map[(K, V)]((node: TreeNode[K, V]) => node.pair)

  def iteratorFrom(start: K): Iterator[(K, V)] =
    visible.nodesFrom(start).map[(K, V)]((node: TreeNode[K, V]) => node.pair)

  def keysIteratorFrom(start: K): Iterator[K] = visible.nodesFrom(start).map[K]((node: TreeNode[K, V]) => node.key)

  override def headOption: Option[(K, V)] = SearchTree.pairOf[K, V](visible.first)
  override def lastOption: Option[(K, V)] = SearchTree.pairOf[K, V](visible.last)
  override def head: (K, V) = headOption.get
  override def last: (K, V) = lastOption.get
  override def minAfter(key: K): Option[(K, V)] = SearchTree.pairOf[K, V](visible.minAfter(key))
  override def maxBefore(key: K): Option[(K, V)] = SearchTree.pairOf[K, V](visible.maxBefore(key))

object TreeMap extends SortedMapFactory[TreeMap]:
  def empty[K, V](implicit ordering: Ordering[K]): TreeMap[K, V] = new TreeMap[K, V]()(ordering)

  def from[K, V](it: IterableOnce[(K, V)])(implicit ordering: Ordering[K]): TreeMap[K, V] =
    empty[K, V](ordering).addAll(it)

  def newBuilder[K, V](implicit ordering: Ordering[K]): Builder[(K, V), TreeMap[K, V]] = empty[K, V](ordering)
