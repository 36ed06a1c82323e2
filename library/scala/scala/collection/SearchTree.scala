// The binary search tree beneath every sorted set and map. A set is a tree whose values mean nothing.
//
// The tree is balanced by weight (Adams; the ratios 3 and 2 are Hirai and Yamamoto's). Each node knows
// its size, so taking, dropping and counting a range need logarithmic time. The empty tree is null.
// This file has the nodes and what only reads them. immutable.PersistentTree makes changed copies, and
// mutable.MutableTree changes nodes in place.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

private[collection] final class TreeNode[K, +V](
    val key: K,
    var value: V @uncheckedVariance,
    var left: TreeNode[K, V @uncheckedVariance],
    var right: TreeNode[K, V @uncheckedVariance],
    var size: Int
):
  def pair: (K, V) = (key, value)

private[collection] object SearchTree:
  private final val MaxImbalance = 3
  private final val SingleRotationLimit = 2

  def size[K, V](tree: TreeNode[K, V]): Int = if tree == null then 0 else tree.size

  def keyOf[K, V](node: TreeNode[K, V]): Option[K] = if node == null then None else new Some[K](node.key)
  def pairOf[K, V](node: TreeNode[K, V]): Option[(K, V)] = if node == null then None else new Some[(K, V)](node.pair)

  /** Whether `heavy` is too large to be the sibling of `light`. */
  def outweighs[K, V](heavy: TreeNode[K, V], light: TreeNode[K, V]): Boolean =
    size[K, V](heavy) + 1 > MaxImbalance * (size[K, V](light) + 1)

  /** Whether one rotation restores the balance, given the children of the subtree that is too large. */
  def rotatesOnce[K, V](inner: TreeNode[K, V], outer: TreeNode[K, V]): Boolean =
    size[K, V](inner) + 1 < SingleRotationLimit * (size[K, V](outer) + 1)

  /** The node for `key`, or null. */
  def find[K, V](tree: TreeNode[K, V], key: K, ordering: Ordering[K]): TreeNode[K, V] =
    var node = tree
    while node != null do
      val order = ordering.compare(key, node.key)
      if order == 0 then return node
      node = if order < 0 then node.left else node.right
    null

  def first[K, V](tree: TreeNode[K, V]): TreeNode[K, V] =
    var node = tree
    while node != null && node.left != null do node = node.left
    node

  def last[K, V](tree: TreeNode[K, V]): TreeNode[K, V] =
    var node = tree
    while node != null && node.right != null do node = node.right
    node

  /** The number of keys that are less than `key`, or with `inclusive` not greater. */
  def rank[K, V](tree: TreeNode[K, V], key: K, inclusive: Boolean, ordering: Ordering[K]): Int =
    var node = tree
    var passed = 0
    while node != null do
      val order = ordering.compare(key, node.key)
      if order < 0 || (order == 0 && !inclusive) then node = node.left
      else
        passed += size[K, V](node.left) + 1
        node = node.right
    passed

  /** The node that has `index` nodes before it, or null. */
  def nodeAt[K, V](tree: TreeNode[K, V], index: Int): TreeNode[K, V] =
    var node = tree
    var skip = index
    while node != null && skip != size[K, V](node.left) do
      if skip < size[K, V](node.left) then node = node.left
      else
        skip -= size[K, V](node.left) + 1
        node = node.right
    node

  def foreach[K, V, U](tree: TreeNode[K, V], f: TreeNode[K, V] => U): Unit =
    var node = tree
    while node != null do
      if node.left != null then foreach[K, V, U](node.left, f)
      f(node)
      node = node.right

  /** A bound on the height: a child has at most three quarters of its parent's weight, and (4/3)^2.5 > 2. */
  def maxHeight(size: Int): Int = (32 - java.lang.Integer.numberOfLeadingZeros(size)) * 5 / 2 + 1

/** Walks the nodes of a tree whose indices are from `start` until `end`. */
private[collection] final class TreeCursor[K, V](tree: TreeNode[K, V], start: Int, end: Int)
    extends AbstractIterator[TreeNode[K, V]]:
  private var remaining: Int = end - start

  // The nodes still to come whose left subtrees are done or under way, the next one on top.
  private val pending: Array[TreeNode[K, V]] =
    new Array[TreeNode[K, V]](SearchTree.maxHeight(SearchTree.size[K, V](tree)))

  private var depth: Int = 0
  descend(tree, start)

  private def descend(subtree: TreeNode[K, V], index: Int): Unit =
    var node = subtree
    var skip = index
    while node != null do
      if skip == 0 || skip <= SearchTree.size[K, V](node.left) then
        pending(depth) = node
        depth += 1
        node = node.left
      else
        skip -= SearchTree.size[K, V](node.left) + 1
        node = node.right

  def hasNext: Boolean = remaining > 0

  def next(): TreeNode[K, V] =
    if remaining <= 0 then Iterator.empty[Unit].next()
    remaining -= 1
    depth -= 1
    val node = pending(depth)
    descend(node.right, 0)
    node
