// A set or map stores its keys in the representation of the key type that it was made with. Variance and
// equality let it meet keys of other types, and these tests say whether it can take them as they are.
package scala.collection

import riser.runtime.Unboxed

private[collection] object Keys:
  /** Whether a slot for an `A` can hold any `B`. */
  def fit[A, B]: Boolean = Unboxed.isReference[A] || Unboxed.fits[A](Unboxed.array[B](0))

  def notFound[K](key: K): NoSuchElementException = new NoSuchElementException("key not found: " + key)
