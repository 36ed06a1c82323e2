// The types that the JVM erases. Ordinary tests, casts and patterns stay erased; these see type arguments.
package riser.reflect

import riser.natives.Types
import riser.runtime.{Exact, Unboxed}

/** The type `T`, which may be or mention a type parameter. */
def typeOf[T]: Type = new TypeOf[T]

/** The type that `x` was made with, or `Null`. */
def typeOfValue(x: Any): Type =
  if x == null then typeOf[Null] else Unboxed.cast[Type](Types.ofValue(typeOf[Any], Unboxed.cast[AnyRef](x)))

/** Zero, `false` or `()` if `T` is a primitive type, and otherwise null. */
def defaultOf[T]: T = if Unboxed.isReference[T] then Exact.boxedDefault[T] else Unboxed.zero[T]

extension (x: Any)
  /** Whether `x` was made as a `T`, type arguments included. It is false for null. */
  @native def is[T]: Boolean

  /** `x` as a `T`, or a `ClassCastException` if it was not made as one. Null passes if `T` admits it. */
  @native def as[T]: T
