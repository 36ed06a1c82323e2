// The errors of java.lang: failures that a program is not expected to catch.
package java.lang

class Error(message: String, cause: Throwable, suppression: scala.Boolean, writableTrace: scala.Boolean)
    extends Throwable(message, cause, suppression, writableTrace):
  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class VirtualMachineError(message: String, cause: Throwable) extends Error(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class InternalError(message: String, cause: Throwable) extends VirtualMachineError(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class OutOfMemoryError(message: String) extends VirtualMachineError(message):
  def this() = this(null: String)

class StackOverflowError(message: String) extends VirtualMachineError(message):
  def this() = this(null: String)

class UnknownError(message: String) extends VirtualMachineError(message):
  def this() = this(null: String)

class LinkageError(message: String, cause: Throwable) extends Error(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class NoClassDefFoundError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class VerifyError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class UnsatisfiedLinkError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class IncompatibleClassChangeError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class AbstractMethodError(message: String) extends IncompatibleClassChangeError(message):
  def this() = this(null: String)

class IllegalAccessError(message: String) extends IncompatibleClassChangeError(message):
  def this() = this(null: String)

class NoSuchFieldError(message: String) extends IncompatibleClassChangeError(message):
  def this() = this(null: String)

class NoSuchMethodError(message: String) extends IncompatibleClassChangeError(message):
  def this() = this(null: String)

class ThreadDeath extends Error()

class ExceptionInInitializerError private (message: String, thrown: Throwable) extends LinkageError(message, thrown):
  def this() = this(null, null)
  def this(message: String) = this(message, null)
  def this(thrown: Throwable) = this(null, thrown)
  def getException(): Throwable = getCause()

class AssertionError(message: String, cause: Throwable) extends Error(message, cause):
  def this() = this(null, Throwable.NoCause)

  def this(detail: Any) =
    this(String.valueOf(detail), Throwable.NoCause)
    detail match
      case cause: Throwable => initCause(cause)
      case _ => ()

class BootstrapMethodError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class ClassFormatError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class ClassCircularityError(message: String) extends LinkageError(message):
  def this() = this(null: String)

class InstantiationError(message: String) extends IncompatibleClassChangeError(message):
  def this() = this(null: String)
