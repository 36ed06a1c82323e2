// An immutable bit set. A change copies its words.
package scala.collection
package immutable

final class BitSet private (private[collection] val words: Array[Long])
    extends AbstractSet[Int],
      SortedSet[Int],
      StrictOptimizedSortedSetOps[Int, SortedSet, BitSet],
      collection.BitSet,
      BitSetOps[BitSet],
      Serializable:
  override def bitSetFactory: SpecificIterableFactory[Int, BitSet] = BitSet
  override def unsorted: Set[Int] = this
  override def empty: BitSet = BitSet.empty
  override protected def fromSpecific(coll: IterableOnce[Int]): BitSet = BitSet.fromSpecific(coll)
  override protected def newSpecificBuilder: mutable.Builder[Int, BitSet] = BitSet.newBuilder
  protected def fromBitMaskNoCopy(elems: Array[Long]): BitSet = BitSet.fromBitMaskNoCopy(elems)

  def incl(elem: Int): BitSet = withElement(elem, true)
  def excl(elem: Int): BitSet = withElement(elem, false)

  private def withElement(elem: Int, included: Boolean): BitSet =
    require(elem >= 0, "bitset element must be >= 0")
    if contains(elem) == included then this
    else
      val index = elem >> BitSetOps.LogWordBits
      val changed = BitSetOps.resized(words, Math.max(words.length, index + 1))
      changed(index) ^= 1L << elem
      val used = if included then changed.length else Math.max(BitSetOps.usedWords(changed), 1)
      new BitSet(if used == changed.length then changed else BitSetOps.resized(changed, used))

object BitSet extends SpecificIterableFactory[Int, BitSet]:
  final val empty: BitSet = new BitSet(new Array[Long](1))

  def fromBitMask(elems: Array[Long]): BitSet = fromBitMaskNoCopy(elems.clone())
  def fromBitMaskNoCopy(elems: Array[Long]): BitSet = if elems.length == 0 then empty else new BitSet(elems)

  def newBuilder: mutable.Builder[Int, BitSet] =
    mutable.BitSet.newBuilder.mapResult[BitSet]((set: mutable.BitSet) => set.toImmutable)

  def fromSpecific(it: IterableOnce[Int]): BitSet = it match
    case set: BitSet => set
    case _ => fromBitMaskNoCopy(mutable.BitSet.fromSpecific(it).words)
