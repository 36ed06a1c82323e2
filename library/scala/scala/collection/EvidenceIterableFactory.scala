// Companions of collections that need something of their element type: an Ordering, or a ClassTag.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance
import scala.reflect.ClassTag

trait EvidenceIterableFactory[+CC[_], Ev[_]]:
  def from[E](it: IterableOnce[E])(implicit ev: Ev[E]): CC[E]
  def empty[A](implicit ev: Ev[A]): CC[A]
  def newBuilder[A](implicit ev: Ev[A]): mutable.Builder[A, CC[A]]

  def apply[A](xs: A*)(implicit ev: Ev[A]): CC[A] = from[A](xs)(ev)
  def fill[A](n: Int)(elem: => A)(implicit ev: Ev[A]): CC[A] = from[A](Iterator.fill[A](n)(elem))(ev)
  def tabulate[A](n: Int)(f: Int => A)(implicit ev: Ev[A]): CC[A] = from[A](Iterator.tabulate[A](n)(f))(ev)

  def iterate[A](start: A, len: Int)(f: A => A)(implicit ev: Ev[A]): CC[A] =
    from[A](new View.Iterate[A](start, len)(f))(ev)

  def unfold[A, S](init: S)(f: S => Option[(A, S)])(implicit ev: Ev[A]): CC[A] =
    from[A](Iterator.unfold[A, S](init)(f))(ev)

  implicit def evidenceIterableFactory[A](implicit ev: Ev[A]): Factory[A, CC[A]] =
    EvidenceIterableFactory.toFactory[Ev, A, CC](this)(ev)

object EvidenceIterableFactory:
  implicit def toFactory[Ev[_], A, CC[_]](factory: EvidenceIterableFactory[CC, Ev])(implicit
      ev: Ev[A]
  ): Factory[A, CC[A]] =
    new Factory[A, CC[A]]:
      def fromSpecific(it: IterableOnce[A]): CC[A] = factory.from[A](it)(ev)
      def newBuilder: mutable.Builder[A, CC[A]] = factory.newBuilder[A](ev)

  implicit def toBuildFrom[Ev[_], A, CC[_]](factory: EvidenceIterableFactory[CC, Ev])(implicit
      ev: Ev[A]
  ): BuildFrom[Any, A, CC[A]] =
    BuildFrom.ignoringSource[A, CC[A]](toFactory[Ev, A, CC](factory)(ev))

  class Delegate[CC[_], Ev[_]](delegate: EvidenceIterableFactory[CC, Ev]) extends EvidenceIterableFactory[CC, Ev]:
    def from[E](it: IterableOnce[E])(implicit ev: Ev[E]): CC[E] = delegate.from[E](it)(ev)
    def empty[A](implicit ev: Ev[A]): CC[A] = delegate.empty[A](ev)
    def newBuilder[A](implicit ev: Ev[A]): mutable.Builder[A, CC[A]] = delegate.newBuilder[A](ev)

trait EvidenceIterableFactoryDefaults[+A, +CC[x] <: IterableOps[x, CC, CC[x]], Ev[_]]
    extends IterableOps[A, CC, CC[A @uncheckedVariance]]:
  protected def evidenceIterableFactory: EvidenceIterableFactory[CC, Ev]
  protected implicit def iterableEvidence: Ev[A @uncheckedVariance]

  override protected def fromSpecific(coll: IterableOnce[A @uncheckedVariance]): CC[A @uncheckedVariance] =
    evidenceIterableFactory.from[A](coll)(iterableEvidence)

  override protected def newSpecificBuilder: mutable.Builder[A @uncheckedVariance, CC[A @uncheckedVariance]] =
    evidenceIterableFactory.newBuilder[A](iterableEvidence)

  override def empty: CC[A @uncheckedVariance] = evidenceIterableFactory.empty[A](iterableEvidence)

trait ClassTagIterableFactory[+CC[_]] extends EvidenceIterableFactory[CC, ClassTag]:
  /** Serves for a collection of collections, whose own class is not known here. */
  private def nested[X]: ClassTag[X] = ClassTag.AnyRef.asInstanceOf[ClassTag[X]]

  def range[A](start: A, end: A)(implicit num: Integral[A], tag: ClassTag[A]): CC[A] =
    range[A](start, end, num.one)(num, tag)

  def range[A](start: A, end: A, step: A)(implicit num: Integral[A], tag: ClassTag[A]): CC[A] =
    from[A](immutable.NumericRange[A](start, end, step)(num))(tag)

  def fill[A](n1: Int, n2: Int)(elem: => A)(implicit tag: ClassTag[A]): CC[CC[A] @uncheckedVariance] =
    fill[CC[A]](n1)(fill[A](n2)(elem)(tag))(nested[CC[A]])

  def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A)(implicit tag: ClassTag[A]): CC[CC[CC[A]] @uncheckedVariance] =
    fill[CC[CC[A]]](n1)(fill[A](n2, n3)(elem)(tag))(nested[CC[CC[A]]])

  def fill[A](n1: Int, n2: Int, n3: Int, n4: Int)(elem: => A)(implicit
      tag: ClassTag[A]
  ): CC[CC[CC[CC[A]]] @uncheckedVariance] =
    fill[CC[CC[CC[A]]]](n1)(fill[A](n2, n3, n4)(elem)(tag))(nested[CC[CC[CC[A]]]])

  def fill[A](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(elem: => A)(implicit
      tag: ClassTag[A]
  ): CC[CC[CC[CC[CC[A]]]] @uncheckedVariance] =
    fill[CC[CC[CC[CC[A]]]]](n1)(fill[A](n2, n3, n4, n5)(elem)(tag))(nested[CC[CC[CC[CC[A]]]]])

  def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A)(implicit tag: ClassTag[A]): CC[CC[A] @uncheckedVariance] =
    tabulate[CC[A]](n1)((i: Int) => tabulate[A](n2)((j: Int) => f(i, j))(tag))(nested[CC[A]])

  def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A)(implicit
      tag: ClassTag[A]
  ): CC[CC[CC[A]] @uncheckedVariance] =
    tabulate[CC[CC[A]]](n1)((i: Int) => tabulate[A](n2, n3)((j: Int, k: Int) => f(i, j, k))(tag))(nested[CC[CC[A]]])

  def tabulate[A](n1: Int, n2: Int, n3: Int, n4: Int)(f: (Int, Int, Int, Int) => A)(implicit
      tag: ClassTag[A]
  ): CC[CC[CC[CC[A]]] @uncheckedVariance] =
    val plane = (i: Int) => tabulate[A](n2, n3, n4)((j: Int, k: Int, l: Int) => f(i, j, k, l))(tag)
    tabulate[CC[CC[CC[A]]]](n1)(plane)(nested[CC[CC[CC[A]]]])

  def tabulate[A](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(f: (Int, Int, Int, Int, Int) => A)(implicit
      tag: ClassTag[A]
  ): CC[CC[CC[CC[CC[A]]]] @uncheckedVariance] =
    val plane = (i: Int) => tabulate[A](n2, n3, n4, n5)((j: Int, k: Int, l: Int, m: Int) => f(i, j, k, l, m))(tag)
    tabulate[CC[CC[CC[CC[A]]]]](n1)(plane)(nested[CC[CC[CC[CC[A]]]]])

trait ClassTagSeqFactory[+CC[A] <: SeqOps[A, Seq, Seq[A]]] extends ClassTagIterableFactory[CC]:
  final def unapplySeq[A](x: CC[A] @uncheckedVariance): SeqFactory.UnapplySeqWrapper[A] =
    new SeqFactory.UnapplySeqWrapper[A](x)

trait StrictOptimizedClassTagSeqFactory[+CC[A] <: SeqOps[A, Seq, Seq[A]]] extends ClassTagSeqFactory[CC]
