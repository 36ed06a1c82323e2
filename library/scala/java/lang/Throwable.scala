package java.lang

import riser.natives.Traces
import scala.Boolean

/** Anything that can be thrown. Making one records the stack as a few integers, which become frames only if somebody
  * asks for them.
  */
class Throwable(detailMessage: String, private var cause: Throwable, suppression: Boolean, writableTrace: Boolean)
    extends java.io.Serializable:
  private var backtrace: Array[Int] = null
  private var frames: Array[StackTraceElement] = null
  private var suppressed: Array[Throwable] = null
  if writableTrace then fillInStackTrace()

  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

  def getMessage(): String = detailMessage
  def getLocalizedMessage(): String = getMessage()
  def getCause(): Throwable = if cause eq Throwable.NoCause then null else cause

  def initCause(cause: Throwable): Throwable =
    if this.cause ne Throwable.NoCause then
      throw new IllegalStateException("Can't overwrite cause with " + (if cause == null then "a null" else cause), this)
    if cause eq this then throw new IllegalArgumentException("Self-causation not permitted", this)
    this.cause = cause
    this

  def fillInStackTrace(): Throwable =
    if writableTrace then
      backtrace = Traces.capture()
      frames = null
    this

  def getStackTrace(): Array[StackTraceElement] =
    if frames == null then frames = StackTraceElement.decode(backtrace)
    frames.clone()

  def setStackTrace(trace: Array[StackTraceElement]): Unit = if writableTrace then frames = trace.clone()

  final def addSuppressed(other: Throwable): Unit =
    if other eq this then throw new IllegalArgumentException("Self-suppression not permitted", other)
    if other == null then throw new NullPointerException("Cannot suppress a null exception.")
    if suppression then suppressed = getSuppressed().appended(other)

  final def getSuppressed(): Array[Throwable] =
    if suppressed == null then new Array[Throwable](0) else suppressed.clone()

  def printStackTrace(): Unit = printStackTrace(System.err)
  def printStackTrace(out: java.io.PrintStream): Unit = out.print(riser.text.TraceText.of(this))
  def printStackTrace(out: java.io.PrintWriter): Unit = out.print(riser.text.TraceText.of(this))

  override def toString(): String =
    val message = getLocalizedMessage()
    if message == null then getClass().getName() else getClass().getName().concat(": ").concat(message)

object Throwable:
  /** Stands for a cause that was never given, which unlike a null one may still be set. */
  private[java] val NoCause: Throwable = new Throwable(null, null, false, false)

  private[java] def messageOf(cause: Throwable): String = if cause == null then null else cause.toString()
