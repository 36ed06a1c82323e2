// The exceptions of java.lang.
package java.lang

class Exception(message: String, cause: Throwable, suppression: scala.Boolean, writableTrace: scala.Boolean)
    extends Throwable(message, cause, suppression, writableTrace):
  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class RuntimeException(message: String, cause: Throwable, suppression: scala.Boolean, writableTrace: scala.Boolean)
    extends Exception(message, cause, suppression, writableTrace):
  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class ArithmeticException(message: String) extends RuntimeException(message):
  def this() = this(null: String)

class ArrayStoreException(message: String) extends RuntimeException(message):
  def this() = this(null: String)

class ClassCastException(message: String) extends RuntimeException(message):
  def this() = this(null: String)

class IllegalArgumentException(message: String, cause: Throwable) extends RuntimeException(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class NumberFormatException(message: String) extends IllegalArgumentException(message):
  def this() = this(null: String)

class IllegalStateException(message: String, cause: Throwable) extends RuntimeException(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class IllegalMonitorStateException(message: String) extends RuntimeException(message):
  def this() = this(null: String)

class IndexOutOfBoundsException(message: String) extends RuntimeException(message):
  def this() = this(null: String)
  def this(index: Int) = this("Index out of range: " + index)

class ArrayIndexOutOfBoundsException(message: String) extends IndexOutOfBoundsException(message):
  def this() = this(null: String)
  def this(index: Int) = this("Array index out of range: " + index)

class StringIndexOutOfBoundsException(message: String) extends IndexOutOfBoundsException(message):
  def this() = this(null: String)
  def this(index: Int) = this("String index out of range: " + index)

class NegativeArraySizeException(message: String) extends RuntimeException(message):
  def this() = this(null: String)

class NullPointerException(message: String) extends RuntimeException(message):
  def this() = this(null: String)

class SecurityException(message: String, cause: Throwable) extends RuntimeException(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class UnsupportedOperationException(message: String, cause: Throwable) extends RuntimeException(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class CloneNotSupportedException(message: String) extends Exception(message):
  def this() = this(null: String)

class InterruptedException(message: String) extends Exception(message):
  def this() = this(null: String)

class ReflectiveOperationException(message: String, cause: Throwable) extends Exception(message, cause):
  def this() = this(null, Throwable.NoCause)
  def this(message: String) = this(message, Throwable.NoCause)
  def this(cause: Throwable) = this(Throwable.messageOf(cause), cause)

class ClassNotFoundException(message: String) extends ReflectiveOperationException(message):
  def this() = this(null: String)

class IllegalAccessException(message: String) extends ReflectiveOperationException(message):
  def this() = this(null: String)

class InstantiationException(message: String) extends ReflectiveOperationException(message):
  def this() = this(null: String)

class NoSuchFieldException(message: String) extends ReflectiveOperationException(message):
  def this() = this(null: String)

class NoSuchMethodException(message: String) extends ReflectiveOperationException(message):
  def this() = this(null: String)
