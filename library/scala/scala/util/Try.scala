package scala.util

import riser.runtime.Unboxed
import scala.util.control.NonFatal

/** The result of a computation, or the exception that it threw. Fatal exceptions are never caught. */
sealed abstract class Try[+T] extends Product, Serializable:
  def isSuccess: Boolean
  def isFailure: Boolean = !isSuccess
  def get: T

  private def thrown: Throwable = this.asInstanceOf[Failure[T]].exception

  private def sameFailure[U]: Try[U] =
    if Unboxed.passesFor[Try[U]](this) then this.asInstanceOf[Try[U]] else new Failure[U](thrown)

  def getOrElse[U >: T](default: => U): U = if isSuccess then get else default
  def orElse[U >: T](default: => Try[U]): Try[U] = if isSuccess then this else Try.guard[U](default)
  def foreach[U](f: T => U): Unit = if isSuccess then f(get)
  def map[U](f: T => U): Try[U] = if isSuccess then Try[U](f(get)) else sameFailure[U]
  def flatMap[U](f: T => Try[U]): Try[U] = if isSuccess then Try.guard[U](f(get)) else sameFailure[U]
  def flatten[U](implicit ev: T <:< Try[U]): Try[U] = flatMap[U](ev)

  def transform[U](s: T => Try[U], f: Throwable => Try[U]): Try[U] =
    Try.guard[U](if isSuccess then s(get) else f(thrown))

  def filter(p: T => Boolean): Try[T] = flatMap[T](value => if p(value) then this else rejected)

  def collect[U](pf: PartialFunction[T, U]): Try[U] =
    flatMap[U](value => pf.lift(value).fold[Try[U]](rejected)(Success[U](_)))

  final def withFilter(p: T => Boolean): WithFilter = new WithFilter(p)

  private def rejected: Try[Nothing] =
    Failure[Nothing](new NoSuchElementException("Predicate does not hold for " + get))

  def recover[U >: T](pf: PartialFunction[Throwable, U]): Try[U] =
    if isSuccess then this else Try.guard[U](pf.lift(thrown).fold[Try[U]](this)(Success[U](_)))

  def recoverWith[U >: T](pf: PartialFunction[Throwable, Try[U]]): Try[U] =
    if isSuccess then this else Try.guard[U](pf.applyOrElse[Throwable, Try[U]](thrown, _ => this))

  def fold[U](fa: Throwable => U, fb: T => U): U =
    val result = map[U](fb)
    if result.isSuccess then result.get else fa(result.thrown)

  def failed: Try[Throwable] =
    if isSuccess then Failure[Throwable](new UnsupportedOperationException("Success.failed"))
    else Success[Throwable](thrown)

  def toOption: Option[T] = if isSuccess then Some[T](get) else None
  def toEither: Either[Throwable, T] = if isSuccess then Right[Throwable, T](get) else Left[Throwable, T](thrown)

  final class WithFilter(p: T => Boolean):
    def map[U](f: T => U): Try[U] = filter(p).map[U](f)
    def flatMap[U](f: T => Try[U]): Try[U] = filter(p).flatMap[U](f)
    def foreach[U](f: T => U): Unit = filter(p).foreach[U](f)
    def withFilter(q: T => Boolean): WithFilter = new WithFilter(x => p(x) && q(x))

object Try:
  def apply[T](r: => T): Try[T] =
    try new Success[T](r)
    catch case e: Throwable if NonFatal(e) => new Failure[T](e)

  private def guard[T](attempt: => Try[T]): Try[T] =
    try attempt
    catch case e: Throwable if NonFatal(e) => new Failure[T](e)

final case class Success[+T](value: T) extends Try[T]:
  def isSuccess: Boolean = true
  def get: T = value

final case class Failure[+T](exception: Throwable) extends Try[T]:
  def isSuccess: Boolean = false
  def get: T = throw exception
