// Evidence that one type conforms to another, or equals it.
package scala

import riser.runtime.Unboxed
import scala.annotation.implicitNotFound

@implicitNotFound("Cannot prove that ${From} <:< ${To}.")
sealed abstract class <:<[-From, +To] extends Function1[From, To], Serializable:
  def substituteBoth[F[-_, +_]](ftf: F[To, From]): F[From, To] = Unboxed.cast[F[From, To]](ftf)
  def substituteCo[F[+_]](ff: F[From]): F[To] = Unboxed.cast[F[To]](ff)
  def substituteContra[F[-_]](ft: F[To]): F[From] = Unboxed.cast[F[From]](ft)
  def liftCo[F[+_]]: F[From] <:< F[To] = <:<.refl[Any].asInstanceOf[F[From] <:< F[To]]
  def liftContra[F[-_]]: F[To] <:< F[From] = <:<.refl[Any].asInstanceOf[F[To] <:< F[From]]
  def andThen[C](r: To <:< C): From <:< C = this.asInstanceOf[From <:< C]
  def compose[C](r: C <:< From): C <:< To = this.asInstanceOf[C <:< To]

object `<:<`:
  /** A new object each time, which knows its type and so passes a primitive through with no box. */
  implicit def refl[A]: A =:= A = new Identity[A]
  def antisymm[A, B](implicit l: A <:< B, r: B <:< A): A =:= B = refl[A].asInstanceOf[A =:= B]

  private final class Identity[A] extends =:=[A, A]:
    def apply(x: A): A = x
    override def toString(): String = "generalized constraint"

@implicitNotFound("Cannot prove that ${From} =:= ${To}.")
sealed abstract class =:=[From, To] extends <:<[From, To]:
  override def substituteBoth[F[_, _]](ftf: F[To, From]): F[From, To] = Unboxed.cast[F[From, To]](ftf)
  override def substituteCo[F[_]](ff: F[From]): F[To] = Unboxed.cast[F[To]](ff)
  override def substituteContra[F[_]](ft: F[To]): F[From] = Unboxed.cast[F[From]](ft)
  override def liftCo[F[_]]: F[From] =:= F[To] = <:<.refl[Any].asInstanceOf[F[From] =:= F[To]]
  override def liftContra[F[_]]: F[To] =:= F[From] = <:<.refl[Any].asInstanceOf[F[To] =:= F[From]]
  def flip: To =:= From = this.asInstanceOf[To =:= From]
  def andThen[C](r: To =:= C): From =:= C = this.asInstanceOf[From =:= C]
  def compose[C](r: C =:= From): C =:= To = this.asInstanceOf[C =:= To]
