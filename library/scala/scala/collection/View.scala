// Views hold no elements, only a way to make an iterator. Transforming one adds a stage to that iterator,
// and the stages run anew each time the view is walked.
package scala.collection

trait View[+A] extends Iterable[A], IterableOps[A, View, View[A]], IterableFactoryDefaults[A, View]:
  override def view: View[A] = this
  override def iterableFactory: IterableFactory[View] = View
  override def empty: View[A] = View.Empty
  override def toString(): String = className + "(<not computed>)"
  override protected def stringPrefix: String = "View"
  def force: IndexedSeq[A] = toIndexedSeq

  private[collection] final def staged[B](stage: Iterator[A] => Iterator[B]): View[B] =
    new View.Staged[A, B](this, stage)

  override def map[B](f: A => B): View[B] = new View.Map[A, B](this, f)
  override def flatMap[B](f: A => IterableOnce[B]): View[B] = new View.FlatMap[A, B](this, f)
  override def collect[B](pf: PartialFunction[A, B]): View[B] = new View.Collect[A, B](this, pf)
  override def filter(pred: A => Boolean): View[A] = new View.Filter[A](this, pred, false)
  override def filterNot(pred: A => Boolean): View[A] = new View.Filter[A](this, pred, true)
  override def take(n: Int): View[A] = staged[A]((it: Iterator[A]) => it.take(n))
  override def takeRight(n: Int): View[A] = staged[A]((it: Iterator[A]) => new TakeRightIterator[A](it, n))
  override def takeWhile(p: A => Boolean): View[A] = staged[A]((it: Iterator[A]) => it.takeWhile(p))
  override def drop(n: Int): View[A] = staged[A]((it: Iterator[A]) => it.drop(n))
  override def dropRight(n: Int): View[A] = staged[A]((it: Iterator[A]) => new DropRightIterator[A](it, n))
  override def dropWhile(p: A => Boolean): View[A] = staged[A]((it: Iterator[A]) => it.dropWhile(p))
  override def slice(from: Int, until: Int): View[A] = staged[A]((it: Iterator[A]) => it.slice(from, until))
  override def tapEach[U](f: A => U): View[A] = staged[A]((it: Iterator[A]) => it.tapEach[U](f))
  override def scanLeft[B](z: B)(op: (B, A) => B): View[B] = staged[B]((it: Iterator[A]) => it.scanLeft[B](z)(op))
  override def concat[B >: A](suffix: IterableOnce[B]): View[B] = new View.Concat[B](this, View.from[B](suffix))
  override def ++:[B >: A](that: IterableOnce[B]): View[B] = new View.Concat[B](View.from[B](that), this)
  override def zip[B](that: IterableOnce[B]): View[(A, B)] = new View.Zip[A, B](this, View.from[B](that))
  override def zipWithIndex: View[(A, Int)] = staged[(A, Int)]((it: Iterator[A]) => it.zipWithIndex)

  override def zipAll[A1 >: A, B](that: Iterable[B], thisElem: A1, thatElem: B): View[(A1, B)] =
    staged[(A1, B)]((it: Iterator[A]) => it.zipAll[A1, B](that, thisElem, thatElem))

abstract class AbstractView[+A] extends AbstractIterable[A], View[A]

object View extends IterableFactory[View]:
  type SomeIterableOps[A] = IterableOps[A, AnyConstr, Any]

  def empty[A]: View[A] = Empty

  /** An iterator can be walked only once, so a view of one remembers its elements. */
  def from[E](it: IterableOnce[E]): View[E] = it match
    case view: View[E] => view
    case xs: Iterable[E] => new Of[E](xs)
    case _ => immutable.LazyList.from[E](it).view

  def fromIteratorProvider[A](it: () => Iterator[A]): View[A] = new AbstractView[A]:
    def iterator: Iterator[A] = it()

  def newBuilder[A]: mutable.Builder[A, View[A]] =
    mutable.ArrayBuffer.newBuilder[A].mapResult[View[A]]((xs: mutable.ArrayBuffer[A]) => from[A](xs))

  case object Empty extends AbstractView[Nothing]:
    def iterator: Iterator[Nothing] = Iterator.empty[Nothing]
    override def knownSize: Int = 0

  private[collection] class Of[+A](underlying: IterableOnce[A]) extends AbstractView[A]:
    def iterator: Iterator[A] = underlying.iterator
    override def knownSize: Int = underlying.knownSize

  /** Making an iterator evaluates no element, so the stage's own iterator can be asked for the size. */
  private[collection] class Staged[A, +B](underlying: IterableOnce[A], stage: Iterator[A] => Iterator[B])
      extends AbstractView[B]:
    def iterator: Iterator[B] = stage(underlying.iterator)
    override def knownSize: Int = if underlying.knownSize < 0 then -1 else iterator.knownSize

  class Single[A](a: A) extends AbstractView[A]:
    def iterator: Iterator[A] = Iterator.single[A](a)
    override def knownSize: Int = 1

  class Elems[A](xs: A*) extends AbstractView[A]:
    def iterator: Iterator[A] = xs.iterator
    override def knownSize: Int = xs.knownSize

  class Fill[A](n: Int)(elem: => A) extends AbstractView[A]:
    def iterator: Iterator[A] = Iterator.fill[A](n)(elem)
    override def knownSize: Int = Math.max(n, 0)

  class Tabulate[A](n: Int)(f: Int => A) extends AbstractView[A]:
    def iterator: Iterator[A] = Iterator.tabulate[A](n)(f)
    override def knownSize: Int = Math.max(n, 0)

  class Iterate[A](start: A, len: Int)(f: A => A) extends AbstractView[A]:
    def iterator: Iterator[A] = Iterator.iterate[A](start)(f).take(len)
    override def knownSize: Int = Math.max(len, 0)

  class Unfold[A, S](initial: S)(f: S => Option[(A, S)]) extends AbstractView[A]:
    def iterator: Iterator[A] = Iterator.unfold[A, S](initial)(f)

  class Map[+A, +B](underlying: IterableOnce[A], f: A => B) extends AbstractView[B]:
    def iterator: Iterator[B] = underlying.iterator.map[B](f)
    override def knownSize: Int = underlying.knownSize

  class Filter[A](underlying: IterableOnce[A], p: A => Boolean, isFlipped: Boolean) extends AbstractView[A]:
    def iterator: Iterator[A] = new FilterIterator[A](underlying.iterator, p, !isFlipped)
    override def knownSize: Int = if underlying.knownSize == 0 then 0 else -1

  class FlatMap[A, B](underlying: IterableOnce[A], f: A => IterableOnce[B]) extends AbstractView[B]:
    def iterator: Iterator[B] = underlying.iterator.flatMap[B](f)
    override def knownSize: Int = if underlying.knownSize == 0 then 0 else -1

  class Collect[+A, B](underlying: IterableOnce[A], pf: PartialFunction[A, B]) extends AbstractView[B]:
    def iterator: Iterator[B] = underlying.iterator.collect[B](pf)

  class Concat[A](prefix: IterableOnce[A], suffix: IterableOnce[A]) extends AbstractView[A]:
    def iterator: Iterator[A] = prefix.iterator.concat[A](suffix.iterator)
    override def knownSize: Int = Sizes.sum(prefix.knownSize, suffix.knownSize)

  class Appended[A](underlying: IterableOnce[A], elem: A) extends Concat[A](underlying, new Single[A](elem))
  class Prepended[A](elem: A, underlying: IterableOnce[A]) extends Concat[A](new Single[A](elem), underlying)

  class Take[A](underlying: IterableOnce[A], n: Int)
      extends Staged[A, A](underlying, (it: Iterator[A]) => it.take(n))

  class Drop[A](underlying: IterableOnce[A], n: Int)
      extends Staged[A, A](underlying, (it: Iterator[A]) => it.drop(n))

  class TakeRight[A](underlying: IterableOnce[A], n: Int)
      extends Staged[A, A](underlying, (it: Iterator[A]) => new TakeRightIterator[A](it, n))

  class DropRight[A](underlying: IterableOnce[A], n: Int)
      extends Staged[A, A](underlying, (it: Iterator[A]) => new DropRightIterator[A](it, n))

  class TakeWhile[A](underlying: IterableOnce[A], p: A => Boolean)
      extends Staged[A, A](underlying, (it: Iterator[A]) => it.takeWhile(p))

  class DropWhile[A](underlying: IterableOnce[A], p: A => Boolean)
      extends Staged[A, A](underlying, (it: Iterator[A]) => it.dropWhile(p))

  class DistinctBy[A, B](underlying: IterableOnce[A], f: A => B)
      extends Staged[A, A](underlying, (it: Iterator[A]) => it.distinctBy[B](f))

  class ScanLeft[A, B](underlying: IterableOnce[A], z: B, op: (B, A) => B)
      extends Staged[A, B](underlying, (it: Iterator[A]) => it.scanLeft[B](z)(op))

  class PadTo[A](underlying: IterableOnce[A], len: Int, elem: A)
      extends Staged[A, A](underlying, (it: Iterator[A]) => it.padTo[A](len, elem))

  class Updated[A](underlying: IterableOnce[A], index: Int, elem: A)
      extends Staged[A, A](underlying, (it: Iterator[A]) => new UpdateIterator[A](it, index, elem))

  class ZipWithIndex[A](underlying: IterableOnce[A])
      extends Staged[A, (A, Int)](underlying, (it: Iterator[A]) => it.zipWithIndex)

  class ZipAll[A, B](underlying: IterableOnce[A], other: Iterable[B], thisElem: A, thatElem: B)
      extends Staged[A, (A, B)](underlying, (it: Iterator[A]) => it.zipAll[A, B](other, thisElem, thatElem))

  class Zip[A, B](underlying: IterableOnce[A], other: Iterable[B]) extends AbstractView[(A, B)]:
    def iterator: Iterator[(A, B)] = underlying.iterator.zip[B](other)
    override def knownSize: Int = Sizes.least(underlying.knownSize, other.knownSize)
