// The small interfaces of java.lang.
package java.lang

trait Cloneable extends Any

trait Runnable:
  def run(): Unit

trait AutoCloseable:
  def close(): Unit

trait Comparable[T] extends Any:
  def compareTo(that: T): Int

trait CharSequence extends Any:
  def length(): Int
  def charAt(index: Int): Char
  def subSequence(start: Int, end: Int): CharSequence
  def isEmpty(): scala.Boolean = length() == 0

trait Appendable:
  def append(c: Char): Appendable
  def append(text: CharSequence): Appendable

abstract class Number extends java.io.Serializable:
  def intValue(): Int
  def longValue(): scala.Long
  def floatValue(): scala.Float
  def doubleValue(): scala.Double
  def byteValue(): scala.Byte = intValue().toByte
  def shortValue(): scala.Short = intValue().toShort

final class Void private ()

object Void:
  def TYPE: Class[Void] = classOf[Unit].asInstanceOf[Class[Void]]
