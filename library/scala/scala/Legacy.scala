// What remains in package scala for the sake of older programs.
package scala

/** Scala 3 never calls `delayedInit` by itself. */
trait DelayedInit:
  def delayedInit(x: => Unit): Unit

/** Takes its `hashCode`, `equals` and `toString` from another value. */
trait Proxy extends Any:
  def self: Any
  override def hashCode(): Int = self.hashCode()
  override def toString(): String = "" + self

  override def equals(that: Any): Boolean =
    val other = that.asInstanceOf[AnyRef]
    (other ne null) && ((other eq this.asInstanceOf[AnyRef]) || other.equals(self))

object Proxy:
  trait Typed[T] extends Any, Proxy:
    def self: T

/** The arguments of `@specialized`. */
trait Specializable

object Specializable:
  trait SpecializedGroup
  class Group[T >: Null](value: T) extends SpecializedGroup

  val Primitives: SpecializedGroup = null
  val Everything: SpecializedGroup = null
  val Bits32AndUp: SpecializedGroup = null
  val Integral: SpecializedGroup = null
  val AllNumeric: SpecializedGroup = null
  val BestOfBreed: SpecializedGroup = null
  val Indexed: SpecializedGroup = null
  val Args: SpecializedGroup = null
  val Return: SpecializedGroup = null

final class UninitializedError extends RuntimeException("uninitialized value")
