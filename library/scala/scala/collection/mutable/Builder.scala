// Things that take elements in or give them up one at a time, and builders, which make a collection of them.
package scala.collection
package mutable

trait Clearable:
  def clear(): Unit

trait Growable[-A] extends Clearable:
  def addOne(elem: A): this.type
  final def +=(elem: A): this.type = addOne(elem)
  final def +=(elem1: A, elem2: A, elems: A*): this.type = addOne(elem1).addOne(elem2).addAll(elems)
  final def ++=(elems: IterableOnce[A]): this.type = addAll(elems)
  def knownSize: Int = -1

  def addAll(elems: IterableOnce[A]): this.type =
    val it = if elems.asInstanceOf[AnyRef] eq this then ArrayBuffer.from[A](elems).iterator else elems.iterator
    while it.hasNext do addOne(it.next())
    this

object Growable:
  def from[A](empty: Growable[A], it: IterableOnce[A]): empty.type = empty.addAll(it)

trait Shrinkable[-A]:
  def subtractOne(elem: A): this.type
  final def -=(elem: A): this.type = subtractOne(elem)
  def -=(elem1: A, elem2: A, elems: A*): this.type = subtractOne(elem1).subtractOne(elem2).subtractAll(elems)
  final def --=(xs: IterableOnce[A]): this.type = subtractAll(xs)

  def subtractAll(xs: IterableOnce[A]): this.type =
    val it = if xs.asInstanceOf[AnyRef] eq this then ArrayBuffer.from[A](xs).iterator else xs.iterator
    while it.hasNext do subtractOne(it.next())
    this

trait Builder[-A, +To] extends Growable[A]:
  def clear(): Unit
  def result(): To

  /** Says how many elements are likely to come. The result is the same if it is wrong. */
  def sizeHint(size: Int): Unit = ()

  final def sizeHint(coll: IterableOnce[?], delta: Int = 0): Unit =
    if coll.knownSize >= 0 then sizeHint(Math.max(0, coll.knownSize + delta))

  final def sizeHintBounded(size: Int, boundingColl: collection.Iterable[?]): Unit =
    if boundingColl.knownSize >= 0 then sizeHint(Math.min(size, boundingColl.knownSize))

  def mapResult[NewTo](f: To => NewTo): Builder[A, NewTo] = new MappedBuilder[A, To, NewTo](this, f)

/** A builder that can be used again after `result()` and `clear()`. */
trait ReusableBuilder[-Elem, +To] extends Builder[Elem, To]

private final class MappedBuilder[A, From, To](source: Builder[A, From], f: From => To) extends Builder[A, To]:
  def clear(): Unit = source.clear()
  def result(): To = f(source.result())
  override def sizeHint(size: Int): Unit = source.sizeHint(size)
  override def knownSize: Int = source.knownSize

  def addOne(elem: A): this.type =
    source.addOne(elem)
    this

  override def addAll(elems: IterableOnce[A]): this.type =
    source.addAll(elems)
    this

/** Builds a mutable collection by adding to it. */
class GrowableBuilder[Elem, To <: Growable[Elem]](protected val elems: To) extends Builder[Elem, To]:
  def clear(): Unit = elems.clear()
  def result(): To = elems
  override def knownSize: Int = elems.knownSize

  def addOne(elem: Elem): this.type =
    elems.addOne(elem)
    this

  override def addAll(xs: IterableOnce[Elem]): this.type =
    elems.addAll(xs)
    this

/** Builds an immutable collection by replacing `elems` with a larger one. */
abstract class ImmutableBuilder[-A, C <: IterableOnce[?]](empty: C) extends ReusableBuilder[A, C]:
  protected var elems: C = empty
  def clear(): Unit = elems = empty
  def result(): C = elems
  override def knownSize: Int = elems.knownSize
