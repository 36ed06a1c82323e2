package riser.runtime

import riser.reflect.*

/** What the native methods of `riser.reflect` become. `S` is the operand's own representation, so it is not boxed. */
object Exact:
  def checked[S, T](x: S): T =
    if x.is[T] || (x == null && typeOf[Null] <:< typeOf[T]) then Unboxed.cast[T](x)
    else throw new ClassCastException(typeOfValue(x).toString + " cannot be cast to " + typeOf[T].toString)

  def extracted[S, T](x: S): Option[T] = if x.is[T] then new Some[T](Unboxed.cast[T](x)) else None

  /** The default of a type that is held by references. It may still be a primitive. */
  def boxedDefault[T]: T =
    if typeOf[T] == typeOf[Int] then Unboxed.cast[T](0)
    else if typeOf[T] == typeOf[Long] then Unboxed.cast[T](0L)
    else if typeOf[T] == typeOf[Double] then Unboxed.cast[T](0.0)
    else if typeOf[T] == typeOf[Float] then Unboxed.cast[T](0.0f)
    else if typeOf[T] == typeOf[Boolean] then Unboxed.cast[T](false)
    else if typeOf[T] == typeOf[Char] then Unboxed.cast[T](0.toChar)
    else if typeOf[T] == typeOf[Short] then Unboxed.cast[T](0.toShort)
    else if typeOf[T] == typeOf[Byte] then Unboxed.cast[T](0.toByte)
    else if typeOf[T] == typeOf[Unit] then Unboxed.cast[T](())
    else Unboxed.zero[T]

  def instantiated[T](function: Any): Any = function match
    case function: Polymorphic => function.at[T]
    case _ => function

/** A polymorphic function whose code can see its type arguments. */
trait Polymorphic:
  def at[T]: Any

/** A tail call that has yet to be made. */
trait Bounce:
  def run(): Any
