package scala.util

import riser.runtime.Unboxed

/** One of two values. Its operations work on the right one, and pass a left one through. */
sealed abstract class Either[+A, +B] extends Product, Serializable:
  def isLeft: Boolean
  def isRight: Boolean
  def left: Either.LeftProjection[A, B] = new Either.LeftProjection[A, B](this)
  def right: Either.RightProjection[A, B] = new Either.RightProjection[A, B](this)

  private def leftValue: A = this.asInstanceOf[Left[A, B]].value
  private def rightValue: B = this.asInstanceOf[Right[A, B]].value

  private def sameLeft[B1]: Either[A, B1] =
    if Unboxed.passesFor[Either[A, B1]](this) then this.asInstanceOf[Either[A, B1]] else new Left[A, B1](leftValue)

  private def sameRight[A1]: Either[A1, B] =
    if Unboxed.passesFor[Either[A1, B]](this) then this.asInstanceOf[Either[A1, B]] else new Right[A1, B](rightValue)

  def fold[C](fa: A => C, fb: B => C): C = if isRight then fb(rightValue) else fa(leftValue)
  def swap: Either[B, A] = if isRight then new Left[B, A](rightValue) else new Right[B, A](leftValue)
  def getOrElse[B1 >: B](or: => B1): B1 = if isRight then rightValue else or
  def orElse[A1 >: A, B1 >: B](or: => Either[A1, B1]): Either[A1, B1] = if isRight then this else or

  def foreach[U](f: B => U): Unit = if isRight then f(rightValue)
  final def contains[B1 >: B](elem: B1): Boolean = isRight && rightValue == elem
  def exists(p: B => Boolean): Boolean = isRight && p(rightValue)
  def forall(f: B => Boolean): Boolean = isLeft || f(rightValue)

  def map[B1](f: B => B1): Either[A, B1] =
    if isRight then new Right[A, B1](f(rightValue)) else sameLeft[B1]

  def flatMap[A1 >: A, B1](f: B => Either[A1, B1]): Either[A1, B1] =
    if isRight then f(rightValue) else sameLeft[B1]

  def filterOrElse[A1 >: A](p: B => Boolean, zero: => A1): Either[A1, B] =
    if forall(p) then this else new Left[A1, B](zero)

  def flatten[A1 >: A, B1](implicit ev: B <:< Either[A1, B1]): Either[A1, B1] = flatMap[A1, B1](ev)
  def joinRight[A1 >: A, B1 >: B, C](implicit ev: B1 <:< Either[A1, C]): Either[A1, C] = flatMap[A1, C](ev)
  def joinLeft[A1 >: A, B1 >: B, C](implicit ev: A1 <:< Either[C, B1]): Either[C, B1] = left.flatMap[C, B1](ev)

  def toOption: Option[B] = if isRight then new Some[B](rightValue) else None
  def toSeq: Seq[B] = toOption.toList

  def toTry(implicit ev: A <:< Throwable): Try[B] =
    if isRight then new Success[B](rightValue) else new Failure[B](ev(leftValue))

final case class Left[+A, +B](value: A) extends Either[A, B]:
  def isLeft: Boolean = true
  def isRight: Boolean = false
  def withRight[B1 >: B]: Either[A, B1] = this

final case class Right[+A, +B](value: B) extends Either[A, B]:
  def isLeft: Boolean = false
  def isRight: Boolean = true
  def withLeft[A1 >: A]: Either[A1, B] = this

object Either:
  def cond[A, B](test: Boolean, right: => B, left: => A): Either[A, B] =
    if test then new Right[A, B](right) else new Left[A, B](left)

  implicit final class MergeableEither[A](private val either: Either[A, A]) extends AnyVal:
    def merge: A = if either.isRight then either.rightValue else either.leftValue

  final case class LeftProjection[+A, +B](e: Either[A, B]):
    def get: A = if e.isLeft then e.leftValue else throw new NoSuchElementException("Either.left.get on Right")
    def getOrElse[A1 >: A](or: => A1): A1 = if e.isLeft then e.leftValue else or
    def foreach[U](f: A => U): Unit = if e.isLeft then f(e.leftValue)
    def exists(p: A => Boolean): Boolean = e.isLeft && p(e.leftValue)
    def forall(p: A => Boolean): Boolean = e.isRight || p(e.leftValue)
    def map[A1](f: A => A1): Either[A1, B] = flatMap[A1, B](a => new Left[A1, B](f(a)))
    def filterToOption[B1](p: A => Boolean): Option[Either[A, B1]] =
      Option.when(exists(p))(e.sameLeft[B1])
    def filter[B1](p: A => Boolean): Option[Either[A, B1]] = filterToOption[B1](p)
    def toOption: Option[A] = if e.isLeft then new Some[A](e.leftValue) else None
    def toSeq: Seq[A] = toOption.toList

    def flatMap[A1, B1 >: B](f: A => Either[A1, B1]): Either[A1, B1] =
      if e.isLeft then f(e.leftValue) else e.sameRight[A1]

  final case class RightProjection[+A, +B](e: Either[A, B]):
    def get: B = if e.isRight then e.rightValue else throw new NoSuchElementException("Either.right.get on Left")
    def getOrElse[B1 >: B](or: => B1): B1 = e.getOrElse[B1](or)
    def foreach[U](f: B => U): Unit = e.foreach[U](f)
    def exists(p: B => Boolean): Boolean = e.exists(p)
    def forall(f: B => Boolean): Boolean = e.forall(f)
    def map[B1](f: B => B1): Either[A, B1] = e.map[B1](f)
    def flatMap[A1 >: A, B1](f: B => Either[A1, B1]): Either[A1, B1] = e.flatMap[A1, B1](f)
    def filterToOption[A1](p: B => Boolean): Option[Either[A1, B]] =
      Option.when(exists(p))(e.sameRight[A1])
    def filter[A1](p: B => Boolean): Option[Either[A1, B]] = filterToOption[A1](p)
    def toOption: Option[B] = e.toOption
    def toSeq: Seq[B] = e.toSeq
