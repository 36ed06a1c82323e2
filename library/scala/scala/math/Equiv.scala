package scala.math

/** An equivalence relation on `T`. */
trait Equiv[T] extends Any, Serializable:
  def equiv(x: T, y: T): Boolean

object Equiv:
  def apply[T](implicit equiv: Equiv[T]): Equiv[T] = equiv
  implicit def universalEquiv[T]: Equiv[T] = universal[T]
  def universal[T]: Equiv[T] = fromFunction[T]((x, y) => x == y)
  def reference[T <: AnyRef]: Equiv[T] = fromFunction[T]((x, y) => x eq y)
  def fromComparator[T](cmp: java.util.Comparator[T]): Equiv[T] = fromFunction[T]((x, y) => cmp.compare(x, y) == 0)
  def by[T, S](f: T => S)(implicit on: Equiv[S]): Equiv[T] = fromFunction[T]((x, y) => on.equiv(f(x), f(y)))

  def fromFunction[T](same: (T, T) => Boolean): Equiv[T] = new Equiv[T]:
    def equiv(x: T, y: T): Boolean = same(x, y)

/** An order in which some pairs cannot be compared. */
trait PartialOrdering[T] extends Equiv[T]:
  outer =>

  def tryCompare(x: T, y: T): Option[Int]
  def lteq(x: T, y: T): Boolean
  def gteq(x: T, y: T): Boolean = lteq(y, x)
  def lt(x: T, y: T): Boolean = lteq(x, y) && !equiv(x, y)
  def gt(x: T, y: T): Boolean = gteq(x, y) && !equiv(x, y)
  def equiv(x: T, y: T): Boolean = lteq(x, y) && lteq(y, x)

  def reverse: PartialOrdering[T] = new PartialOrdering[T]:
    def tryCompare(x: T, y: T): Option[Int] = outer.tryCompare(y, x)
    def lteq(x: T, y: T): Boolean = outer.lteq(y, x)
    override def reverse: PartialOrdering[T] = outer

object PartialOrdering:
  def apply[T](implicit ord: PartialOrdering[T]): PartialOrdering[T] = ord
