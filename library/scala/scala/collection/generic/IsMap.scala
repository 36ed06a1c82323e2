// Evidence that a type can be treated as a map, for extension methods that serve every kind of map and view.
package scala.collection.generic

import scala.collection.{immutable, mutable, Iterable, MapOps, MapView, View}

trait IsMap[Repr] extends IsIterable[Repr]:
  type K
  type V
  type A = (K, V)
  def apply(coll: Repr): MapOps[K, V, IsMap.Pairs, C]

object IsMap:
  type Pairs[X, Y] = Iterable[(X, Y)]

  private final class Of[Repr, K0, V0, C0] extends IsMap[Repr]:
    type K = K0
    type V = V0
    type C = C0
    def apply(coll: Repr): MapOps[K0, V0, Pairs, C0] = coll.asInstanceOf[MapOps[K0, V0, Pairs, C0]]

  implicit def mapOpsIsMap[CC0[X, Y] <: MapOps[X, Y, Pairs, CC0[X, Y]], K0, V0]
      : IsMap[CC0[K0, V0]] { type K = K0; type V = V0; type C = CC0[K0, V0] } =
    new Of[CC0[K0, V0], K0, V0, CC0[K0, V0]]

  implicit def mapViewIsMap[CC0[X, Y] <: MapView[X, Y], K0, V0]
      : IsMap[CC0[K0, V0]] { type K = K0; type V = V0; type C = View[(K0, V0)] } =
    new Of[CC0[K0, V0], K0, V0, View[(K0, V0)]]

  implicit def intMapIsMap[V0]
      : IsMap[immutable.IntMap[V0]] { type K = Int; type V = V0; type C = immutable.IntMap[V0] } =
    new Of[immutable.IntMap[V0], Int, V0, immutable.IntMap[V0]]

  implicit def immutableLongMapIsMap[V0]
      : IsMap[immutable.LongMap[V0]] { type K = Long; type V = V0; type C = immutable.LongMap[V0] } =
    new Of[immutable.LongMap[V0], Long, V0, immutable.LongMap[V0]]

  implicit def mutableLongMapIsMap[V0]
      : IsMap[mutable.LongMap[V0]] { type K = Long; type V = V0; type C = mutable.LongMap[V0] } =
    new Of[mutable.LongMap[V0], Long, V0, mutable.LongMap[V0]]
