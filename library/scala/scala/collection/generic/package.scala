// Names that older programs import from here.
package scala.collection
package generic

/** Marks a collection as serializable. Riser has no serialization, so it adds no behaviour. */
trait DefaultSerializable extends Serializable

type Clearable = mutable.Clearable
type Growable[-A] = mutable.Growable[A]
type Shrinkable[-A] = mutable.Shrinkable[A]
type CanBuildFrom[-From, -A, +C] = BuildFrom[From, A, C]
