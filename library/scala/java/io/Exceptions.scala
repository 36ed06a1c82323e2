// The exceptions of java.io.
package java.io

class IOException(message: String, cause: Throwable) extends Exception(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class EOFException(message: String) extends IOException(message):
  def this() = this(null: String)

class FileNotFoundException(message: String) extends IOException(message):
  def this() = this(null: String)

class UnsupportedEncodingException(message: String) extends IOException(message):
  def this() = this(null: String)

class UncheckedIOException(message: String, cause: IOException) extends RuntimeException(message, cause):
  def this(cause: IOException) = this(Throwable.messageOf(cause), cause)
  override def getCause(): IOException = cause

class InterruptedIOException(message: String) extends IOException(message):
  def this() = this(null: String)

class NotSerializableException(message: String) extends IOException(message):
  def this() = this(null: String)
