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

  def chars(): java.util.stream.IntStream = new java.util.stream.IntStream(toString().iterator.map[Int](_.toInt))

  def codePoints(): java.util.stream.IntStream =
    val text = toString()
    val starts = Iterator.iterate[Int](0)(at => at + Character.charCount(text.codePointAt(at)))
    new java.util.stream.IntStream(starts.takeWhile(_ < text.length()).map[Int](at => text.codePointAt(at)))

  def getChars(start: Int, end: Int, target: Array[Char], at: Int): Unit = toString().getChars(start, end, target, at)

object CharSequence:
  def compare(a: CharSequence, b: CharSequence): Int = a.toString().compareTo(b.toString())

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
