// The hash trie beneath the immutable HashMap and HashSet.
//
// Each level of the trie takes five bits of a key's scrambled hash code, lowest first, as one of 32
// positions. A position is vacant, or holds one entry, or holds a branch with two entries or more
// (Steindorfer and Vinju's compact form), so equal sets of keys have equal layouts. Keys whose hash
// codes are equal end up in one branch below the last level, in the order of their arrival.
//
// Branches are not generic, so maps with different value types share them. A set is a trie whose
// values are Unit.
package scala.collection
package immutable

import java.lang.Integer.bitCount
import riser.runtime.Unboxed

/** A key, its `##`, and its value. */
private[collection] final class TrieEntry[+K, +V](val hash: Int, val key: K, val value: V):
  def pair: (K, V) = (key, value)

/** `slots` has the entries in order of position and then the branches likewise, which is the order of iteration.
  * An `open` branch belongs to one builder, which may change it. No other branch ever changes.
  */
private[collection] final class TrieBranch(
    var entryBits: Int,
    var branchBits: Int,
    var slots: Array[AnyRef],
    var size: Int,
    var open: Boolean
):
  def entryCount: Int = slots.length - bitCount(branchBits)
  def entryIndex(bit: Int): Int = bitCount(entryBits & (bit - 1))
  def branchIndex(bit: Int): Int = bitCount(entryBits) + bitCount(branchBits & (bit - 1))
  def entryAt[K, V](index: Int): TrieEntry[K, V] = slots(index).asInstanceOf[TrieEntry[K, V]]
  def branchAt(index: Int): TrieBranch = slots(index).asInstanceOf[TrieBranch]

  /** The entry or branch at a position, or null. */
  def partAt(bit: Int): AnyRef =
    if (entryBits & bit) != 0 then slots(entryIndex(bit))
    else if (branchBits & bit) != 0 then slots(branchIndex(bit))
    else null

/** Lookups and changes of one key. */
private[collection] object HashTrie:
  final val LevelBits = 5
  final val HashBits = 32

  /** Seven levels use up a hash code, and an eighth holds the collisions. */
  final val MaxDepth = 8

  /** Most branches are small, and up to this length a loop is faster than a call of the block copy. */
  private final val ShortCopy = 8

  val empty: TrieBranch = new TrieBranch(0, 0, new Array[AnyRef](0), 0, false)

  /** The positions of a hash code at all levels. The constants decide the order of iteration. */
  def pathOf(hash: Int): Int =
    val a = hash + ~(hash << 9)
    val b = a ^ (a >>> 14)
    val c = b + (b << 4)
    c ^ (c >>> 10)

  def bitAt(path: Int, shift: Int): Int = 1 << ((path >>> shift) & 31)

  /** The entry for `key`, or null. */
  def find[K, V](root: TrieBranch, key: K): TrieEntry[K, V] =
    if root.size == 0 then null else findBelow[K, V](root, 0, key, key.##)

  def findBelow[K, V](start: TrieBranch, startShift: Int, key: K, hash: Int): TrieEntry[K, V] =
    val path = pathOf(hash)
    var branch = start
    var shift = startShift
    var bit = bitAt(path, shift)
    while (branch.branchBits & bit) != 0 do
      branch = branch.branchAt(branch.branchIndex(bit))
      shift += LevelBits
      bit = bitAt(path, shift)
    if (branch.entryBits & bit) != 0 then
      val entry = branch.entryAt[K, V](branch.entryIndex(bit))
      if entry.hash == hash && key == entry.key then entry else null
    else if shift < HashBits then null
    else
      val index = collisionIndex[K, V](branch, key, hash)
      if index < 0 then null else branch.entryAt[K, V](index)

  private def collisionIndex[K, V](branch: TrieBranch, key: K, hash: Int): Int =
    var index = branch.slots.length - 1
    while index >= 0 && !matches[K, V](branch.entryAt[K, V](index), key, hash) do index -= 1
    index

  private def matches[K, V](entry: TrieEntry[K, V], key: K, hash: Int): Boolean =
    entry.hash == hash && key == entry.key

  /** Adds an entry. A key that is there already stays, and takes the new value if `replace` is set.
    * With `building`, the branches on the way are opened, or changed in place if they are open.
    */
  def put[K, V](root: TrieBranch, key: K, value: V, replace: Boolean, building: Boolean): TrieBranch =
    val entry = new TrieEntry[K, V](key.##, key, value)
    putBelow[K, V](root, 0, pathOf(entry.hash), entry, replace, building)

  def putBelow[K, V](
      branch: TrieBranch,
      shift: Int,
      path: Int,
      entry: TrieEntry[K, V],
      replace: Boolean,
      building: Boolean
  ): TrieBranch =
    val bit = bitAt(path, shift)
    if (branch.branchBits & bit) != 0 then
      val index = branch.branchIndex(bit)
      val child = branch.branchAt(index)
      val sizeBefore = child.size
      val changed = putBelow[K, V](child, shift + LevelBits, path, entry, replace, building)
      if (changed eq child) && !child.open then branch
      else withSlot(branch, index, changed, changed.size - sizeBefore, building)
    else if (branch.entryBits & bit) != 0 then
      val index = branch.entryIndex(bit)
      val old = branch.entryAt[K, V](index)
      if !matches[K, V](old, entry.key, entry.hash) then
        val both = fork(old, pathOf(old.hash), entry, path, shift + LevelBits, building)
        withFork(branch, bit, both, building)
      else if replace then withValue[K, V](branch, index, entry, building)
      else branch
    else if shift < HashBits then withEntry(branch, bit, branch.entryIndex(bit), entry, building)
    else
      val index = collisionIndex[K, V](branch, entry.key, entry.hash)
      if index < 0 then withEntry(branch, 0, branch.slots.length, entry, building)
      else if replace then withValue[K, V](branch, index, entry, building)
      else branch

  /** Closes the branches that a builder has opened. They are all connected to the root. */
  def close(branch: TrieBranch): TrieBranch =
    if branch.open then
      branch.open = false
      var index = branch.entryCount
      while index < branch.slots.length do
        close(branch.branchAt(index))
        index += 1
    branch

  def remove[K, V](root: TrieBranch, key: K): TrieBranch =
    val hash = key.##
    removeBelow[K, V](root, 0, pathOf(hash), key, hash)

  def removeBelow[K, V](branch: TrieBranch, shift: Int, path: Int, key: K, hash: Int): TrieBranch =
    val bit = bitAt(path, shift)
    if (branch.branchBits & bit) != 0 then
      val index = branch.branchIndex(bit)
      val child = branch.branchAt(index)
      val changed = removeBelow[K, V](child, shift + LevelBits, path, key, hash)
      if changed eq child then branch
      else if changed.size > 1 then withSlot(branch, index, changed, -1, false)
      else withoutFork(branch, bit, changed.slots(0))
    else if (branch.entryBits & bit) != 0 then
      val index = branch.entryIndex(bit)
      if matches[K, V](branch.entryAt[K, V](index), key, hash) then withoutEntry(branch, bit, index) else branch
    else if shift < HashBits then branch
    else
      val index = collisionIndex[K, V](branch, key, hash)
      if index < 0 then branch else withoutEntry(branch, 0, index)

  /** The branch for two entries whose paths agree before `shift`. */
  private def fork(a: AnyRef, pathA: Int, b: AnyRef, pathB: Int, shift: Int, open: Boolean): TrieBranch =
    val positionA = (pathA >>> shift) & 31
    val positionB = (pathB >>> shift) & 31
    if shift < HashBits && positionA == positionB then
      val slots = new Array[AnyRef](1)
      slots(0) = fork(a, pathA, b, pathB, shift + LevelBits, open)
      new TrieBranch(0, 1 << positionA, slots, 2, open)
    else
      val collide = shift >= HashBits
      val indexA = if collide || positionA < positionB then 0 else 1
      val slots = new Array[AnyRef](2)
      slots(indexA) = a
      slots(1 - indexA) = b
      new TrieBranch(if collide then 0 else (1 << positionA) | (1 << positionB), 0, slots, 2, open)

  private def withValue[K, V](branch: TrieBranch, index: Int, entry: TrieEntry[K, V], building: Boolean): TrieBranch =
    // Keys that are equal can still differ, as 1 and 1.0 do.
    val keptKey = branch.entryAt[K, V](index).key
    withSlot(branch, index, new TrieEntry[K, V](entry.hash, keptKey, entry.value), 0, building)

  private def withSlot(branch: TrieBranch, index: Int, part: AnyRef, growth: Int, building: Boolean): TrieBranch =
    val slots = ownSlots(branch)
    slots(index) = part
    revised(branch, branch.entryBits, branch.branchBits, slots, growth, building)

  private def withEntry(branch: TrieBranch, bit: Int, index: Int, entry: AnyRef, building: Boolean): TrieBranch =
    val old = branch.slots
    val slots = new Array[AnyRef](old.length + 1)
    move(old, 0, slots, 0, index)
    slots(index) = entry
    move(old, index, slots, index + 1, old.length - index)
    revised(branch, branch.entryBits | bit, branch.branchBits, slots, 1, building)

  private def withoutEntry(branch: TrieBranch, bit: Int, index: Int): TrieBranch =
    val old = branch.slots
    val slots = new Array[AnyRef](old.length - 1)
    move(old, 0, slots, 0, index)
    move(old, index + 1, slots, index, slots.length - index)
    new TrieBranch(branch.entryBits ^ bit, branch.branchBits, slots, branch.size - 1, false)

  /** Replaces the entry at a position by a branch with that entry and one more. */
  private def withFork(branch: TrieBranch, bit: Int, both: TrieBranch, building: Boolean): TrieBranch =
    val from = branch.entryIndex(bit)
    val to = branch.branchIndex(bit) - 1
    val slots = ownSlots(branch)
    move(slots, from + 1, slots, from, to - from)
    slots(to) = both
    revised(branch, branch.entryBits ^ bit, branch.branchBits | bit, slots, 1, building)

  /** Replaces the branch at a position by the one entry that is left of it. */
  private def withoutFork(branch: TrieBranch, bit: Int, entry: AnyRef): TrieBranch =
    val from = branch.branchIndex(bit)
    val to = branch.entryIndex(bit)
    val slots = ownSlots(branch)
    move(branch.slots, to, slots, to + 1, from - to)
    slots(to) = entry
    new TrieBranch(branch.entryBits | bit, branch.branchBits ^ bit, slots, branch.size - 1, false)

  private def ownSlots(branch: TrieBranch): Array[AnyRef] =
    val old = branch.slots
    if branch.open then old
    else
      val slots = new Array[AnyRef](old.length)
      move(old, 0, slots, 0, old.length)
      slots

  private def revised(
      branch: TrieBranch,
      entryBits: Int,
      branchBits: Int,
      slots: Array[AnyRef],
      growth: Int,
      building: Boolean
  ): TrieBranch =
    if branch.open then
      branch.entryBits = entryBits
      branch.branchBits = branchBits
      branch.slots = slots
      branch.size += growth
      branch
    else new TrieBranch(entryBits, branchBits, slots, branch.size + growth, building)

  /** Copies slots. Within one array, they may only move towards its start. */
  private def move(from: Array[AnyRef], start: Int, to: Array[AnyRef], at: Int, length: Int): Unit =
    if length > ShortCopy then Unboxed.copy[AnyRef, AnyRef](from, start, to, at, length)
    else
      var index = 0
      while index < length do
        to(at + index) = from(start + index)
        index += 1

  def foreach[K, V, U](branch: TrieBranch, f: TrieEntry[K, V] => U): Unit =
    val entries = branch.entryCount
    var index = 0
    while index < entries do
      f(branch.entryAt[K, V](index))
      index += 1
    while index < branch.slots.length do
      foreach[K, V, U](branch.branchAt(index), f)
      index += 1

  def first[K, V](branch: TrieBranch): TrieEntry[K, V] =
    if branch.size == 0 then Iterator.empty[TrieEntry[K, V]].next()
    else if branch.entryCount > 0 then branch.entryAt[K, V](0)
    else first[K, V](branch.branchAt(0))

  def last[K, V](branch: TrieBranch): TrieEntry[K, V] =
    if branch.size == 0 then Iterator.empty[TrieEntry[K, V]].next()
    else if branch.branchBits == 0 then branch.entryAt[K, V](branch.slots.length - 1)
    else last[K, V](branch.branchAt(branch.slots.length - 1))

/** Walks the entries of a trie, for a subclass to pick what it wants from each. */
private[collection] abstract class TrieIterator[K, V, A](root: TrieBranch) extends AbstractIterator[A]:
  private var remaining: Int = root.size
  private var branch: TrieBranch = root
  private var index: Int = 0
  private var entries: Int = root.entryCount

  // The ancestors of `branch`, each with the slot to go on from.
  private var depth: Int = 0

  private val parents: Array[TrieBranch] =
    if root.branchBits == 0 then null else new Array[TrieBranch](HashTrie.MaxDepth)

  private val resumeAt: Array[Int] = if root.branchBits == 0 then null else new Array[Int](HashTrie.MaxDepth)

  final def hasNext: Boolean = remaining > 0

  protected final def nextEntry(): TrieEntry[K, V] =
    if index >= entries then seekEntries()
    remaining -= 1
    index += 1
    branch.entryAt[K, V](index - 1)

  private def seekEntries(): Unit =
    if remaining == 0 then Iterator.empty[Unit].next()
    while index >= entries do
      if index < branch.slots.length then
        parents(depth) = branch
        resumeAt(depth) = index + 1
        depth += 1
        branch = branch.branchAt(index)
        index = 0
      else
        depth -= 1
        branch = parents(depth)
        index = resumeAt(depth)
      entries = branch.entryCount
