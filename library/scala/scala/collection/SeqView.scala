// Views of sequences. Where a transformation leaves it clear which element is at which index, its result is
// again a sequence view, and `apply` computes that one element alone.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

trait SeqView[+A] extends SeqOps[A, View, View[A]], View[A]:
  override def view: SeqView[A] = this
  override protected def stringPrefix: String = "SeqView"

  override private[collection] def through(stage: Iterator[A] => Iterator[A @uncheckedVariance]): View[A] =
    staged[A](stage)

  override private[collection] def into[B](stage: Iterator[A] => Iterator[B]): View[B] = staged[B](stage)

  override def map[B](f: A => B): SeqView[B] =
    new SeqView.Derived[B](new View.Map[A, B](this, f), () => length, (i: Int) => f(apply(i)))

  override def tapEach[U](f: A => U): SeqView[A] = map[A] { (x: A) =>
    f(x)
    x
  }

  override def take(n: Int): SeqView[A] = part(it => it.take(n), () => 0, () => Sizes.clamp(n, length))

  override def drop(n: Int): SeqView[A] =
    part(it => it.drop(n), () => Math.max(n, 0), () => length - Sizes.clamp(n, length))

  override def takeRight(n: Int): SeqView[A] =
    part(it => new TakeRightIterator[A](it, n), () => length - Sizes.clamp(n, length), () => Sizes.clamp(n, length))

  override def dropRight(n: Int): SeqView[A] =
    part(it => new DropRightIterator[A](it, n), () => 0, () => length - Sizes.clamp(n, length))

  private def part(stage: Iterator[A] => Iterator[A @uncheckedVariance], start: () => Int, count: () => Int)
      : SeqView[A] =
    val at = (i: Int) => if i < 0 || i >= count() then throw Sizes.outOfBounds(i, count()) else apply(start() + i)
    new SeqView.Derived[A](staged[A](stage), count, at)

  override def reverse: SeqView[A] =
    val backwards = View.fromIteratorProvider[A](() => reverseIterator)
    new SeqView.Derived[A](backwards, () => length, (i: Int) => apply(length - 1 - i))

  override def sorted[B >: A](implicit ord: Ordering[B]): SeqView[A] = new SeqView.Sorted[A, B](this, ord)

  override def appended[B >: A](elem: B): SeqView[B] = SeqView.joined[B](this, immutable.List[B](elem))
  override def prepended[B >: A](elem: B): SeqView[B] = SeqView.joined[B](immutable.List[B](elem), this)
  override def appendedAll[B >: A](suffix: IterableOnce[B]): View[B] = new View.Concat[B](this, View.from[B](suffix))
  override def prependedAll[B >: A](prefix: IterableOnce[B]): View[B] = new View.Concat[B](View.from[B](prefix), this)
  def concat[B >: A](suffix: SeqOps[B, AnyConstr, Any]): SeqView[B] = SeqView.joined[B](this, suffix)
  def appendedAll[B >: A](suffix: SeqOps[B, AnyConstr, Any]): SeqView[B] = SeqView.joined[B](this, suffix)
  def prependedAll[B >: A](prefix: SeqOps[B, AnyConstr, Any]): SeqView[B] = SeqView.joined[B](prefix, this)

abstract class AbstractSeqView[+A] extends AbstractView[A], SeqView[A]

object SeqView:
  private[collection] def of[A](xs: SeqOps[A, AnyConstr, Any]): SeqView[A] = new Id[A](xs)

  private def joined[A](front: SeqOps[A, AnyConstr, Any], back: SeqOps[A, AnyConstr, Any]): SeqView[A] =
    val at = (i: Int) => if front.lengthCompare(i) > 0 then front.apply(i) else back.apply(i - front.length)
    new Derived[A](new View.Concat[A](front, back), () => front.length + back.length, at)

  class Id[+A](underlying: SeqOps[A, AnyConstr, Any]) extends AbstractSeqView[A]:
    def iterator: Iterator[A] = underlying.iterator
    def length: Int = underlying.length
    def apply(idx: Int): A = underlying.apply(idx)
    override def knownSize: Int = underlying.knownSize

  class Sorted[A, B >: A](underlying: SeqOps[A, AnyConstr, Any], ord: Ordering[B]) extends AbstractSeqView[A]:
    private lazy val inOrder: Vector[A] = underlying.toVector.sorted[B](ord)
    def iterator: Iterator[A] = Iterator.empty[A].concat[A](inOrder)
    def length: Int = underlying.length
    def apply(i: Int): A = inOrder.apply(i)

  private final class Derived[A](elements: IterableOnce[A], count: () => Int, at: Int => A) extends AbstractSeqView[A]:
    def iterator: Iterator[A] = elements.iterator
    def length: Int = count()
    def apply(i: Int): A = at(i)
    override def knownSize: Int = elements.knownSize
