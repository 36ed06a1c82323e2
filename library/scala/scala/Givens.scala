// The type classes that the language itself looks for or supplies.
package scala

import scala.annotation.implicitNotFound

abstract class Conversion[-T, +U] extends Function1[T, U]:
  def apply(x: T): U
  extension (x: T) def convert: U = apply(x)

object Conversion:
  /** Marks where a conversion needs no language import. Riser asks for none anywhere. */
  type into[T] = T

  extension [T](x: into[T]) def underlying: T = x

@implicitNotFound("No singleton value available for ${T}.")
final class ValueOf[T](val value: T) extends AnyVal

/** Always available, so that it can tell overloads apart. */
final class DummyImplicit private ()

object DummyImplicit:
  implicit val dummyImplicit: DummyImplicit = new DummyImplicit()

@implicitNotFound("Values of types ${L} and ${R} cannot be compared with == or !=")
sealed trait CanEqual[-L, -R]

object CanEqual:
  object derived extends CanEqual[Any, Any]

  def canEqualAny[L, R]: CanEqual[L, R] = derived
  given canEqualNumber: CanEqual[Number, Number] = derived
  given canEqualString: CanEqual[String, String] = derived
  given canEqualSeqs[T, U](using CanEqual[T, U]): CanEqual[scala.collection.Seq[T], scala.collection.Seq[U]] = derived
  given canEqualSet[T, U](using CanEqual[T, U]): CanEqual[scala.collection.Set[T], scala.collection.Set[U]] = derived
  given canEqualOptions[T, U](using CanEqual[T, U]): CanEqual[Option[T], Option[U]] = derived

  given canEqualEither[A, B, C, D](using CanEqual[A, C], CanEqual[B, D]): CanEqual[Either[A, B], Either[C, D]] = derived

/** The parent of every polymorphic function. */
trait PolyFunction
