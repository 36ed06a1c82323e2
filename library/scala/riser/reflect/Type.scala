package riser.reflect

import riser.natives.Types
import riser.runtime.Unboxed

/** A type with all of its arguments. It prints as Scala, and two are equal if each is a subtype of the other. */
sealed abstract class Type:
  /** The class's name, with no package and no arguments. */
  final def name: String = Types.name(this)

  /** The type arguments, or the operands of a union or an intersection. */
  final def args: List[Type] =
    List.tabulate[Type](Types.arity(this))(index => Unboxed.cast[Type](Types.argument(this, index)))

  /** Whether this is a subtype of `that`, by the rules of variance and inheritance. */
  final def <:<(that: Type): Boolean = that.isAbove(this)

  final override def equals(that: Any): Boolean = that match
    case that: Type => admits(that) && that.admits(this)
    case _ => false

  final override def hashCode(): Int = Types.hash(this)
  final override def toString(): String = Types.show(this)

  private[reflect] def isAbove(that: Type): Boolean
  private[reflect] def admits(that: Type): Boolean

/** A `Type` has no fields. Its type is the argument that it was made with, so comparing two is a test of a shape. */
private[riser] final class TypeOf[T] extends Type, Below[T]:
  private[reflect] def isAbove(that: Type): Boolean = that.is[Below[T]]
  private[reflect] def admits(that: Type): Boolean = that.is[TypeOf[T]]

private[riser] trait Below[+T]
