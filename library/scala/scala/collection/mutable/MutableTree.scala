// A search tree that changes in place, and the live ranges of it that the mutable TreeMap and TreeSet are.
package scala.collection
package mutable

private[collection] final class MutableTree[K, V](val ordering: Ordering[K]):
  var root: TreeNode[K, V] = null

  /** Counts the additions and removals, so that an iterator can tell when to find its place again. */
  var changes: Int = 0

  def size: Int = SearchTree.size[K, V](root)

  def update(key: K, value: V): Unit = root = put(root, key, value)
  def remove(key: K): Unit = root = without(root, key)

  def clear(): Unit =
    root = null
    changes += 1

  private def put(node: TreeNode[K, V], key: K, value: V): TreeNode[K, V] =
    if node == null then
      changes += 1
      new TreeNode[K, V](key, value, null, null, 1)
    else
      val changesBefore = changes
      val order = ordering.compare(key, node.key)
      if order < 0 then node.left = put(node.left, key, value)
      else if order > 0 then node.right = put(node.right, key, value)
      else node.value = value
      if changes == changesBefore then node else rebalanced(node)

  private def without(node: TreeNode[K, V], key: K): TreeNode[K, V] =
    if node == null then null
    else
      val order = ordering.compare(key, node.key)
      if order == 0 then
        changes += 1
        joined(node.left, node.right)
      else
        if order < 0 then node.left = without(node.left, key) else node.right = without(node.right, key)
        rebalanced(node)

  private def joined(left: TreeNode[K, V], right: TreeNode[K, V]): TreeNode[K, V] =
    if left == null then right
    else if right == null then left
    else
      val middle = SearchTree.first[K, V](right)
      middle.right = withoutFirst(right)
      middle.left = left
      rebalanced(middle)

  private def withoutFirst(node: TreeNode[K, V]): TreeNode[K, V] =
    if node.left == null then node.right
    else
      node.left = withoutFirst(node.left)
      rebalanced(node)

  private def rebalanced(node: TreeNode[K, V]): TreeNode[K, V] =
    val left = node.left
    val right = node.right
    if SearchTree.outweighs[K, V](left, right) then
      if !SearchTree.rotatesOnce[K, V](left.right, left.left) then node.left = rotatedLeft(left)
      rotatedRight(node)
    else if SearchTree.outweighs[K, V](right, left) then
      if !SearchTree.rotatesOnce[K, V](right.left, right.right) then node.right = rotatedRight(right)
      rotatedLeft(node)
    else recounted(node)

  private def rotatedLeft(node: TreeNode[K, V]): TreeNode[K, V] =
    val top = node.right
    node.right = top.left
    top.left = recounted(node)
    recounted(top)

  private def rotatedRight(node: TreeNode[K, V]): TreeNode[K, V] =
    val top = node.left
    node.left = top.right
    top.right = recounted(node)
    recounted(top)

  private def recounted(node: TreeNode[K, V]): TreeNode[K, V] =
    node.size = SearchTree.size[K, V](node.left) + SearchTree.size[K, V](node.right) + 1
    node

/** The nodes of `tree` whose keys are from `from` until `until`, now and after any change. An absent node is null. */
private[collection] final class TreeRange[K, V](val tree: MutableTree[K, V], from: Option[K], until: Option[K]):
  def this(ordering: Ordering[K]) = this(new MutableTree[K, V](ordering), None, None)

  def isWhole: Boolean = from.isEmpty && until.isEmpty

  private def rank(key: K, inclusive: Boolean): Int = SearchTree.rank[K, V](tree.root, key, inclusive, tree.ordering)
  private def start: Int = if from.isEmpty then 0 else rank(from.get, false)
  private def end: Int = if until.isEmpty then tree.size else rank(until.get, false)

  private def nodeAt(index: Int): TreeNode[K, V] =
    if index >= start && index < end then SearchTree.nodeAt[K, V](tree.root, index) else null

  private def covers(key: K): Boolean =
    (from.isEmpty || tree.ordering.compare(key, from.get) >= 0) && (until.isEmpty || tree.ordering.compare(key, until.get) < 0)

  def size: Int = Math.max(end - start, 0)
  def find(key: K): TreeNode[K, V] = if covers(key) then SearchTree.find[K, V](tree.root, key, tree.ordering) else null
  def first: TreeNode[K, V] = if isWhole then SearchTree.first[K, V](tree.root) else nodeAt(start)
  def last: TreeNode[K, V] = if isWhole then SearchTree.last[K, V](tree.root) else nodeAt(end - 1)

  // As on the JVM, these two look beyond the range.
  def minAfter(key: K): TreeNode[K, V] = SearchTree.nodeAt[K, V](tree.root, rank(key, false))
  def maxBefore(key: K): TreeNode[K, V] = SearchTree.nodeAt[K, V](tree.root, rank(key, false) - 1)

  def narrowed(newFrom: Option[K], newUntil: Option[K]): TreeRange[K, V] =
    val keepsFrom = newFrom.isEmpty || (from.nonEmpty && tree.ordering.compare(from.get, newFrom.get) > 0)
    val keepsUntil = newUntil.isEmpty || (until.nonEmpty && tree.ordering.compare(until.get, newUntil.get) < 0)
    new TreeRange[K, V](tree, if keepsFrom then from else newFrom, if keepsUntil then until else newUntil)

  def nodesFrom(key: K): Iterator[TreeNode[K, V]] = narrowed(Some(key), None).nodes
  def nodes: Iterator[TreeNode[K, V]] = new LiveCursor[K, V](this)

  /** A cursor over the range as it is now, from the key after that of `passed` unless that is null. */
  def cursorAfter(passed: TreeNode[K, V]): TreeCursor[K, V] =
    new TreeCursor[K, V](tree.root, if passed == null then start else rank(passed.key, true), end)

/** Walks a range, and goes on from the last key that it gave if the tree changes meanwhile. */
private[collection] final class LiveCursor[K, V](range: TreeRange[K, V]) extends AbstractIterator[TreeNode[K, V]]:
  private var passed: TreeNode[K, V] = null
  private var cursor: TreeCursor[K, V] = range.cursorAfter(null)
  private var changesSeen: Int = range.tree.changes

  private def current: TreeCursor[K, V] =
    if changesSeen != range.tree.changes then
      changesSeen = range.tree.changes
      cursor = range.cursorAfter(passed)
    cursor

  def hasNext: Boolean = current.hasNext

  def next(): TreeNode[K, V] =
    passed = current.next()
    passed
