// An immutable sorted map on a balanced tree. Changes, lookups, ranges and slices take logarithmic time.
package scala.collection
package immutable

final class TreeMap[K, +V] private (private val tree: TreeNode[K, V])(implicit val ordering: Ordering[K])
    extends AbstractMap[K, V],
      SortedMap[K, V],
      StrictOptimizedSortedMapOps[K, V, TreeMap, TreeMap[K, V]],
      SortedMapFactoryDefaults[K, V, TreeMap, Iterable, Map],
      Serializable:
  def this()(implicit ordering: Ordering[K]) = this(null)(ordering)

  override def sortedMapFactory: SortedMapFactory[TreeMap] = TreeMap
  override protected def className: String = "TreeMap"
  override def size: Int = SearchTree.size[K, V](tree)
  override def knownSize: Int = size
  override def isEmpty: Boolean = tree == null

  private def withTree[W >: V](changed: TreeNode[K, W]): TreeMap[K, W] =
    if changed eq tree then this else new TreeMap[K, W](changed)(ordering)

  private def occupied: TreeNode[K, V] = PersistentTree.occupied[K, V](tree)
  private def rank(key: K): Int = SearchTree.rank[K, V](tree, key, false, ordering)

  private def walk[B](index: Int, pick: TreeNode[K, V] => B): Iterator[B] =
    new TreeCursor[K, V](tree, index, size).map[B](pick)

  override def contains(key: K): Boolean = SearchTree.find[K, V](tree, key, ordering) != null

  def get(key: K): Option[V] =
    val node = SearchTree.find[K, V](tree, key, ordering)
    if node == null then None else new Some[V](node.value)

  def updated[V1 >: V](key: K, value: V1): TreeMap[K, V1] =
    withTree[V1](PersistentTree.put[K, V1](tree, key, value, true, ordering))

  def removed(key: K): TreeMap[K, V] = withTree[V](PersistentTree.remove[K, V](tree, key, ordering))

  def rangeImpl(from: Option[K], until: Option[K]): TreeMap[K, V] =
    withTree[V](PersistentTree.range[K, V](tree, from, until, ordering))

  def insert[V1 >: V](key: K, value: V1): TreeMap[K, V1] =
    assert(!contains(key))
    updated[V1](key, value)

  def iterator: Iterator[(K, V)] = walk[(K, V)](0, (node: TreeNode[K, V]) => node.pair)
  def iteratorFrom(start: K): Iterator[(K, V)] = walk[(K, V)](rank(start), (node: TreeNode[K, V]) => node.pair)
  def keysIteratorFrom(start: K): Iterator[K] = walk[K](rank(start), (node: TreeNode[K, V]) => node.key)
  override def keysIterator: Iterator[K] = walk[K](0, (node: TreeNode[K, V]) => node.key)
  override def valuesIterator: Iterator[V] = walk[V](0, (node: TreeNode[K, V]) => node.value)

  override def foreach[U](f: ((K, V)) => U): Unit =
    SearchTree.foreach[K, V, U](tree, (node: TreeNode[K, V]) => f(node.pair))

  override def keySet: TreeSet[K] = new TreeSet[K](tree)(ordering)

  override def head: (K, V) = SearchTree.first[K, V](occupied).pair
  override def last: (K, V) = SearchTree.last[K, V](occupied).pair
  override def headOption: Option[(K, V)] = SearchTree.pairOf[K, V](SearchTree.first[K, V](tree))
  override def minAfter(key: K): Option[(K, V)] = SearchTree.pairOf[K, V](SearchTree.nodeAt[K, V](tree, rank(key)))
  override def maxBefore(key: K): Option[(K, V)] = SearchTree.pairOf[K, V](SearchTree.nodeAt[K, V](tree, rank(key) - 1))

  override def tail: TreeMap[K, V] = withTree[V](PersistentTree.drop[K, V](occupied, 1))
  override def init: TreeMap[K, V] = withTree[V](PersistentTree.take[K, V](occupied, size - 1))
  override def slice(from: Int, until: Int): TreeMap[K, V] = withTree[V](PersistentTree.slice[K, V](tree, from, until))
  override def take(n: Int): TreeMap[K, V] = slice(0, n)
  override def drop(n: Int): TreeMap[K, V] = slice(n, size)
  override def takeRight(n: Int): TreeMap[K, V] = drop(size - Math.max(n, 0))
  override def dropRight(n: Int): TreeMap[K, V] = take(size - Math.max(n, 0))
  override def takeWhile(p: ((K, V)) => Boolean): TreeMap[K, V] = take(iterator.takeWhile(p).size)
  override def dropWhile(p: ((K, V)) => Boolean): TreeMap[K, V] = drop(iterator.takeWhile(p).size)
  override def span(p: ((K, V)) => Boolean): (TreeMap[K, V], TreeMap[K, V]) = splitAt(iterator.takeWhile(p).size)
  override def filterNot(pred: ((K, V)) => Boolean): TreeMap[K, V] = filter((entry: (K, V)) => !pred(entry))

  override def transform[W](f: (K, V) => W): TreeMap[K, W] =
    new TreeMap[K, W](PersistentTree.transform[K, V, W](tree, f))(ordering)

  override def filter(pred: ((K, V)) => Boolean): TreeMap[K, V] =
    withTree[V](PersistentTree.filter[K, V](tree, (node: TreeNode[K, V]) => pred(node.pair)))

  override def concat[V1 >: V](suffix: IterableOnce[(K, V1)]): TreeMap[K, V1] = suffix match
    case other: TreeMap[?, ?] if other.ordering == ordering =>
      withTree[V1](PersistentTree.union[K, V1](tree, other.asInstanceOf[TreeMap[K, V1]].tree, ordering))
    case _ =>
      suffix.iterator.foldLeft[TreeMap[K, V1]](this)((map: TreeMap[K, V1], entry: (K, V1)) => map.updated[V1](entry._1, entry._2))

object TreeMap extends SortedMapFactory[TreeMap]:
  def empty[K, V](implicit ordering: Ordering[K]): TreeMap[K, V] = new TreeMap[K, V](null)(ordering)

  def from[K, V](it: IterableOnce[(K, V)])(implicit ordering: Ordering[K]): TreeMap[K, V] = it match
    case map: TreeMap[?, ?] if map.ordering == ordering => new TreeMap[K, V](map.asInstanceOf[TreeMap[K, V]].tree)(ordering)
    case _ => newBuilder[K, V](ordering).addAll(it).result()

  def newBuilder[K, V](implicit ordering: Ordering[K]): mutable.ReusableBuilder[(K, V), TreeMap[K, V]] =
    new TreeBuilder[K, V, (K, V), TreeMap[K, V]](ordering):
      def result(): TreeMap[K, V] = new TreeMap[K, V](sharedTree())(ordering)

      def addOne(entry: (K, V)): this.type =
        put(entry._1, entry._2)
        this
