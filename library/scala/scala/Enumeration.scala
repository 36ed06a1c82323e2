package scala

import scala.collection.{immutable, mutable}

/** The enumerations of Scala 2. A value that is given no name takes that of the `val` that holds it. */
abstract class Enumeration(initial: Int) extends Serializable:
  owner =>

  def this() = this(0)

  private val byId: mutable.HashMap[Int, Value] = new mutable.HashMap[Int, Value]()
  private var limit: Int = initial
  protected var nextId: Int = initial
  protected var nextName: Iterator[String] = null

  /** Null until it is asked for, and again after a value is added. */
  private var all: ValueSet = null

  def values: ValueSet =
    if all eq null then all = ValueSet.fromSpecific(byId.values)
    all

  final def maxId: Int = limit
  final def apply(x: Int): Value = byId(x)

  final def withName(s: String): Value =
    values.find(_.toString() == s).getOrElse[Value](throw new NoSuchElementException("No value found for '" + s + "'"))

  override def toString(): String = getClass().getSimpleName().stripSuffix("$")

  private def takeName(): String = if nextName != null && nextName.hasNext then nextName.next() else null
  protected final def Value: Value = new Val()
  protected final def Value(i: Int): Value = new Val(i)
  protected final def Value(name: String): Value = new Val(name)
  protected final def Value(i: Int, name: String): Value = new Val(i, name)

  abstract class Value extends Ordered[Value], Serializable:
    def id: Int
    private[Enumeration] def enumeration: Enumeration = owner
    def compare(that: Value): Int = Integer.compare(id, that.id)
    def +(other: Value): ValueSet = ValueSet(this, other)
    override def hashCode(): Int = id

    override def equals(that: Any): Boolean = that match
      case that: Enumeration#Value => (that.enumeration eq owner) && that.id == id
      case _ => false

  protected class Val(i: Int, name: String) extends Value:
    def this(i: Int) = this(i, takeName())
    def this(name: String) = this(nextId, name)
    def this() = this(nextId)

    assert(!byId.contains(i), "Duplicate id: " + i)
    byId(i) = this
    all = null
    nextId = i + 1
    limit = Math.max(limit, nextId)

    def id: Int = i

    private var found: String = name

    override def toString(): String =
      if found == null then found = riser.natives.Objects.fieldHolding(owner, this)
      if found != null then found else "<Invalid enum: no field for #" + i + ">"

  implicit object ValueOrdering extends Ordering[Value]:
    def compare(x: Value, y: Value): Int = x.compare(y)

  /** The id that the first bit of a mask stands for. */
  private def lowestId: Int = byId.keys.foldLeft[Int](Math.min(initial, 0))((a, b) => Math.min(a, b))

  object ValueSet extends collection.SpecificIterableFactory[Value, ValueSet]:
    def empty: ValueSet = fromSpecific(Nil)
    def fromSpecific(it: IterableOnce[Value]): ValueSet = new ValueSet(immutable.TreeSet.from[Value](it)(ValueOrdering))
    def newBuilder: mutable.Builder[Value, ValueSet] = List.newBuilder[Value].mapResult[ValueSet](fromSpecific(_))

    def fromBitMask(elems: Array[Long]): ValueSet =
      fromSpecific(immutable.BitSet.fromBitMask(elems).iterator.map[Value](bit => owner(lowestId + bit)))

  /** A sorted set that prints under the enumeration's name. */
  final class ValueSet private[Enumeration] (members: immutable.SortedSet[Value])
      extends immutable.AbstractSet[Value],
        immutable.SortedSet[Value],
        immutable.SortedSetOps[Value, immutable.SortedSet, ValueSet],
        immutable.StrictOptimizedSortedSetOps[Value, immutable.SortedSet, ValueSet],
        Serializable:
    def ordering: Ordering[Value] = ValueOrdering
    def iterator: Iterator[Value] = members.iterator
    def iteratorFrom(start: Value): Iterator[Value] = members.iteratorFrom(start)
    def contains(value: Value): Boolean = members.contains(value)
    def incl(value: Value): ValueSet = new ValueSet(members.incl(value))
    def excl(value: Value): ValueSet = new ValueSet(members.excl(value))
    def rangeImpl(from: Option[Value], until: Option[Value]): ValueSet = new ValueSet(members.rangeImpl(from, until))
    def map(f: Value => Value): ValueSet = fromSpecific(iterator.map[Value](f))
    def flatMap(f: Value => IterableOnce[Value]): ValueSet = fromSpecific(iterator.flatMap[Value](f))
    def toBitMask: Array[Long] = immutable.BitSet.fromSpecific(iterator.map[Int](_.id - lowestId)).toBitMask

    override def empty: ValueSet = ValueSet.empty
    override protected def fromSpecific(coll: IterableOnce[Value]): ValueSet = ValueSet.fromSpecific(coll)
    override protected def newSpecificBuilder: mutable.Builder[Value, ValueSet] = ValueSet.newBuilder
    override protected def className: String = owner.toString() + ".ValueSet"
