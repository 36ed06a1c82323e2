// The exceptions of java.util.
package java.util

class NoSuchElementException(message: String, cause: Throwable) extends RuntimeException(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class InputMismatchException(message: String) extends NoSuchElementException(message):
  def this() = this(null: String)

class ConcurrentModificationException(message: String, cause: Throwable) extends RuntimeException(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class EmptyStackException extends RuntimeException()
