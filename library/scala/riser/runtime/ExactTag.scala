// A REPL uses this before any line has named `riser.reflect`, so it must not name that either.
package riser.runtime

import scala.reflect.ClassTag

/** A tag that is like `plain` in every way, except that its arrays know all of `T`. */
final class ExactTag[T](plain: ClassTag[T]) extends ClassTag[T]:
  def runtimeClass: Class[?] = plain.runtimeClass
  override def wrap: ClassTag[Array[T]] = new ExactTag[Array[T]](plain.wrap)
  override def newArray(len: Int): Array[T] = Unboxed.exactArray[T](len)
  override def <:<(that: ClassTag[?]): Boolean = plain <:< that
  override def toString(): String = plain.toString()

object ExactTag:
  def of[T](plain: ClassTag[T]): ClassTag[T] = new ExactTag[T](plain)
