// Says what collection to build, given the type of the one that its elements came from.
package scala.collection

import scala.collection.immutable.WrappedString
import scala.reflect.ClassTag

trait BuildFrom[-From, -A, +C] extends Any:
  def fromSpecific(from: From)(it: IterableOnce[A]): C
  def newBuilder(from: From): mutable.Builder[A, C]
  def apply(from: From): mutable.Builder[A, C] = newBuilder(from)

  def toFactory(from: From): Factory[A, C] =
    val outer = this
    new Factory[A, C]:
      def fromSpecific(it: IterableOnce[A]): C = outer.fromSpecific(from)(it)
      def newBuilder: mutable.Builder[A, C] = outer.newBuilder(from)

/** Builds with the factory that `factoryOf` finds for the original collection. */
private[collection] final class BuildWith[From, A, C](factoryOf: From => Factory[A, C]) extends BuildFrom[From, A, C]:
  def fromSpecific(from: From)(it: IterableOnce[A]): C = factoryOf(from).fromSpecific(it)
  def newBuilder(from: From): mutable.Builder[A, C] = factoryOf(from).newBuilder

object BuildFrom extends BuildFromLowPriority1:
  private[collection] def ignoringSource[A, C](factory: Factory[A, C]): BuildFrom[Any, A, C] =
    new BuildWith[Any, A, C]((_: Any) => factory)

  implicit def buildFromMapOps[CC[X, Y] <: Map[X, Y] & MapOps[X, Y, CC, ?], K0, V0, K, V]
      : BuildFrom[CC[K0, V0] & Map[K0, V0], (K, V), CC[K, V] & Map[K, V]] =
    new BuildWith[CC[K0, V0] & Map[K0, V0], (K, V), CC[K, V]]((from: CC[K0, V0] & Map[K0, V0]) =>
      (from: MapOps[K0, V0, CC, ?]).mapFactory.mapFactory[K, V]
    )

  implicit def buildFromSortedMapOps[CC[X, Y] <: SortedMap[X, Y] & SortedMapOps[X, Y, CC, ?], K0, V0, K, V](implicit
      ord: Ordering[K]
  ): BuildFrom[CC[K0, V0] & SortedMap[K0, V0], (K, V), CC[K, V] & SortedMap[K, V]] =
    new BuildWith[CC[K0, V0] & SortedMap[K0, V0], (K, V), CC[K, V]]((from: CC[K0, V0] & SortedMap[K0, V0]) =>
      (from: SortedMapOps[K0, V0, CC, ?]).sortedMapFactory.sortedMapFactory[K, V](ord)
    )

  implicit def buildFromBitSet[C <: BitSet & BitSetOps[C]]: BuildFrom[C, Int, C] =
    new BuildWith[C, Int, C]((from: C) => (from: BitSetOps[C]).bitSetFactory)

  implicit def buildFromString: BuildFrom[String, Char, String] = ignoringSource[Char, String](Factory.stringFactory)

  implicit def buildFromWrappedString: BuildFrom[WrappedString, Char, WrappedString] =
    ignoringSource[Char, WrappedString](WrappedString)

  implicit def buildFromView[A, B]: BuildFrom[View[A], B, View[B]] = ignoringSource[B, View[B]](View.iterableFactory[B])

  implicit def buildFromArray[A](implicit tag: ClassTag[A]): BuildFrom[Array[?], A, Array[A]] =
    ignoringSource[A, Array[A]](Factory.arrayFactory[A](tag))

  implicit def buildFromIArray[A](implicit tag: ClassTag[A]): BuildFrom[IArray[Any], A, IArray[A]] =
    ignoringSource[A, IArray[A]](IArray.toFactory[A](IArray)(using tag))

trait BuildFromLowPriority1 extends BuildFromLowPriority2:
  implicit def buildFromSortedSetOps[CC[X] <: SortedSet[X] & SortedSetOps[X, CC, ?], A0, A](implicit
      ord: Ordering[A]
  ): BuildFrom[CC[A0] & SortedSet[A0], A, CC[A] & SortedSet[A]] =
    new BuildWith[CC[A0] & SortedSet[A0], A, CC[A]]((from: CC[A0] & SortedSet[A0]) =>
      (from: SortedSetOps[A0, CC, ?]).sortedIterableFactory.evidenceIterableFactory[A](ord)
    )

  implicit def fallbackStringCanBuildFrom[A]: BuildFrom[String, A, immutable.IndexedSeq[A]] =
    BuildFrom.ignoringSource[A, immutable.IndexedSeq[A]](immutable.IndexedSeq.iterableFactory[A])

trait BuildFromLowPriority2:
  implicit def buildFromIterableOps[CC[X] <: Iterable[X] & IterableOps[X, CC, ?], A0, A]: BuildFrom[CC[A0], A, CC[A]] =
    new BuildWith[CC[A0], A, CC[A]]((from: CC[A0]) => (from: IterableOps[A0, CC, ?]).iterableFactory.iterableFactory[A])

  implicit def buildFromIterator[A]: BuildFrom[Iterator[?], A, Iterator[A]] =
    BuildFrom.ignoringSource[A, Iterator[A]](Iterator.iterableFactory[A])
