// Mutable sorted sets, and TreeSet, their default kind. A range of a TreeSet shares its tree, so a change
// of either shows in the other.
package scala.collection
package mutable

trait SortedSet[A]
    extends Set[A],
      collection.SortedSet[A],
      SortedSetOps[A, SortedSet, SortedSet[A]],
      SortedSetFactoryDefaults[A, SortedSet, Set]:
  override def unsorted: Set[A] = this
  override def sortedIterableFactory: SortedIterableFactory[SortedSet] = SortedSet

object SortedSet extends SortedIterableFactory.Delegate[SortedSet](TreeSet)

trait SortedSetOps[A, +CC[X] <: SortedSet[X], +C <: SortedSetOps[A, CC, C]]
    extends SetOps[A, Set, C],
      collection.SortedSetOps[A, CC, C]:
  def unsorted: Set[A]

sealed class TreeSet[A] private (visible: TreeRange[A, Unit])(implicit val ordering: Ordering[A])
    extends AbstractSet[A],
      SortedSet[A],
      SortedSetOps[A, TreeSet, TreeSet[A]],
      StrictOptimizedIterableOps[A, Set, TreeSet[A]],
      StrictOptimizedSortedSetOps[A, TreeSet, TreeSet[A]],
      SortedSetFactoryDefaults[A, TreeSet, Set],
      Serializable:
  if ordering == null then throw new NullPointerException("ordering must not be null")

  def this()(implicit ord: Ordering[A]) = this(new TreeRange[A, Unit](ord))(ord)

  override def sortedIterableFactory: SortedIterableFactory[TreeSet] = TreeSet
  override protected def className: String = "TreeSet"
  override def size: Int = visible.size
  override def knownSize: Int = if visible.isWhole then size else -1
  override def isEmpty: Boolean = size == 0

  def contains(elem: A): Boolean = visible.find(elem) != null
  def clear(): Unit = visible.tree.clear()
  def unconstrained: collection.Set[A] = this
  def rangeImpl(from: Option[A], until: Option[A]): TreeSet[A] = new TreeSet[A](visible.narrowed(from, until))(ordering)

  def addOne(elem: A): this.type =
    visible.tree.update(elem, ())
    this

  def subtractOne(elem: A): this.type =
    visible.tree.remove(elem)
    this

  def iterator: Iterator[A] = visible.nodes.map[A]((node: TreeNode[A, Unit]) => node.key)
  def iteratorFrom(start: A): Iterator[A] = visible.nodesFrom(start).map[A]((node: TreeNode[A, Unit]) => node.key)

  override def headOption: Option[A] = SearchTree.keyOf[A, Unit](visible.first)
  override def lastOption: Option[A] = SearchTree.keyOf[A, Unit](visible.last)
  override def head: A = headOption.get
  override def last: A = lastOption.get
  override def minAfter(key: A): Option[A] = SearchTree.keyOf[A, Unit](visible.minAfter(key))
  override def maxBefore(key: A): Option[A] = SearchTree.keyOf[A, Unit](visible.maxBefore(key))

object TreeSet extends SortedIterableFactory[TreeSet]:
  def empty[A](implicit ordering: Ordering[A]): TreeSet[A] = new TreeSet[A]()(ordering)
  def from[E](it: IterableOnce[E])(implicit ordering: Ordering[E]): TreeSet[E] = empty[E](ordering).addAll(it)
  def newBuilder[A](implicit ordering: Ordering[A]): Builder[A, TreeSet[A]] = empty[A](ordering)
