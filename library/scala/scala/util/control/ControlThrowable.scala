package scala.util.control

/** A jump rather than a failure. It has no stack trace, and `NonFatal` lets it pass. */
abstract class ControlThrowable(message: String) extends Throwable(message, null, false, false):
  def this() = this(null: String)

/** An exception that saves itself the cost of a stack trace. */
trait NoStackTrace extends Throwable:
  override def fillInStackTrace(): Throwable = this

/** Matches the exceptions that a program can reasonably go on after. */
object NonFatal:
  def apply(t: Throwable): Boolean = t match
    case _: VirtualMachineError | _: ThreadDeath | _: InterruptedException | _: LinkageError => false
    case _: ControlThrowable => false
    case _ => true

  def unapply(t: Throwable): Option[Throwable] = if apply(t) then Some(t) else None
