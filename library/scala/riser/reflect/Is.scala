package riser.reflect

/** `case Is[T](x)` matches a value that `is` a `T`. */
object Is:
  @native def unapply[T](x: Any): Option[T]
