// Changed copies of search trees, which share all that they can with the originals. An operation
// that changes nothing returns the tree that it was given.
//
// The operations on many keys rest on `link`, which joins two trees of any sizes around one node
// (Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets").
package scala.collection
package immutable

private[collection] object PersistentTree:
  /** `tree`, for an operation that needs a node. */
  def occupied[K, V](tree: TreeNode[K, V]): TreeNode[K, V] =
    if tree == null then throw new NoSuchElementException("empty tree") else tree

  /** Adds a node. A key that is there already stays, and takes the new value if `replace` is set. */
  def put[K, V](tree: TreeNode[K, V], key: K, value: V, replace: Boolean, ordering: Ordering[K]): TreeNode[K, V] =
    if tree == null then new TreeNode[K, V](key, value, null, null, 1)
    else
      val order = ordering.compare(key, tree.key)
      if order < 0 then rebalanced[K, V](tree, put[K, V](tree.left, key, value, replace, ordering), tree.right)
      else if order > 0 then rebalanced[K, V](tree, tree.left, put[K, V](tree.right, key, value, replace, ordering))
      else if replace then new TreeNode[K, V](tree.key, value, tree.left, tree.right, tree.size)
      else tree

  def remove[K, V](tree: TreeNode[K, V], key: K, ordering: Ordering[K]): TreeNode[K, V] =
    if tree == null then null
    else
      val order = ordering.compare(key, tree.key)
      if order < 0 then rebalanced[K, V](tree, remove[K, V](tree.left, key, ordering), tree.right)
      else if order > 0 then rebalanced[K, V](tree, tree.left, remove[K, V](tree.right, key, ordering))
      else append[K, V](tree.left, tree.right)

  def take[K, V](tree: TreeNode[K, V], count: Int): TreeNode[K, V] =
    if count <= 0 then null
    else if count >= SearchTree.size[K, V](tree) then tree
    else
      val before = SearchTree.size[K, V](tree.left)
      if count <= before then take[K, V](tree.left, count)
      else link[K, V](tree, tree.left, take[K, V](tree.right, count - before - 1))

  def drop[K, V](tree: TreeNode[K, V], count: Int): TreeNode[K, V] =
    if count <= 0 then tree
    else if count >= SearchTree.size[K, V](tree) then null
    else
      val before = SearchTree.size[K, V](tree.left)
      if count > before then drop[K, V](tree.right, count - before - 1)
      else link[K, V](tree, drop[K, V](tree.left, count), tree.right)

  def slice[K, V](tree: TreeNode[K, V], from: Int, until: Int): TreeNode[K, V] =
    drop[K, V](take[K, V](tree, until), from)

  def range[K, V](tree: TreeNode[K, V], from: Option[K], until: Option[K], ordering: Ordering[K]): TreeNode[K, V] =
    val start = if from.isEmpty then 0 else SearchTree.rank[K, V](tree, from.get, false, ordering)
    val end = if until.isEmpty then Int.MaxValue else SearchTree.rank[K, V](tree, until.get, false, ordering)
    slice[K, V](tree, start, end)

  def filter[K, V](tree: TreeNode[K, V], keep: TreeNode[K, V] => Boolean): TreeNode[K, V] =
    if tree == null then null
    else
      val left = filter[K, V](tree.left, keep)
      val kept = keep(tree)
      val right = filter[K, V](tree.right, keep)
      if kept then link[K, V](tree, left, right) else append[K, V](left, right)

  def transform[K, V, W](tree: TreeNode[K, V], f: (K, V) => W): TreeNode[K, W] =
    if tree == null then null
    else
      val left = transform[K, V, W](tree.left, f)
      val value = f(tree.key, tree.value)
      new TreeNode[K, W](tree.key, value, left, transform[K, V, W](tree.right, f), tree.size)

  /** The nodes of both trees. A key that both have takes its value from `b`. */
  def union[K, V](a: TreeNode[K, V], b: TreeNode[K, V], ordering: Ordering[K]): TreeNode[K, V] =
    if b == null || (a eq b) then a
    else if a == null then b
    else
      val before = SearchTree.rank[K, V](b, a.key, false, ordering)
      val twin = SearchTree.find[K, V](b, a.key, ordering)
      val left = union[K, V](a.left, take[K, V](b, before), ordering)
      val right = union[K, V](a.right, drop[K, V](b, if twin == null then before else before + 1), ordering)
      link[K, V](if twin == null then a else new TreeNode[K, V](a.key, twin.value, null, null, 1), left, right)

  /** The tree of `left`, the key and value of `middle`, and `right`, in that order. */
  private def link[K, V](middle: TreeNode[K, V], left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    if SearchTree.outweighs[K, V](left, right) then rebalanced[K, V](left, left.left, link[K, V](middle, left.right, right))
    else if SearchTree.outweighs[K, V](right, left) then rebalanced[K, V](right, link[K, V](middle, left, right.left), right.right)
    else rebalanced[K, V](middle, left, right)

  private def append[K, V](left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    if left == null then right
    else if right == null then left
    else link[K, V](SearchTree.first[K, V](right), left, drop[K, V](right, 1))

  /** Like `link`, for subtrees that are one step from balance at most. */
  private def rebalanced[K, V](middle: TreeNode[K, V], left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    if (left eq middle.left) && (right eq middle.right) then middle
    else if SearchTree.outweighs[K, V](left, right) then rotatedRight[K, V](middle, left, right)
    else if SearchTree.outweighs[K, V](right, left) then rotatedLeft[K, V](middle, left, right)
    else node[K, V](middle, left, right)

  private def rotatedRight[K, V](middle: TreeNode[K, V], left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    val inner = left.right
    if SearchTree.rotatesOnce[K, V](inner, left.left) then node[K, V](left, left.left, node[K, V](middle, inner, right))
    else node[K, V](inner, node[K, V](left, left.left, inner.left), node[K, V](middle, inner.right, right))

  private def rotatedLeft[K, V](middle: TreeNode[K, V], left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    val inner = right.left
    if SearchTree.rotatesOnce[K, V](inner, right.right) then node[K, V](right, node[K, V](middle, left, inner), right.right)
    else node[K, V](inner, node[K, V](middle, left, inner.left), node[K, V](right, inner.right, right.right))

  private def node[K, V](middle: TreeNode[K, V], left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    new TreeNode[K, V](middle.key, middle.value, left, right, SearchTree.size[K, V](left) + SearchTree.size[K, V](right) + 1)

/** Collects the nodes of an immutable tree, in place until somebody has seen the result. */
private[collection] abstract class TreeBuilder[K, V, A, C](keyOrdering: Ordering[K])
    extends mutable.ReusableBuilder[A, C]:
  private val tree: mutable.MutableTree[K, V] = new mutable.MutableTree[K, V](keyOrdering)
  private var shared: Boolean = false

  protected final def put(key: K, value: V): Unit =
    if shared then tree.root = PersistentTree.put[K, V](tree.root, key, value, true, keyOrdering) else tree.update(key, value)

  protected final def sharedTree(): TreeNode[K, V] =
    shared = true
    tree.root

  final def clear(): Unit =
    tree.clear()
    shared = false
