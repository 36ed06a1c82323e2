// Evidence that a type can be treated as a collection, for extension methods that serve strings and arrays too.
package scala.collection
package generic

import scala.reflect.ClassTag

trait IsIterableOnce[Repr]:
  type A
  def apply(coll: Repr): IterableOnce[A]
  def conversion: Repr => IterableOnce[A] = coll => apply(coll)

object IsIterableOnce extends IsIterableOnceLowPriority:
  implicit def iterableOnceIsIterableOnce[CC0[X] <: IterableOnce[X], A0]: IsIterableOnce[CC0[A0]] { type A = A0 } =
    new IsIterableOnce[CC0[A0]]:
      type A = A0
      def apply(coll: CC0[A0]): IterableOnce[A0] = coll

trait IsIterableOnceLowPriority:
  implicit def isIterableLikeIsIterableOnce[Repr](implicit
      isIterable: IsIterable[Repr]
  ): IsIterableOnce[Repr] { type A = isIterable.A } =
    isIterable

trait IsIterable[Repr] extends IsIterableOnce[Repr]:
  /** The type that `filter` and its like give. */
  type C
  def apply(coll: Repr): IterableOps[A, Iterable, C]
  override def conversion: Repr => IterableOps[A, Iterable, C] = coll => apply(coll)

object IsIterable extends IsIterableLowPriority:
  implicit def iterableOpsIsIterable[A0, CC0[X] <: IterableOps[X, Iterable, CC0[X]]]
      : IsIterable[CC0[A0]] { type A = A0; type C = CC0[A0] } =
    new IsIterable[CC0[A0]]:
      type A = A0
      type C = CC0[A0]
      def apply(coll: CC0[A0]): IterableOps[A0, Iterable, CC0[A0]] = coll

  implicit def bitSetOpsIsIterable[C0 <: BitSet & BitSetOps[C0]]: IsIterable[C0] { type A = Int; type C = C0 } =
    new IsIterable[C0]:
      type A = Int
      type C = C0
      def apply(coll: C0): IterableOps[Int, Iterable, C0] = coll

trait IsIterableLowPriority:
  implicit def isSeqLikeIsIterable[Repr](implicit
      isSeq: IsSeq[Repr]
  ): IsIterable[Repr] { type A = isSeq.A; type C = isSeq.C } = isSeq

  implicit def isMapLikeIsIterable[Repr](implicit
      isMap: IsMap[Repr]
  ): IsIterable[Repr] { type A = (isMap.K, isMap.V); type C = isMap.C } = isMap

trait IsSeq[Repr] extends IsIterable[Repr]:
  def apply(coll: Repr): SeqOps[A, Iterable, C]
  override def conversion: Repr => SeqOps[A, Iterable, C] = coll => apply(coll)

object IsSeq:
  private final class Of[Repr, A0, C0](ops: Repr => SeqOps[A0, Iterable, C0]) extends IsSeq[Repr]:
    type A = A0
    type C = C0
    def apply(coll: Repr): SeqOps[A0, Iterable, C0] = ops(coll)

  /** The operations of something that is not a collection itself, with results of its own type. */
  private final class Disguised[A, C](original: C, elements: IndexedSeq[A], factory: Factory[A, C])
      extends IndexedSeqOps[A, Iterable, C]:
    def length: Int = elements.length
    def apply(i: Int): A = elements(i)
    def toIterable: Iterable[A] = elements
    def iterableFactory: IterableFactory[Iterable] = elements.iterableFactory
    protected def coll: C = original
    protected def fromSpecific(coll: IterableOnce[A]): C = factory.fromSpecific(coll)
    protected def newSpecificBuilder: mutable.Builder[A, C] = factory.newBuilder

  implicit def seqOpsIsSeq[CC0[X] <: SeqOps[X, Iterable, CC0[X]], A0]
      : IsSeq[CC0[A0]] { type A = A0; type C = CC0[A0] } =
    new Of[CC0[A0], A0, CC0[A0]]((coll: CC0[A0]) => coll)

  implicit def seqViewIsSeq[CC0[X] <: SeqView[X], A0]: IsSeq[CC0[A0]] { type A = A0; type C = View[A0] } =
    new Of[CC0[A0], A0, View[A0]]((coll: CC0[A0]) => coll)

  implicit def stringViewIsSeq: IsSeq[StringView] { type A = Char; type C = View[Char] } =
    new Of[StringView, Char, View[Char]]((coll: StringView) => coll)

  implicit def rangeIsSeq[C0 <: immutable.Range]: IsSeq[C0] { type A = Int; type C = immutable.IndexedSeq[Int] } =
    new Of[C0, Int, immutable.IndexedSeq[Int]]((coll: C0) => coll)

  implicit def stringIsSeq: IsSeq[String] { type A = Char; type C = String } =
    new Of[String, Char, String]((s: String) =>
      new Disguised[Char, String](s, new immutable.WrappedString(s), Factory.stringFactory)
    )

  implicit def arrayIsSeq[A0](implicit tag: ClassTag[A0]): IsSeq[Array[A0]] { type A = A0; type C = Array[A0] } =
    new Of[Array[A0], A0, Array[A0]]((xs: Array[A0]) =>
      new Disguised[A0, Array[A0]](xs, mutable.ArraySeq.make[A0](xs), Factory.arrayFactory[A0](tag))
    )

  implicit def iarrayIsSeq[A0](implicit tag: ClassTag[A0]): IsSeq[IArray[A0]] { type A = A0; type C = IArray[A0] } =
    new Of[IArray[A0], A0, IArray[A0]]((xs: IArray[A0]) =>
      new Disguised[A0, IArray[A0]](xs, IArray.genericWrapArray[A0](xs), IArray.toFactory[A0](IArray)(using tag))
    )
