// A mutable bit set. Its words double in number when an element lies beyond them.
package scala.collection
package mutable

class BitSet(private var elems: Array[Long])
    extends AbstractSet[Int],
      SortedSet[Int],
      SortedSetOps[Int, SortedSet, BitSet],
      StrictOptimizedIterableOps[Int, Set, BitSet],
      StrictOptimizedSortedSetOps[Int, SortedSet, BitSet],
      collection.BitSet,
      BitSetOps[BitSet],
      Serializable:

  /** An empty set with room for the elements below `initSize`. */
  def this(initSize: Int) =
    this(new Array[Long](Math.max((initSize + BitSetOps.WordBits - 1) >> BitSetOps.LogWordBits, 1)))

  def this() = this(0)

  private[collection] final def words: Array[Long] = elems
  override def bitSetFactory: SpecificIterableFactory[Int, BitSet] = BitSet
  override def unsorted: Set[Int] = this
  override def empty: BitSet = BitSet.empty
  override protected def fromSpecific(coll: IterableOnce[Int]): BitSet = BitSet.fromSpecific(coll)
  override protected def newSpecificBuilder: Builder[Int, BitSet] = BitSet.newBuilder
  protected def fromBitMaskNoCopy(elems: Array[Long]): BitSet = BitSet.fromBitMaskNoCopy(elems)

  override def clone(): BitSet = new BitSet(toBitMask)
  def toImmutable: immutable.BitSet = immutable.BitSet.fromBitMask(elems)
  def unconstrained: collection.Set[Int] = this
  def clear(): Unit = elems = new Array[Long](elems.length)

  private def growTo(wordCount: Int): Unit =
    var length = Math.max(elems.length, 1)
    while length < wordCount do length *= 2
    if length > elems.length then elems = BitSetOps.resized(elems, length)

  def addOne(elem: Int): this.type =
    require(elem >= 0)
    val index = elem >> BitSetOps.LogWordBits
    if index >= elems.length then growTo(index + 1)
    elems(index) |= 1L << elem
    this

  def subtractOne(elem: Int): this.type =
    require(elem >= 0)
    val index = elem >> BitSetOps.LogWordBits
    if index < elems.length then elems(index) &= ~(1L << elem)
    this

  override def addAll(xs: IterableOnce[Int]): this.type = xs match
    case other: collection.BitSet => this |= other
    case _ => super.addAll(xs)

  override def subtractAll(xs: IterableOnce[Int]): this.type = xs match
    case other: collection.BitSet => this &~= other
    case _ => super.subtractAll(xs)

  def |=(other: collection.BitSet): this.type = combine(other, other.words.length, (a: Long, b: Long) => a | b)
  def ^=(other: collection.BitSet): this.type = combine(other, other.words.length, (a: Long, b: Long) => a ^ b)
  def &=(other: collection.BitSet): this.type = combine(other, elems.length, (a: Long, b: Long) => a & b)
  def &~=(other: collection.BitSet): this.type = combine(other, elems.length, (a: Long, b: Long) => a & ~b)

  private def combine(other: collection.BitSet, wordCount: Int, op: (Long, Long) => Long): this.type =
    growTo(wordCount)
    var index = 0
    while index < wordCount do
      elems(index) = op(elems(index), other.word(index))
      index += 1
    this

object BitSet extends SpecificIterableFactory[Int, BitSet]:
  def empty: BitSet = new BitSet()
  def newBuilder: Builder[Int, BitSet] = new BitSet()
  def fromSpecific(it: IterableOnce[Int]): BitSet = new BitSet().addAll(it)
  def fromBitMask(elems: Array[Long]): BitSet = fromBitMaskNoCopy(elems.clone())
  def fromBitMaskNoCopy(elems: Array[Long]): BitSet = if elems.length == 0 then empty else new BitSet(elems)
