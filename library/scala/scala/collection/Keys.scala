// A set or map stores its keys in the representation of the key type that it was made with. Variance and
// equality let it meet keys of other types, and these tests say whether it can take them as they are.
package scala.collection

import riser.runtime.Unboxed

private[collection] object Keys:
  /** Whether a slot for an `A` can hold any `B`. */
  def fit[A, B]: Boolean = Unboxed.isReference[A] || Unboxed.fits[A](Unboxed.array[B](0))

  def notFound[K](key: K): NoSuchElementException = new NoSuchElementException("key not found: " + key)

/** The empty sets and maps. Their class's type arguments say how later keys are stored, so there is one of each for
  * each instantiation. The engine drops this object when it numbers the shapes anew.
  */
private[collection] object Empties:
  private var byShape: Array[AnyRef] = new Array[AnyRef](0)

  /** The first empty collection of this shape that was asked for. */
  def shared[C <: AnyRef](empty: C): C =
    val index = riser.natives.Objects.shapeIndex(empty)
    if index >= byShape.length || (byShape(index) eq null) then keep(index, empty)
    Unboxed.cast[C](byShape(index))

  private def keep(index: Int, empty: AnyRef): Unit =
    val known = byShape
    if index >= known.length then
      byShape = new Array[AnyRef](2 * index + 1)
      System.arraycopy(known, 0, byShape, 0, known.length)
    byShape(index) = empty
