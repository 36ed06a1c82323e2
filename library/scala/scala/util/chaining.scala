package scala.util

final class ChainingOps[A](private val self: A) extends AnyVal:
  def pipe[B](f: A => B): B = f(self)

  def tap[U](f: A => U): A =
    f(self)
    self

trait ChainingSyntax:
  implicit final def scalaUtilChainingOps[A](a: A): ChainingOps[A] = new ChainingOps[A](a)

/** Gives every value `tap` and `pipe`. */
object chaining extends ChainingSyntax
