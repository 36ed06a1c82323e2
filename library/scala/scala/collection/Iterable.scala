// Collections that can be walked again and again. A transformation is the same one on the iterator, handed to
// the collection's factory, so a class needs only `iterator` to get them all, as lazy as its factory is.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

trait Iterable[+A] extends IterableOnce[A], IterableOps[A, Iterable, Iterable[A]], IterableFactoryDefaults[A, Iterable]:
  final def toIterable: this.type = this
  protected final def coll: this.type = this
  def iterableFactory: IterableFactory[Iterable] = Iterable
  def seq: this.type = this

  /** The name that `toString` starts with. */
  protected def className: String = stringPrefix
  protected def stringPrefix: String = "Iterable"
  private[scala] final def collectionClassName: String = className

  override def toString(): String = mkString(className + "(", ", ", ")")

  def lazyZip[B](that: Iterable[B]): LazyZip2[A, B, this.type] = new LazyZip2[A, B, this.type](this, this, that)

object Iterable extends IterableFactory.Delegate[Iterable](immutable.Iterable):
  def single[A](a: A): Iterable[A] = new immutable.::[A](a, immutable.Nil)

abstract class AbstractIterable[+A] extends Iterable[A]

trait IterableOps[+A, +CC[_], +C] extends Any, IterableOnce[A], IterableOnceOps[A, CC, C]:
  def toIterable: Iterable[A]
  final def toTraversable: Iterable[A] = toIterable
  protected def coll: C
  final def repr: C = coll
  def iterableFactory: IterableFactory[CC]
  def companion: IterableFactory[CC] = iterableFactory
  protected def fromSpecific(coll: IterableOnce[A @uncheckedVariance]): C
  protected def newSpecificBuilder: mutable.Builder[A @uncheckedVariance, C]
  def empty: C = fromSpecific(immutable.Nil)

  override def isTraversableAgain: Boolean = true

  def head: A = iterator.next()
  def headOption: Option[A] = iterator.nextOption()
  def lastOption: Option[A] = if isEmpty then None else new Some[A](last)

  def last: A =
    val it = iterator
    var result = it.next()
    while it.hasNext do result = it.next()
    result

  def view: View[A] = View.fromIteratorProvider[A](() => iterator)
  def view(from: Int, until: Int): View[A] = view.slice(from, until)

  def sizeCompare(otherSize: Int): Int =
    if otherSize < 0 then 1
    else if knownSize >= 0 then Integer.compare(knownSize, otherSize)
    else
      val it = iterator
      var seen = 0
      while seen < otherSize && it.hasNext do
        it.next()
        seen += 1
      if seen < otherSize then seen - otherSize else if it.hasNext then 1 else 0

  def sizeCompare(that: Iterable[?]): Int =
    if that.knownSize >= 0 then sizeCompare(that.knownSize)
    else if knownSize >= 0 then -that.sizeCompare(knownSize)
    else -that.compareSizeWith[A](iterator)

  /** The other half of a double dispatch, after which both element types are known and neither needs boxes. */
  private[collection] final def compareSizeWith[B](other: Iterator[B]): Int =
    val it = iterator
    while it.hasNext && other.hasNext do
      it.next()
      other.next()
    if it.hasNext then 1 else if other.hasNext then -1 else 0

  final def sizeIs: IterableOps.SizeCompareOps = new IterableOps.SizeCompareOps((n: Int) => sizeCompare(n))

  def filter(pred: A => Boolean): C = fromSpecific(iterator.filter(pred))
  def filterNot(pred: A => Boolean): C = fromSpecific(iterator.filterNot(pred))
  def withFilter(p: A => Boolean): WithFilter[A, CC] = new IterableOps.WithFilter[A, CC](this, p)
  def take(n: Int): C = fromSpecific(iterator.take(n))
  def takeRight(n: Int): C = fromSpecific(new TakeRightIterator[A](iterator, n))
  def takeWhile(p: A => Boolean): C = fromSpecific(iterator.takeWhile(p))
  def drop(n: Int): C = fromSpecific(iterator.drop(n))
  def dropRight(n: Int): C = fromSpecific(new DropRightIterator[A](iterator, n))
  def dropWhile(p: A => Boolean): C = fromSpecific(iterator.dropWhile(p))
  def slice(from: Int, until: Int): C = fromSpecific(iterator.slice(from, until))
  def partition(p: A => Boolean): (C, C) = (filter(p), filterNot(p))
  def span(p: A => Boolean): (C, C) = (takeWhile(p), dropWhile(p))
  override def splitAt(n: Int): (C, C) = (take(n), drop(n))
  def tapEach[U](f: A => U): C = fromSpecific(iterator.tapEach[U](f))

  def tail: C =
    if isEmpty then throw new UnsupportedOperationException()
    drop(1)

  def init: C =
    if isEmpty then throw new UnsupportedOperationException()
    dropRight(1)

  def tails: Iterator[C] = shrinking((xs: Iterable[A]) => xs.tail)
  def inits: Iterator[C] = shrinking((xs: Iterable[A]) => xs.init)

  private def shrinking(step: Iterable[A] => Iterable[A @uncheckedVariance]): Iterator[C] =
    val parts = Iterator.iterate[Iterable[A]](toIterable)(step).takeWhile((xs: Iterable[A]) => xs.nonEmpty)
    parts.concat[Iterable[A]](Iterator.single[Iterable[A]](immutable.Nil)).map[C]((xs: Iterable[A]) => fromSpecific(xs))

  def grouped(size: Int): Iterator[C] = iterator.grouped[A](size).map[C]((xs: immutable.Seq[A]) => fromSpecific(xs))
  def sliding(size: Int): Iterator[C] = sliding(size, 1)

  def sliding(size: Int, step: Int): Iterator[C] =
    iterator.sliding[A](size, step).map[C]((xs: immutable.Seq[A]) => fromSpecific(xs))

  def groupBy[K](f: A => K): immutable.Map[K, C] =
    val groups = mutable.HashMap.empty[K, mutable.Builder[A, C]]
    val it = iterator
    while it.hasNext do
      val x = it.next()
      groups.getOrElseUpdate(f(x), newSpecificBuilder).addOne(x)
    val result = immutable.HashMap.newBuilder[K, C]
    groups.foreachEntry[Unit]((key: K, group: mutable.Builder[A, C]) => result.addOne((key, group.result())))
    result.result()

  def groupMap[K, B](key: A => K)(f: A => B): immutable.Map[K, CC[B]] =
    val groups = mutable.HashMap.empty[K, mutable.Builder[B, CC[B]]]
    val it = iterator
    while it.hasNext do
      val x = it.next()
      groups.getOrElseUpdate(key(x), iterableFactory.newBuilder[B]).addOne(f(x))
    val result = immutable.Map.newBuilder[K, CC[B]]
    groups.foreachEntry[Unit]((k: K, group: mutable.Builder[B, CC[B]]) => result.addOne((k, group.result())))
    result.result()

  def groupMapReduce[K, B](key: A => K)(f: A => B)(reduce: (B, B) => B): immutable.Map[K, B] =
    val totals = mutable.HashMap.empty[K, B]
    val it = iterator
    while it.hasNext do
      val x = it.next()
      val k = key(x)
      val before = totals.get(k)
      totals.update(k, if before.isEmpty then f(x) else reduce(before.get, f(x)))
    immutable.Map.from[K, B](totals)

  def map[B](f: A => B): CC[B] = iterableFactory.from[B](iterator.map[B](f))
  def flatMap[B](f: A => IterableOnce[B]): CC[B] = iterableFactory.from[B](iterator.flatMap[B](f))
  def flatten[B](implicit asIterable: A => IterableOnce[B]): CC[B] = flatMap[B](asIterable)
  def collect[B](pf: PartialFunction[A, B]): CC[B] = iterableFactory.from[B](iterator.collect[B](pf))
  def scan[B >: A](z: B)(op: (B, B) => B): CC[B] = scanLeft[B](z)(op)
  def scanLeft[B](z: B)(op: (B, A) => B): CC[B] = iterableFactory.from[B](iterator.scanLeft[B](z)(op))

  def scanRight[B](z: B)(op: (A, B) => B): CC[B] =
    val it = reversed.iterator
    var results: immutable.List[B] = new immutable.::[B](z, immutable.Nil)
    while it.hasNext do results = new immutable.::[B](op(it.next(), results.head), results)
    iterableFactory.from[B](results)

  def concat[B >: A](suffix: IterableOnce[B]): CC[B] = suffix match
    case xs: Iterable[B] => iterableFactory.from[B](new View.Concat[B](this, xs))
    case _ => iterableFactory.from[B](new JoinedIterator[B](iterator, suffix.iterator))

  final def ++[B >: A](suffix: IterableOnce[B]): CC[B] = concat[B](suffix)

  def ++:[B >: A](that: IterableOnce[B]): CC[B] =
    iterableFactory.from[B](new JoinedIterator[B](that.iterator, iterator))

  def zip[B](that: IterableOnce[B]): CC[(A @uncheckedVariance, B)] = iterableFactory.from[(A, B)](iterator.zip[B](that))
  def zipWithIndex: CC[(A @uncheckedVariance, Int)] = iterableFactory.from[(A, Int)](iterator.zipWithIndex)

  def zipAll[A1 >: A, B](that: Iterable[B], thisElem: A1, thatElem: B): CC[(A1, B)] =
    iterableFactory.from[(A1, B)](iterator.zipAll[A1, B](that, thisElem, thatElem))

  def partitionMap[A1, A2](f: A => Either[A1, A2]): (CC[A1], CC[A2]) =
    val sides = view.map[Either[A1, A2]](f)
    val lefts = sides.flatMap[A1]((side: Either[A1, A2]) => side.swap.toOption)
    val rights = sides.flatMap[A2]((side: Either[A1, A2]) => side.toOption)
    (iterableFactory.from[A1](lefts), iterableFactory.from[A2](rights))

  def unzip[A1, A2](implicit asPair: A => (A1, A2)): (CC[A1], CC[A2]) =
    (map[A1]((x: A) => asPair(x)._1), map[A2]((x: A) => asPair(x)._2))

  def unzip3[A1, A2, A3](implicit asTriple: A => (A1, A2, A3)): (CC[A1], CC[A2], CC[A3]) =
    (map[A1]((x: A) => asTriple(x)._1), map[A2]((x: A) => asTriple(x)._2), map[A3]((x: A) => asTriple(x)._3))

  def transpose[B](implicit asIterable: A => Iterable[B]): CC[CC[B] @uncheckedVariance] =
    val rows = iterator
    val width = if rows.hasNext then asIterable(head).size else 0
    val columns = mutable.ArrayBuffer.fill[mutable.Builder[B, CC[B]]](width)(iterableFactory.newBuilder[B])
    while rows.hasNext do
      val cells = asIterable(rows.next()).iterator
      var i = 0
      while i < width && cells.hasNext do
        columns(i).addOne(cells.next())
        i += 1
      if i < width || cells.hasNext then
        throw new IllegalArgumentException("transpose requires all collections have the same size")
    iterableFactory.from[CC[B]](columns.map[CC[B]]((column: mutable.Builder[B, CC[B]]) => column.result()))

object IterableOps:
  /** Compares a size with a number, walking no further than the answer needs. */
  final class SizeCompareOps private[collection] (compareWith: Int => Int):
    def <(size: Int): Boolean = compareWith(size) < 0
    def <=(size: Int): Boolean = compareWith(size) <= 0
    def ==(size: Int): Boolean = compareWith(size) == 0
    def !=(size: Int): Boolean = compareWith(size) != 0
    def >=(size: Int): Boolean = compareWith(size) >= 0
    def >(size: Int): Boolean = compareWith(size) > 0

  class WithFilter[+A, +CC[_]](self: IterableOps[A, CC, Any], p: A => Boolean) extends collection.WithFilter[A, CC]:
    protected def filtered: Iterable[A] = new View.Filter[A](self, p, false)
    def map[B](f: A => B): CC[B] = self.iterableFactory.from[B](new View.Map[A, B](filtered, f))
    def flatMap[B](f: A => IterableOnce[B]): CC[B] = self.iterableFactory.from[B](new View.FlatMap[A, B](filtered, f))

    def foreach[U](f: A => U): Unit =
      val guarded = (x: A) => if p(x) then f(x)
      if self.isInstanceOf[Chained] then self.iterator.foreach[Unit](guarded) else self.foreach[Unit](guarded)

    def withFilter(q: A => Boolean): WithFilter[A, CC] = new WithFilter[A, CC](self, (x: A) => p(x) && q(x))

/** A collection whose iterator, unlike its `foreach`, is past an element before that is used, and perhaps removed. */
private[collection] trait Chained

/** A filter that has not run yet: what a guard in a for-comprehension makes. */
abstract class WithFilter[+A, +CC[_]]:
  def map[B](f: A => B): CC[B]
  def flatMap[B](f: A => IterableOnce[B]): CC[B]
  def foreach[U](f: A => U): Unit
  def withFilter(q: A => Boolean): WithFilter[A, CC]

/** For the usual collection, whose own type is just `CC[A]`: its factory makes everything. */
trait IterableFactoryDefaults[+A, +CC[x] <: IterableOps[x, CC, CC[x]]]
    extends IterableOps[A, CC, CC[A @uncheckedVariance]]:
  protected def fromSpecific(coll: IterableOnce[A @uncheckedVariance]): CC[A @uncheckedVariance] =
    iterableFactory.from[A](coll)

  protected def newSpecificBuilder: mutable.Builder[A @uncheckedVariance, CC[A @uncheckedVariance]] =
    iterableFactory.newBuilder[A]

  override def empty: CC[A @uncheckedVariance] = iterableFactory.empty[A]
