// Arithmetic on sizes and indices that many collections share, and the exceptions for getting them wrong.
package scala.collection

private[scala] object Sizes:
  /** The longest array that can be asked for. */
  private final val MaxLength = Int.MaxValue - 8

  /** The sum of two results of `knownSize`: unknown if either is, or if it overflows. */
  def sum(a: Int, b: Int): Int = if a < 0 || b < 0 || a + b < 0 then -1 else a + b

  /** The lesser of two results of `knownSize`. */
  def least(a: Int, b: Int): Int = if a == 0 || b == 0 then 0 else Math.min(a, b)

  /** The value from 0 to `limit` that is nearest to `n`. */
  def clamp(n: Int, limit: Int): Int = if n < 0 then 0 else if n > limit then limit else n

  /** A capacity of at least `needed`, doubled so that growing by one element costs a constant on average. */
  def grown(capacity: Int, needed: Int): Int =
    if needed < 0 || needed > MaxLength then
      throw new RuntimeException("Array of array-backed collection exceeds VM length limit of " + MaxLength)
    Math.max(needed, if capacity > MaxLength / 2 then MaxLength else capacity * 2)

  def requireWindow(size: Int, step: Int): Unit =
    if size < 1 || step < 1 then throw unmet("size=" + size + " and step=" + step + ", but both must be positive")

  def unmet(requirement: String): IllegalArgumentException =
    new IllegalArgumentException("requirement failed: " + requirement)

  def outOfBounds(index: Int, length: Int): IndexOutOfBoundsException =
    new IndexOutOfBoundsException("" + index + " is out of bounds (min 0, max " + (length - 1) + ")")

  def noSuchIndex(index: Int): IndexOutOfBoundsException = new IndexOutOfBoundsException("" + index)
