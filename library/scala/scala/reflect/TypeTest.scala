package scala.reflect

/** Tests whether an `S` is a `T`, for patterns on an abstract type. */
trait TypeTest[-S, T] extends Serializable:
  def unapply(x: S): Option[x.type & T]

type Typeable[T] = TypeTest[Any, T]
