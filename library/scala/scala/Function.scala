package scala

/** Conversions between the forms of a function. */
object Function:
  def chain[T](fs: scala.collection.Seq[T => T]): T => T = x => fs.foldLeft[T](x)((value, f) => f(value))
  def const[T, U](x: T)(y: U): T = x
  def unlift[T, R](f: T => Option[R]): PartialFunction[T, R] = PartialFunction.unlifted[T, R](f)

  def uncurried[A, B, R](f: A => B => R): (A, B) => R = (a, b) => f(a)(b)
  def uncurried[A, B, C, R](f: A => B => C => R): (A, B, C) => R = (a, b, c) => f(a)(b)(c)
  def uncurried[A, B, C, D, R](f: A => B => C => D => R): (A, B, C, D) => R = (a, b, c, d) => f(a)(b)(c)(d)

  def uncurried[A, B, C, D, E, R](f: A => B => C => D => E => R): (A, B, C, D, E) => R =
    (a, b, c, d, e) => f(a)(b)(c)(d)(e)

  def tupled[A, B, R](f: (A, B) => R): ((A, B)) => R = f.tupled
  def tupled[A, B, C, R](f: (A, B, C) => R): ((A, B, C)) => R = f.tupled
  def tupled[A, B, C, D, R](f: (A, B, C, D) => R): ((A, B, C, D)) => R = f.tupled
  def tupled[A, B, C, D, E, R](f: (A, B, C, D, E) => R): ((A, B, C, D, E)) => R = f.tupled

  def untupled[A, B, R](f: ((A, B)) => R): (A, B) => R = (a, b) => f((a, b))
  def untupled[A, B, C, R](f: ((A, B, C)) => R): (A, B, C) => R = (a, b, c) => f((a, b, c))
  def untupled[A, B, C, D, R](f: ((A, B, C, D)) => R): (A, B, C, D) => R = (a, b, c, d) => f((a, b, c, d))

  def untupled[A, B, C, D, E, R](f: ((A, B, C, D, E)) => R): (A, B, C, D, E) => R =
    (a, b, c, d, e) => f((a, b, c, d, e))
