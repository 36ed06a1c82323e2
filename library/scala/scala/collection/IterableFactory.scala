// What the companion of a collection offers. `from`, `empty` and `newBuilder` define the rest.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

trait IterableFactory[+CC[_]]:
  def from[A](source: IterableOnce[A]): CC[A]
  def empty[A]: CC[A]
  def newBuilder[A]: mutable.Builder[A, CC[A]]

  def apply[A](elems: A*): CC[A] = from[A](elems)
  def iterate[A](start: A, len: Int)(f: A => A): CC[A] = from[A](new View.Iterate[A](start, len)(f))
  def unfold[A, S](init: S)(f: S => Option[(A, S)]): CC[A] = from[A](new View.Unfold[A, S](init)(f))
  def range[A](start: A, end: A)(implicit num: Integral[A]): CC[A] = range[A](start, end, num.one)(num)

  def range[A](start: A, end: A, step: A)(implicit num: Integral[A]): CC[A] =
    from[A](immutable.NumericRange[A](start, end, step)(num))

  def concat[A](xss: Iterable[A]*): CC[A] = from[A](new View.FlatMap[Iterable[A], A](xss, (xs: Iterable[A]) => xs))

  def fill[A](n: Int)(elem: => A): CC[A] = from[A](new View.Fill[A](n)(elem))
  def fill[A](n1: Int, n2: Int)(elem: => A): CC[CC[A] @uncheckedVariance] = fill[CC[A]](n1)(fill[A](n2)(elem))

  def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A): CC[CC[CC[A]] @uncheckedVariance] =
    fill[CC[CC[A]]](n1)(fill[A](n2, n3)(elem))

  def fill[A](n1: Int, n2: Int, n3: Int, n4: Int)(elem: => A): CC[CC[CC[CC[A]]] @uncheckedVariance] =
    fill[CC[CC[CC[A]]]](n1)(fill[A](n2, n3, n4)(elem))

  def fill[A](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(elem: => A): CC[CC[CC[CC[CC[A]]]] @uncheckedVariance] =
    fill[CC[CC[CC[CC[A]]]]](n1)(fill[A](n2, n3, n4, n5)(elem))

  def tabulate[A](n: Int)(f: Int => A): CC[A] = from[A](new View.Tabulate[A](n)(f))

  def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A): CC[CC[A] @uncheckedVariance] =
    tabulate[CC[A]](n1)((i: Int) => tabulate[A](n2)((j: Int) => f(i, j)))

  def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A): CC[CC[CC[A]] @uncheckedVariance] =
    tabulate[CC[CC[A]]](n1)((i: Int) => tabulate[A](n2, n3)((j: Int, k: Int) => f(i, j, k)))

  def tabulate[A](n1: Int, n2: Int, n3: Int, n4: Int)(f: (Int, Int, Int, Int) => A)
      : CC[CC[CC[CC[A]]] @uncheckedVariance] =
    tabulate[CC[CC[CC[A]]]](n1)((i: Int) => tabulate[A](n2, n3, n4)((j: Int, k: Int, l: Int) => f(i, j, k, l)))

  def tabulate[A](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(f: (Int, Int, Int, Int, Int) => A)
      : CC[CC[CC[CC[CC[A]]]] @uncheckedVariance] =
    tabulate[CC[CC[CC[CC[A]]]]](n1)(i => tabulate[A](n2, n3, n4, n5)((j, k, l, m) => f(i, j, k, l, m)))

  implicit def iterableFactory[A]: Factory[A, CC[A]] = IterableFactory.toFactory[A, CC](this)

object IterableFactory:
  implicit def toFactory[A, CC[_]](factory: IterableFactory[CC]): Factory[A, CC[A]] = new Factory[A, CC[A]]:
    def fromSpecific(it: IterableOnce[A]): CC[A] = factory.from[A](it)
    def newBuilder: mutable.Builder[A, CC[A]] = factory.newBuilder[A]

  implicit def toBuildFrom[A, CC[_]](factory: IterableFactory[CC]): BuildFrom[Any, A, CC[A]] =
    BuildFrom.ignoringSource[A, CC[A]](toFactory[A, CC](factory))

  class Delegate[CC[_]](delegate: IterableFactory[CC]) extends IterableFactory[CC]:
    override def apply[A](elems: A*): CC[A] = delegate.apply[A](elems*)
    def from[E](it: IterableOnce[E]): CC[E] = delegate.from[E](it)
    def empty[A]: CC[A] = delegate.empty[A]
    def newBuilder[A]: mutable.Builder[A, CC[A]] = delegate.newBuilder[A]

trait SeqFactory[+CC[A] <: SeqOps[A, Seq, Seq[A]]] extends IterableFactory[CC]:
  final def unapplySeq[A](x: CC[A] @uncheckedVariance): SeqFactory.UnapplySeqWrapper[A] =
    new SeqFactory.UnapplySeqWrapper[A](x)

object SeqFactory:
  class Delegate[CC[A] <: SeqOps[A, Seq, Seq[A]]](delegate: SeqFactory[CC]) extends SeqFactory[CC]:
    override def apply[A](elems: A*): CC[A] = delegate.apply[A](elems*)
    def from[E](it: IterableOnce[E]): CC[E] = delegate.from[E](it)
    def empty[A]: CC[A] = delegate.empty[A]
    def newBuilder[A]: mutable.Builder[A, CC[A]] = delegate.newBuilder[A]

  /** What a sequence pattern asks of the sequence that it takes apart. */
  final class UnapplySeqWrapper[A](c: SeqOps[A, Seq, Seq[A]]):
    def isEmpty: false = false
    def get: UnapplySeqWrapper[A] = this
    def lengthCompare(len: Int): Int = c.lengthCompare(len)
    def apply(i: Int): A = c.apply(i)
    def toSeq: immutable.Seq[A] = c.toSeq

    def drop(n: Int): immutable.Seq[A] = c match
      case xs: immutable.Seq[A] => xs.drop(n)
      case _ => c.iterator.drop(n).toSeq

trait StrictOptimizedSeqFactory[+CC[A] <: SeqOps[A, Seq, Seq[A]]] extends SeqFactory[CC]:
  override def fill[A](n: Int)(elem: => A): CC[A] = tabulate[A](n)((_: Int) => elem)

  override def tabulate[A](n: Int)(f: Int => A): CC[A] =
    val result = newBuilder[A]
    result.sizeHint(n)
    var i = 0
    while i < n do
      result.addOne(f(i))
      i += 1
    result.result()

/** The companion of a collection whose element type is fixed. */
trait SpecificIterableFactory[-A, +C] extends Factory[A, C]:
  def empty: C
  def apply(xs: A*): C = fromSpecific(xs)
  def fill(n: Int)(elem: => A): C = fromSpecific(new View.Fill[A](n)(elem))
  def newBuilder: mutable.Builder[A, C]
  implicit def specificIterableFactory: Factory[A, C] = this
