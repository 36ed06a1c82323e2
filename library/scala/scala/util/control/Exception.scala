package scala.util.control

import scala.util.{Failure, Success, Try}

/** Exception handlers as values. */
object Exception:
  type Catcher[+T] = PartialFunction[Throwable, T]

  class Catch[+T] private[Exception] (val pf: Catcher[T], cleanUp: () => Unit):
    def apply[U >: T](body: => U): U =
      try body
      catch case thrown: Throwable if !shouldRethrow(thrown) && pf.isDefinedAt(thrown) => pf(thrown)
      finally cleanUp()

    def or[U >: T](other: Catcher[U]): Catch[U] = new Catch[U](pf.orElse[Throwable, U](other), cleanUp)
    def or[U >: T](other: Catch[U]): Catch[U] = or[U](other.pf)
    def withApply[U](f: Throwable => U): Catch[U] =
      new Catch[U]({ case thrown if pf.isDefinedAt(thrown) => f(thrown) }, cleanUp)
    def opt[U >: T](body: => U): Option[U] = withApply[Option[U]](_ => None).apply[Option[U]](Some[U](body))
    def withTry[U >: T](body: => U): Try[U] = withApply[Try[U]](Failure[U](_)).apply[Try[U]](Success[U](body))

    def either[U >: T](body: => U): Either[Throwable, U] =
      withApply[Either[Throwable, U]](Left[Throwable, U](_)).apply[Either[Throwable, U]](Right[Throwable, U](body))

    def andFinally(body: => Unit): Catch[T] =
      def both(): Unit =
        body
        cleanUp()
      new Catch[T](pf, () => both())

  class By[T, R](f: T => R):
    def by(x: T): R = f(x)

  def shouldRethrow(thrown: Throwable): Boolean =
    thrown.isInstanceOf[ControlThrowable] || thrown.isInstanceOf[InterruptedException]

  private def when(test: Throwable => Boolean): Catch[Nothing] =
    catching[Nothing] { case thrown if test(thrown) => throw thrown }

  def noCatch: Catch[Nothing] = when(_ => false)
  def allCatch[T]: Catch[T] = when(_ => true)
  def nonFatalCatch[T]: Catch[T] = when(thrown => NonFatal(thrown))
  def catching[T](catcher: Catcher[T]): Catch[T] = new Catch[T](catcher, () => ())
  def catching[T](exceptions: Class[?]*): Catch[T] = when(thrown => exceptions.exists(_.isInstance(thrown)))
  def ignoring(exceptions: Class[?]*): Catch[Unit] = failAsValue[Unit](exceptions*)(())
  def failing[T](exceptions: Class[?]*): Catch[Option[T]] = failAsValue[Option[T]](exceptions*)(None)
  def failAsValue[T](exceptions: Class[?]*)(value: => T): Catch[T] = catching[T](exceptions*).withApply[T](_ => value)
  def ultimately[T](body: => Unit): Catch[T] = noCatch.andFinally(body)

  def handling[T](exceptions: Class[?]*): By[Throwable => T, Catch[T]] =
    new By[Throwable => T, Catch[T]](handler => catching[T](exceptions*).withApply[T](handler))
