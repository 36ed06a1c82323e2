package riser.runtime

import riser.natives.{Classes, Objects}

/** What generic code needs to keep its values unboxed. Each of these stands for an idiom, such as
  * `null.asInstanceOf[T]` or an `Array[AnyRef]` of elements, that would force `T` to be boxed. The native ones become
  * single nodes.
  */
object Unboxed:
  /** 0, false or null, to fill an empty slot. */
  @native def zero[T]: T

  /** An unchecked cast, straight from the representation that `value` has where it is written. */
  @native def cast[T](value: Any): T

  /** Storage for values of `T`: a primitive array, or else an `Array[AnyRef]`. Its class says nothing more about `T`,
    * so it must not reach a user as an `Array[T]`.
    */
  @native def array[T](length: Int): Array[T]

  /** As `new Array[T]` in a user's code: if `riser.reflect` is in use, the array knows all of `T`. */
  @native def exactArray[T](length: Int): Array[T]

  /** A polymorphic function, which is about to be called with `T` as its next type argument. The typer puts this in. */
  @native def instantiated[T](function: Any): Any

  /** Whether `array` stores its elements as `array[T]` would. */
  @native def fits[T](array: Array[?]): Boolean

  @native def isReference[T]: Boolean

  /** Whether an unchecked cast may hand `value` to a user as a `T`. It may, unless `riser.reflect` is in use and would
    * see that it is none. `value` is not always evaluated.
    */
  @native def passesFor[T](value: Any): Boolean

  /** A new array of the same class as `model`. */
  def arrayLike[T](model: Array[T], length: Int): Array[T] =
    if isReference[T] || !fits[T](model) || model.isInstanceOf[Array[AnyRef]] then
      cast[Array[T]](Objects.arrayLike(model, length))
    else array[T](length)

  /** Copies as `System.arraycopy` does, and converts each element if the two arrays store them differently. */
  def copy[A, B](from: Array[A], start: Int, to: Array[B], at: Int, length: Int): Unit =
    if (fits[A](from) && fits[A](to)) || storeAlike(from, to) then System.arraycopy(from, start, to, at, length)
    else convert[A, B](from, start, to, at, length)

  private def storeAlike(first: AnyRef, second: AnyRef): Boolean =
    if first.isInstanceOf[Array[AnyRef]] then second.isInstanceOf[Array[AnyRef]]
    else Classes.idOf(first) == Classes.idOf(second)

  private def convert[A, B](from: Array[A], start: Int, to: Array[B], at: Int, length: Int): Unit =
    var i = 0
    while i < length do
      to(at + i) = cast[B](from(start + i))
      i += 1
