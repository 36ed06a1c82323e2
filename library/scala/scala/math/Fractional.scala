package scala.math

/** The arithmetic of numbers that divide without a remainder. */
trait Fractional[T] extends Numeric[T]:
  def div(x: T, y: T): T

  class FractionalOps(lhs: T) extends NumericOps(lhs):
    def /(rhs: T): T = div(lhs, rhs)

  override implicit def mkNumericOps(lhs: T): FractionalOps = new FractionalOps(lhs)

object Fractional:
  def apply[T](implicit num: Fractional[T]): Fractional[T] = num

  trait ExtraImplicits:
    implicit def infixFractionalOps[T](x: T)(implicit num: Fractional[T]): Fractional[T]#FractionalOps =
      num.mkNumericOps(x)

  object Implicits extends ExtraImplicits
