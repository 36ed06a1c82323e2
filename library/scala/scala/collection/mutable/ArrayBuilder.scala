// Builds an array of the class that a ClassTag names.
package scala.collection
package mutable

import riser.runtime.Unboxed
import scala.reflect.ClassTag

/** `slots` starts as an empty array of the class to build. */
sealed class ArrayBuilder[T] private[collection] (private var slots: Array[T])
    extends ReusableBuilder[T, Array[T]], Serializable:
  private var used: Int = 0

  def length: Int = used
  override def knownSize: Int = used
  final override def sizeHint(size: Int): Unit = if size > slots.length then slots = copy(size)

  private def copy(capacity: Int): Array[T] =
    val result = Unboxed.arrayLike[T](slots, capacity)
    Unboxed.copy[T, T](slots, 0, result, 0, used)
    result

  private def makeRoom(extra: Int): Unit =
    if extra > slots.length - used then
      slots = copy(Math.max(Sizes.grown(slots.length, used + extra), ArrayBuffer.DefaultInitialSize))

  def addOne(elem: T): this.type =
    if used == slots.length then makeRoom(1)
    slots(used) = elem
    used += 1
    this

  def addAll(xs: Array[? <: T]): this.type = addAll(xs, 0, xs.length)

  def addAll(xs: Array[? <: T], offset: Int, length: Int): this.type =
    val start = Sizes.clamp(offset, xs.length)
    val count = Sizes.clamp(length, xs.length - start)
    makeRoom(count)
    Unboxed.copy[T, T](Unboxed.cast[Array[T]](xs), start, slots, used, count)
    used += count
    this

  override def addAll(xs: IterableOnce[T]): this.type =
    val known = xs.knownSize
    if known > 0 then
      makeRoom(known)
      Storage.write[T](xs, slots, used, known)
      used += known
    else
      val it = xs.iterator
      while it.hasNext do addOne(it.next())
    this

  // A full array can be handed over, since adding to the builder then has to replace it.
  def result(): Array[T] = if used == slots.length then slots else copy(used)

  def clear(): Unit =
    used = 0
    slots = copy(0)

  override def toString(): String =
    val element = slots.getClass().getComponentType()
    "ArrayBuilder.of" + (if element.isPrimitive() then element.getName().capitalize else "Ref")

object ArrayBuilder:
  def make[T](implicit tag: ClassTag[T]): ArrayBuilder[T] = new ArrayBuilder[T](tag.newArray(0))

  final class ofRef[T <: AnyRef](implicit tag: ClassTag[T]) extends ArrayBuilder[T](tag.newArray(0))
  final class ofByte extends ArrayBuilder[Byte](new Array[Byte](0))
  final class ofShort extends ArrayBuilder[Short](new Array[Short](0))
  final class ofChar extends ArrayBuilder[Char](new Array[Char](0))
  final class ofInt extends ArrayBuilder[Int](new Array[Int](0))
  final class ofLong extends ArrayBuilder[Long](new Array[Long](0))
  final class ofFloat extends ArrayBuilder[Float](new Array[Float](0))
  final class ofDouble extends ArrayBuilder[Double](new Array[Double](0))
  final class ofBoolean extends ArrayBuilder[Boolean](new Array[Boolean](0))
  final class ofUnit extends ArrayBuilder[Unit](new Array[Unit](0))
