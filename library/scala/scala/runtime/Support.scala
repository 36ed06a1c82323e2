// Classes that translated code extends or throws.
package scala.runtime

/** The parent of a partial function literal, which defines `isDefinedAt` and `applyOrElse`. */
abstract class AbstractPartialFunction[-T1, +R] extends PartialFunction[T1, R]:
  def apply(x: T1): R = applyOrElse[T1, R](x, missed => throw new MatchError(missed))

/** Carries a `return` out of a closure, to the activation that `key` names. */
class NonLocalReturnControl[T](val key: AnyRef, val value: T) extends scala.util.control.ControlThrowable()

/** The parent of an enum case that has no parameters. */
transparent trait EnumValue extends Product, Serializable:
  override def canEqual(that: Any): Boolean = this eq that.asInstanceOf[AnyRef]
  override def productArity: Int = 0
  override def productElement(n: Int): Any = throw new IndexOutOfBoundsException(Integer.toString(n))
  override def productElementName(n: Int): String = throw new IndexOutOfBoundsException(Integer.toString(n))
