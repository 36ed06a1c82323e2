// Operations on whole hash tries: union, intersection, difference, filtering and comparison.
//
// They go position by position, so they hash no key again, skip a subtree that only one side has or
// that both share, and return the very branch that they were given when nothing in it changes.
// A "part" is what a position holds: null, an entry, or a branch of two entries or more.
package scala.collection
package immutable

import java.lang.Integer.bitCount
import riser.runtime.Values

private[collection] object TrieAlgebra:
  /** The entries of both. A key that both have takes the value of `right` if `replace` is set.
    * Which side is added to which is as on the JVM, since it shows in the order of colliding keys.
    */
  def union[K, V](left: TrieBranch, right: TrieBranch, shift: Int, replace: Boolean): TrieBranch =
    if right.size == 0 || (left eq right) then left
    else if left.size == 0 then right
    else if shift >= HashTrie.HashBits then
      if replace then addCollisions[K, V](right, left, shift) else addCollisions[K, V](left, right, shift)
    else
      val below = shift + HashTrie.LevelBits
      rebuild(left, occupied(left) | occupied(right), bit =>
        val a = left.partAt(bit)
        val b = right.partAt(bit)
        if b == null then a
        else if a == null then b
        else if (right.entryBits & bit) != 0 then asPart(withEntry[K, V](asBranch[K, V](a, below), below, b, replace))
        else if (left.entryBits & bit) != 0 then withEntry[K, V](b.asInstanceOf[TrieBranch], below, a, false)
        else union[K, V](a.asInstanceOf[TrieBranch], b.asInstanceOf[TrieBranch], below, replace)
      )

  private def withEntry[K, V](branch: TrieBranch, shift: Int, part: AnyRef, replace: Boolean): TrieBranch =
    val entry = part.asInstanceOf[TrieEntry[K, V]]
    HashTrie.putBelow[K, V](branch, shift, HashTrie.pathOf(entry.hash), entry, replace, false)

  private def addCollisions[K, V](start: TrieBranch, more: TrieBranch, shift: Int): TrieBranch =
    var result = start
    var index = 0
    while index < more.slots.length do
      result = withEntry[K, V](result, shift, more.slots(index), false)
      index += 1
    result

  /** The entries of `left` whose keys are in `right` if `common`, and else those whose keys are not. */
  def select[K, V, W](left: TrieBranch, right: TrieBranch, shift: Int, common: Boolean): TrieBranch =
    if left eq right then (if common then left else HashTrie.empty)
    else if shift >= HashTrie.HashBits then filter[K, V](left, entry => has[K, W](right, shift, entry.key, entry.hash) == common)
    else
      val below = shift + HashTrie.LevelBits
      rebuild(left, occupied(left), bit =>
        val a = left.partAt(bit)
        val b = right.partAt(bit)
        if b == null then (if common then null else a)
        else if (left.branchBits & bit) != 0 then
          asPart(select[K, V, W](a.asInstanceOf[TrieBranch], asBranch[K, W](b, below), below, common))
        else
          val entry = a.asInstanceOf[TrieEntry[K, V]]
          if has[K, W](right, shift, entry.key, entry.hash) == common then a else null
      )

  def filter[K, V](branch: TrieBranch, keep: TrieEntry[K, V] => Boolean): TrieBranch =
    // The first pass visits the slots in the order of iteration, which `keep` may observe.
    val entries = branch.entryCount
    var parts = branch.slots
    var index = 0
    while index < parts.length do
      val part: AnyRef =
        if index >= entries then asPart(filter[K, V](branch.branchAt(index), keep))
        else if keep(branch.entryAt[K, V](index)) then parts(index)
        else null
      if part ne parts(index) then
        if parts eq branch.slots then parts = parts.clone()
        parts(index) = part
      index += 1
    if parts eq branch.slots then branch
    else if occupied(branch) == 0 then collisions(parts)
    else
      val filtered = new TrieBranch(branch.entryBits, branch.branchBits, parts, 0, false)
      rebuild(branch, occupied(branch), bit => filtered.partAt(bit))

  def transform[K, V, W](branch: TrieBranch, f: (K, V) => W): TrieBranch =
    val entries = branch.entryCount
    val slots = new Array[AnyRef](branch.slots.length)
    var index = 0
    while index < entries do
      val entry = branch.entryAt[K, V](index)
      slots(index) = new TrieEntry[K, W](entry.hash, entry.key, f(entry.key, entry.value))
      index += 1
    while index < slots.length do
      slots(index) = transform[K, V, W](branch.branchAt(index), f)
      index += 1
    new TrieBranch(branch.entryBits, branch.branchBits, slots, branch.size, false)

  /** Whether each entry of `left` is in `right`, with an equal value. */
  def included[K, V, W](left: TrieBranch, right: TrieBranch, shift: Int): Boolean =
    if left eq right then true
    else if left.size > right.size || (left.branchBits & ~right.branchBits) != 0 then false
    else
      val entries = left.entryCount
      var index = 0
      var holds = true
      while holds && index < entries do
        val entry = left.entryAt[K, V](index)
        val other = HashTrie.findBelow[K, W](right, shift, entry.key, entry.hash)
        holds = other != null && Values.equal[V, W](entry.value, other.value)
        index += 1
      var bits = left.branchBits
      while holds && bits != 0 do
        val other = right.branchAt(right.branchIndex(bits & -bits))
        holds = included[K, V, W](left.branchAt(index), other, shift + HashTrie.LevelBits)
        index += 1
        bits &= bits - 1
      holds

  private def occupied(branch: TrieBranch): Int = branch.entryBits | branch.branchBits

  private def has[K, V](branch: TrieBranch, shift: Int, key: K, hash: Int): Boolean =
    HashTrie.findBelow[K, V](branch, shift, key, hash) != null

  private def asBranch[K, V](part: AnyRef, shift: Int): TrieBranch =
    if part.isInstanceOf[TrieBranch] then part.asInstanceOf[TrieBranch]
    else withEntry[K, V](HashTrie.empty, shift, part, false)

  private def asPart(branch: TrieBranch): AnyRef =
    if branch.size == 0 then null else if branch.size == 1 then branch.slots(0) else branch

  /** The branch that has `partFor(bit)` at each of the `positions`, which include those of `original`. */
  private def rebuild(original: TrieBranch, positions: Int, partFor: Int => AnyRef): TrieBranch =
    val parts = new Array[AnyRef](bitCount(positions))
    var entryBits = 0
    var branchBits = 0
    var size = 0
    var count = 0
    var changed = false
    var bits = positions
    while bits != 0 do
      val bit = bits & -bits
      val part = partFor(bit)
      if part ne original.partAt(bit) then changed = true
      if part != null then
        parts(count) = part
        count += 1
        if part.isInstanceOf[TrieBranch] then
          branchBits |= bit
          size += part.asInstanceOf[TrieBranch].size
        else
          entryBits |= bit
          size += 1
      bits ^= bit
    if changed then new TrieBranch(entryBits, branchBits, entriesFirst(parts, count, bitCount(entryBits)), size, false)
    else original

  private def entriesFirst(parts: Array[AnyRef], count: Int, entries: Int): Array[AnyRef] =
    val slots = new Array[AnyRef](count)
    var branches = 0
    var index = 0
    while index < count do
      if parts(index).isInstanceOf[TrieBranch] then
        slots(entries + branches) = parts(index)
        branches += 1
      else slots(index - branches) = parts(index)
      index += 1
    slots

  /** The branch below the last level that has the entries among `parts`. */
  private def collisions(parts: Array[AnyRef]): TrieBranch =
    var count = 0
    var index = 0
    while index < parts.length do
      if parts(index) != null then
        parts(count) = parts(index)
        count += 1
      index += 1
    new TrieBranch(0, 0, entriesFirst(parts, count, count), count, false)
