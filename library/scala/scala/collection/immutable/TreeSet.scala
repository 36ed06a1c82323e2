// An immutable sorted set on a balanced tree. Changes, lookups, ranges and slices take logarithmic time.
// The values in the tree mean nothing, so the keys of a TreeMap are a TreeSet on the same tree.
package scala.collection
package immutable

final class TreeSet[A] private[collection] (private val tree: TreeNode[A, Any])(implicit val ordering: Ordering[A])
    extends AbstractSet[A],
      SortedSet[A],
      StrictOptimizedSortedSetOps[A, TreeSet, TreeSet[A]],
      SortedSetFactoryDefaults[A, TreeSet, Set],
      Serializable:
  if ordering == null then throw new NullPointerException("ordering must not be null")

  def this()(implicit ordering: Ordering[A]) = this(null)(ordering)

  override def sortedIterableFactory: SortedIterableFactory[TreeSet] = TreeSet
  override protected def className: String = "TreeSet"
  override def size: Int = SearchTree.size[A, Any](tree)
  override def isEmpty: Boolean = tree == null

  private def withTree(changed: TreeNode[A, Any]): TreeSet[A] =
    if changed eq tree then this else new TreeSet[A](changed)(ordering)

  private def occupied: TreeNode[A, Any] = PersistentTree.occupied[A, Any](tree)
  private def rank(elem: A): Int = SearchTree.rank[A, Any](tree, elem, false, ordering)

  private def keysFrom(index: Int): Iterator[A] =
    new TreeCursor[A, Any](tree, index, size).map[A]((node: TreeNode[A, Any]) => node.key)

  def contains(elem: A): Boolean = SearchTree.find[A, Any](tree, elem, ordering) != null
  def incl(elem: A): TreeSet[A] = withTree(PersistentTree.put[A, Any](tree, elem, null, false, ordering))
  def excl(elem: A): TreeSet[A] = withTree(PersistentTree.remove[A, Any](tree, elem, ordering))

  def rangeImpl(from: Option[A], until: Option[A]): TreeSet[A] =
    withTree(PersistentTree.range[A, Any](tree, from, until, ordering))

  def iterator: Iterator[A] = keysFrom(0)
  def iteratorFrom(start: A): Iterator[A] = keysFrom(rank(start))

  override def foreach[U](f: A => U): Unit =
    SearchTree.foreach[A, Any, U](tree, (node: TreeNode[A, Any]) => f(node.key))

  override def head: A = SearchTree.first[A, Any](occupied).key
  override def last: A = SearchTree.last[A, Any](occupied).key
  override def headOption: Option[A] = SearchTree.keyOf[A, Any](SearchTree.first[A, Any](tree))
  override def minAfter(key: A): Option[A] = SearchTree.keyOf[A, Any](SearchTree.nodeAt[A, Any](tree, rank(key)))
  override def maxBefore(key: A): Option[A] = SearchTree.keyOf[A, Any](SearchTree.nodeAt[A, Any](tree, rank(key) - 1))

  override def tail: TreeSet[A] = withTree(PersistentTree.drop[A, Any](occupied, 1))
  override def init: TreeSet[A] = withTree(PersistentTree.take[A, Any](occupied, size - 1))
  override def slice(from: Int, until: Int): TreeSet[A] = withTree(PersistentTree.slice[A, Any](tree, from, until))
  override def take(n: Int): TreeSet[A] = slice(0, n)
  override def drop(n: Int): TreeSet[A] = slice(n, size)
  override def takeRight(n: Int): TreeSet[A] = drop(size - Math.max(n, 0))
  override def dropRight(n: Int): TreeSet[A] = take(size - Math.max(n, 0))
  override def takeWhile(p: A => Boolean): TreeSet[A] = take(iterator.takeWhile(p).size)
  override def dropWhile(p: A => Boolean): TreeSet[A] = drop(iterator.takeWhile(p).size)
  override def span(p: A => Boolean): (TreeSet[A], TreeSet[A]) = splitAt(iterator.takeWhile(p).size)
  override def filterNot(pred: A => Boolean): TreeSet[A] = filter((elem: A) => !pred(elem))

  override def filter(pred: A => Boolean): TreeSet[A] =
    withTree(PersistentTree.filter[A, Any](tree, (node: TreeNode[A, Any]) => pred(node.key)))

  override def intersect(that: collection.Set[A]): TreeSet[A] = that match
    case other: TreeSet[?] if other.ordering == ordering && other.size < size / 8 =>
      // Of two elements that count as the same, this set's is kept.
      val nodes = that.iterator.map[TreeNode[A, Any]]((elem: A) => SearchTree.find[A, Any](tree, elem, ordering))
      fromSpecific(nodes.filter(_ != null).map[A](_.key))
    case _ => filter((elem: A) => that.contains(elem))

  override def diff(that: collection.Set[A]): TreeSet[A] = that match
    case other: TreeSet[?] if other.ordering == ordering && other.size < size => removedAll(that)
    case _ => filterNot((elem: A) => that.contains(elem))

  override def concat(that: IterableOnce[A]): TreeSet[A] = that match
    case other: TreeSet[?] if other.ordering == ordering =>
      withTree(PersistentTree.union[A, Any](tree, other.asInstanceOf[TreeSet[A]].tree, ordering))
    case _ => that.iterator.foldLeft[TreeSet[A]](this)((set: TreeSet[A], elem: A) => set.incl(elem))

object TreeSet extends SortedIterableFactory[TreeSet]:
  def empty[A](implicit ordering: Ordering[A]): TreeSet[A] = new TreeSet[A](null)(ordering)

  def from[E](it: IterableOnce[E])(implicit ordering: Ordering[E]): TreeSet[E] = it match
    case set: TreeSet[?] if set.ordering == ordering => new TreeSet[E](set.asInstanceOf[TreeSet[E]].tree)(ordering)
    case _ => newBuilder[E](ordering).addAll(it).result()

  def newBuilder[A](implicit ordering: Ordering[A]): mutable.ReusableBuilder[A, TreeSet[A]] =
    new TreeBuilder[A, Any, A, TreeSet[A]](ordering):
      def result(): TreeSet[A] = new TreeSet[A](sharedTree())(ordering)

      def addOne(elem: A): this.type =
        put(elem, null)
        this
