package scala.util.control

import scala.reflect.ClassTag
import scala.util.{Failure, Success, Try}

/** Exception handlers as values. */
object Exception:
  type Catcher[+T] = PartialFunction[Throwable, T]

  trait Described:
    protected val name: String
    private var description: String = ""
    def desc: String = description
    override def toString(): String = name + "(" + desc + ")"

    def withDesc(s: String): this.type =
      description = s
      this

  class Finally private[Exception] (body: => Unit) extends Described:
    protected val name: String = "Finally"
    def invoke(): Unit = body

    def and(other: => Unit): Finally = new Finally({
      body
      other
    })

  class Catch[+T](
      val pf: Catcher[T],
      val fin: Option[Finally] = None,
      val rethrow: Throwable => Boolean = thrown => shouldRethrow(thrown)
  ) extends Described:
    protected val name: String = "Catch"

    def apply[U >: T](body: => U): U =
      try body
      catch case thrown: Throwable if !rethrow(thrown) && pf.isDefinedAt(thrown) => pf(thrown)
      finally fin.foreach[Unit](_.invoke())

    def or[U >: T](other: Catcher[U]): Catch[U] = new Catch[U](pf.orElse[Throwable, U](other), fin, rethrow)
    def or[U >: T](other: Catch[U]): Catch[U] = or[U](other.pf)
    def withApply[U](f: Throwable => U): Catch[U] = new Catch[U](mkThrowableCatcher[U](pf.isDefinedAt, f), fin, rethrow)

    def andFinally(body: => Unit): Catch[T] =
      new Catch[T](pf, Some(fin.fold[Finally](new Finally(body))(_.and(body))), rethrow)

    def toOption: Catch[Option[T]] = withApply[Option[T]](_ => None)
    def toTry: Catch[Try[T]] = withApply[Try[T]](Failure[T](_))
    def toEither: Catch[Either[Throwable, T]] = withApply[Either[Throwable, T]](Left[Throwable, T](_))
    def opt[U >: T](body: => U): Option[U] = toOption.apply[Option[U]](Some[U](body))
    def withTry[U >: T](body: => U): Try[U] = toTry.apply[Try[U]](Success[U](body))
    def either[U >: T](body: => U): Either[Throwable, U] = toEither.apply[Either[Throwable, U]](Right(body))

  class By[T, R](f: T => R):
    def by(x: T): R = f(x)

  def shouldRethrow(thrown: Throwable): Boolean =
    thrown.isInstanceOf[ControlThrowable] || thrown.isInstanceOf[InterruptedException]

  def mkThrowableCatcher[T](isDef: Throwable => Boolean, f: Throwable => T): Catcher[T] =
    { case thrown if isDef(thrown) => f(thrown) }

  def mkCatcher[Ex <: Throwable, T](isDef: Ex => Boolean, f: Ex => T)(implicit tag: ClassTag[Ex]): Catcher[T] =
    mkThrowableCatcher[T](thrown => tag.unapply(thrown).exists(isDef), thrown => f(tag.unapply(thrown).get))

  implicit def throwableSubtypeToCatcher[Ex <: Throwable: ClassTag, T](pf: PartialFunction[Ex, T]): Catcher[T] =
    mkCatcher[Ex, T](pf.isDefinedAt, pf)

  private def when(test: Throwable => Boolean): Catcher[Nothing] =
    mkThrowableCatcher[Nothing](test, thrown => throw thrown)
  private def among(classes: Seq[Class[?]]): Catcher[Nothing] = when(thrown => classes.exists(_.isInstance(thrown)))

  def nothingCatcher: Catcher[Nothing] = when(_ => false)
  def allCatcher[T]: Catcher[T] = when(_ => true)
  def nonFatalCatcher[T]: Catcher[T] = when(thrown => NonFatal(thrown))
  def noCatch: Catch[Nothing] = new Catch[Nothing](nothingCatcher).withDesc("<nothing>")
  def allCatch[T]: Catch[T] = new Catch[T](allCatcher[T]).withDesc("<everything>")
  def nonFatalCatch[T]: Catch[T] = new Catch[T](nonFatalCatcher[T]).withDesc("<non-fatal>")

  def catching[T](catcher: Catcher[T]): Catch[T] = new Catch[T](catcher)
  def catchingPromiscuously[T](catcher: Catcher[T]): Catch[T] = new Catch[T](catcher, None, _ => false)
  def catchingPromiscuously[T](exceptions: Class[?]*): Catch[T] = catchingPromiscuously[T](among(exceptions))

  def catching[T](exceptions: Class[?]*): Catch[T] =
    new Catch[T](among(exceptions)).withDesc(exceptions.map[String](_.getName()).mkString(", "))

  /** Throws the innermost cause that is not wrapped in one of these classes. */
  def unwrapping[T](exceptions: Class[?]*): Catch[T] =
    def inner(thrown: Throwable): Throwable =
      if among(exceptions).isDefinedAt(thrown) && thrown.getCause() != null then inner(thrown.getCause()) else thrown
    catching[T](exceptions*).withApply[T](thrown => throw inner(thrown))

  def ignoring(exceptions: Class[?]*): Catch[Unit] = failAsValue[Unit](exceptions*)(())
  def failing[T](exceptions: Class[?]*): Catch[Option[T]] = failAsValue[Option[T]](exceptions*)(None)
  def failAsValue[T](exceptions: Class[?]*)(value: => T): Catch[T] = catching[T](exceptions*).withApply[T](_ => value)
  def ultimately[T](body: => Unit): Catch[T] = noCatch.andFinally(body)

  def handling[T](exceptions: Class[?]*): By[Throwable => T, Catch[T]] =
    new By[Throwable => T, Catch[T]](handler => catching[T](exceptions*).withApply[T](handler))
