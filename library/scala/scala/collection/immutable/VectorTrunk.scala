// The middle of a Vector: a persistent sequence of full leaves, kept in a trie that is 32 wide. The leaves
// occupy a run of positions that need not start at zero, so it grows and shrinks at both ends by copying one path.
package scala.collection
package immutable

import scala.collection.immutable.VectorTrunk.{Bits, Mask, Width}

/** `shift` is how far a position is shifted to give its slot in `root`: zero if the root holds leaves itself. */
private[immutable] final class VectorTrunk(root: Array[AnyRef], shift: Int, origin: Long, val count: Int):
  def leaf(index: Int): AnyRef =
    val position = origin + index
    var node = root
    var level = shift
    while level > 0 do
      node = node((position >>> level).toInt & Mask).asInstanceOf[Array[AnyRef]]
      level -= Bits
    node(position.toInt & Mask)

  def updated(index: Int, leaf: AnyRef): VectorTrunk =
    new VectorTrunk(withLeaf(root, shift, origin + index, leaf), shift, origin, count)

  def appended(leaf: AnyRef): VectorTrunk =
    if origin + count == Width.toLong << shift then deepened(0).appended(leaf)
    else new VectorTrunk(withLeaf(root, shift, origin + count, leaf), shift, origin, count + 1)

  def prepended(leaf: AnyRef): VectorTrunk =
    if count == 0 then new VectorTrunk(withLeaf(null, 0, Width / 2, leaf), 0, Width / 2, 1)
    else if origin == 0 then deepened(Width / 2).prepended(leaf)
    else new VectorTrunk(withLeaf(root, shift, origin - 1, leaf), shift, origin - 1, count + 1)

  /** The same leaves under a new root, which has the old one in this slot. */
  private def deepened(slot: Int): VectorTrunk =
    val parent = new Array[AnyRef](Width)
    parent(slot) = root
    new VectorTrunk(parent, shift + Bits, origin + (slot.toLong << (shift + Bits)), count)

  private def withLeaf(node: Array[AnyRef], level: Int, position: Long, leaf: AnyRef): Array[AnyRef] =
    val copy = new Array[AnyRef](Width)
    if node ne null then System.arraycopy(node, 0, copy, 0, Width)
    val slot = (position >>> level).toInt & Mask
    copy(slot) =
      if level == 0 then leaf else withLeaf(copy(slot).asInstanceOf[Array[AnyRef]], level - Bits, position, leaf)
    copy

  /** Keeps these leaves only, under the lowest node that holds them all. */
  def slice(from: Int, until: Int): VectorTrunk =
    if from >= until then VectorTrunk.Empty
    else if from == 0 && until == count then this
    else
      var node = root
      var level = shift
      var first = origin + from
      var last = origin + until - 1
      while level > 0 && (first >>> level) == (last >>> level) do
        node = node((first >>> level).toInt).asInstanceOf[Array[AnyRef]]
        first &= (1L << level) - 1
        last &= (1L << level) - 1
        level -= Bits
      new VectorTrunk(pruned(node, level, first, last), level, first, until - from)

  /** A node without what lies outside these positions, which count from its own start. */
  private def pruned(node: Array[AnyRef], level: Int, first: Long, last: Long): Array[AnyRef] =
    if first == 0 && last == (Width.toLong << level) - 1 then return node
    val firstSlot = (first >>> level).toInt
    val lastSlot = (last >>> level).toInt
    val copy = new Array[AnyRef](Width)
    System.arraycopy(node, firstSlot, copy, firstSlot, lastSlot - firstSlot + 1)
    if level > 0 then
      val within = (1L << level) - 1
      copy(firstSlot) = pruned(copy(firstSlot).asInstanceOf[Array[AnyRef]], level - Bits, first & within, within)
      copy(lastSlot) = pruned(copy(lastSlot).asInstanceOf[Array[AnyRef]], level - Bits, 0L, last & within)
    copy

  /** Appends the first `n` of these leaves. */
  def appendedAll(leaves: Array[AnyRef], n: Int): VectorTrunk =
    if count == 0 && n > 0 then return VectorTrunk.above(leaves, n, 0, n)
    var result = this
    var i = 0
    while i < n do
      result = result.appended(leaves(i))
      i += 1
    result

private[immutable] object VectorTrunk:
  final val Bits = 5
  final val Width = 32
  final val Mask = 31

  val Empty: VectorTrunk = new VectorTrunk(null, 0, 0L, 0)

  /** Builds the levels above the first `n` of these nodes, which hold `count` leaves in all. */
  private def above(nodes: Array[AnyRef], n: Int, shift: Int, count: Int): VectorTrunk =
    val parents = new Array[AnyRef]((n + Mask) >>> Bits)
    var i = 0
    while i < parents.length do
      val parent = new Array[AnyRef](Width)
      System.arraycopy(nodes, i << Bits, parent, 0, Math.min(Width, n - (i << Bits)))
      parents(i) = parent
      i += 1
    if parents.length == 1 then new VectorTrunk(parents(0).asInstanceOf[Array[AnyRef]], shift, 0L, count)
    else above(parents, parents.length, shift + Bits, count)
