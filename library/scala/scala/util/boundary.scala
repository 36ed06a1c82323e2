package scala.util

import riser.runtime.Unboxed
import scala.annotation.implicitNotFound

/** A block that `break` can leave early with a value. */
object boundary:
  @implicitNotFound("`break` needs an enclosing `boundary` whose result can be a ${T}")
  final class Label[-T]

  final class Break[T] private[boundary] (val label: Label[T], val value: T)
      extends RuntimeException(null, null, false, false)

  def break[T](value: T)(using label: Label[T]): Nothing = throw new Break[T](label, value)
  def break()(using label: Label[Unit]): Nothing = throw new Break[Unit](label, ())

  def apply[T](body: Label[T] ?=> T): T =
    val label = new Label[T]()
    try body(using label)
    catch case leaving: Break[T @unchecked] if leaving.label eq label => Unboxed.cast[Break[T]](leaving).value
