// Collections without duplicates. A class needs `contains`, `iterator` and `diff` to get the rest.
package scala.collection

import riser.runtime.Unboxed
import scala.util.hashing.MurmurHash3

trait Set[A] extends Iterable[A], SetOps[A, Set, Set[A]], Equals, IterableFactoryDefaults[A, Set]:
  override def iterableFactory: IterableFactory[Set] = Set
  override protected def stringPrefix: String = "Set"
  override def toString(): String = mkString(className + "(", ", ", ")")
  override def hashCode(): Int = MurmurHash3.setHash[A](this)
  def canEqual(that: Any): Boolean = true

  override def equals(that: Any): Boolean = that match
    case other: Set[?] =>
      (this eq other) || (other.canEqual(this) && size == other.size && {
        // An ordering throws on an element that is not of its type.
        try other.hasAllOf[A](this)
        catch case _: ClassCastException => false
      })
    case _ => false

  /** The other half of the double dispatch of `equals`, after which both element types are known. */
  private[collection] def hasAllOf[B](other: Set[B]): Boolean =
    if Keys.fit[A, B] then other.forall((elem: B) => contains(Unboxed.cast[A](elem)))
    else other.forall((elem: B) => this.asInstanceOf[Set[Any]].contains(elem))

object Set extends IterableFactory.Delegate[Set](immutable.Set)

abstract class AbstractSet[A] extends AbstractIterable[A], Set[A]

trait SetOps[A, +CC[_], +C <: SetOps[A, CC, C]] extends IterableOps[A, CC, C], (A => Boolean):
  def contains(elem: A): Boolean
  def diff(that: Set[A]): C

  final def apply(elem: A): Boolean = contains(elem)
  def subsetOf(that: Set[A]): Boolean = forall((elem: A) => that.contains(elem))
  def intersect(that: Set[A]): C = filter((elem: A) => that.contains(elem))
  def concat(that: IterableOnce[A]): C = fromSpecific(new View.Concat[A](this, that))
  final def union(that: Set[A]): C = concat(that)

  final def &(that: Set[A]): C = intersect(that)
  final def &~(that: Set[A]): C = diff(that)
  final def |(that: Set[A]): C = concat(that)
  final def ++(that: IterableOnce[A]): C = concat(that)

  def +(elem: A): C = fromSpecific(new View.Appended[A](this, elem))
  def +(elem1: A, elem2: A, elems: A*): C = concat(new View.Prepended[A](elem1, new View.Prepended[A](elem2, elems)))
  def -(elem: A): C = diff(immutable.Set.empty[A].incl(elem))
  def -(elem1: A, elem2: A, elems: A*): C = diff(immutable.Set.empty[A].concat(elems).incl(elem1).incl(elem2))
  def --(that: IterableOnce[A]): C = fromSpecific(iterator.filterNot(immutable.Set.from[A](that)))

  def subsets(): Iterator[C] = Iterator.range(0, size + 1).flatMap[C]((len: Int) => subsets(len))

  def subsets(len: Int): Iterator[C] =
    val elems = mutable.ArrayBuffer.from[A](this)
    new IndexChoices(elems.length, len).map[C] { (indices: Array[Int]) =>
      val subset = newSpecificBuilder
      var i = 0
      while i < len do
        subset.addOne(elems(indices(i)))
        i += 1
      subset.result()
    }

/** Each way to choose `count` ascending indices below `limit`, in lexical order. */
private final class IndexChoices(limit: Int, count: Int) extends AbstractIterator[Array[Int]]:
  private var upcoming: Array[Int] = if count < 0 || count > limit then null else Array.range(0, count)

  def hasNext: Boolean = upcoming != null

  def next(): Array[Int] =
    if upcoming == null then Iterator.empty[Unit].next()
    val chosen = upcoming
    var pivot = count - 1
    while pivot >= 0 && chosen(pivot) == limit - count + pivot do pivot -= 1
    upcoming = if pivot < 0 then null else chosen.clone()
    var i = pivot
    while pivot >= 0 && i < count do
      upcoming(i) = chosen(pivot) + 1 + i - pivot
      i += 1
    chosen

trait StrictOptimizedSetOps[A, +CC[_], +C <: SetOps[A, CC, C]]
    extends SetOps[A, CC, C],
      StrictOptimizedIterableOps[A, CC, C]:
  override def concat(that: IterableOnce[A]): C = newSpecificBuilder.addAll(this).addAll(that).result()
