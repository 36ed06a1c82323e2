package java.lang

import riser.natives.Traces

/** One frame of a stack trace. */
final class StackTraceElement(className: String, methodName: String, fileName: String, line: Int)
    extends java.io.Serializable:
  def getClassName(): String = className
  def getMethodName(): String = methodName
  def getFileName(): String = fileName
  def getLineNumber(): Int = line
  def isNativeMethod(): scala.Boolean = line == StackTraceElement.NativeLine

  override def equals(that: Any): scala.Boolean = that match
    case that: StackTraceElement =>
      line == that.getLineNumber() && className == that.getClassName() && methodName == that.getMethodName() &&
      fileName == that.getFileName()
    case _ => false

  override def hashCode(): Int = toString().hashCode()

  override def toString(): String =
    val place =
      if isNativeMethod() then "Native Method"
      else if fileName == null then "Unknown Source"
      else if line < 0 then fileName
      else fileName + ":" + line
    className + "." + methodName + "(" + place + ")"

object StackTraceElement:
  private final val NativeLine = -2

  /** The frames that `Traces.capture` recorded, without those that were building the exception. */
  private[lang] def decode(backtrace: Array[Int]): Array[StackTraceElement] =
    val fields = if backtrace == null then new Array[String](0) else Traces.describe(backtrace)
    val frames = new Array[StackTraceElement](fields.length / 4)
    var i = 0
    while i < frames.length do
      val at = i * 4
      frames(i) = new StackTraceElement(fields(at), fields(at + 1), fields(at + 2), Integer.parseInt(fields(at + 3)))
      i += 1
    frames
