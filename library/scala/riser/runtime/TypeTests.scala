package riser.runtime

import scala.reflect.TypeTest

/** The `TypeTest`s that the compiler makes up. */
object TypeTests:
  def apply[S, T](isInstance: S => Boolean): TypeTest[S, T] = new TypeTest[S, T]:
    def unapply(x: S): Option[x.type & T] = if isInstance(x) then Some(Unboxed.cast[x.type & T](x)) else None
