package scala.math

/** The arithmetic of whole numbers. */
trait Integral[T] extends Numeric[T]:
  def quot(x: T, y: T): T
  def rem(x: T, y: T): T

  class IntegralOps(lhs: T) extends NumericOps(lhs):
    def /(rhs: T): T = quot(lhs, rhs)
    def %(rhs: T): T = rem(lhs, rhs)
    def /%(rhs: T): (T, T) = (quot(lhs, rhs), rem(lhs, rhs))

  override implicit def mkNumericOps(lhs: T): IntegralOps = new IntegralOps(lhs)

object Integral:
  def apply[T](implicit num: Integral[T]): Integral[T] = num

  trait ExtraImplicits:
    implicit def infixIntegralOps[T](x: T)(implicit num: Integral[T]): Integral[T]#IntegralOps = num.mkNumericOps(x)

  object Implicits extends ExtraImplicits
