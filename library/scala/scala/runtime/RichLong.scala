package scala.runtime

import scala.collection.immutable.NumericRange

/** The methods that `Predef` adds to `Long`. */
final class RichLong(val self: Long) extends AnyVal, Ordered[Long]:
  def compare(that: Long): Int = java.lang.Long.compare(self, that)
  override def toString(): String = java.lang.Long.toString(self)
  def min(that: Long): Long = Math.min(self, that)
  def max(that: Long): Long = Math.max(self, that)
  def abs: Long = Math.abs(self)
  def signum: Int = java.lang.Long.signum(self)
  def sign: Long = signum.toLong
  def isWhole: Boolean = true

  def isValidByte: Boolean = self.toByte == self
  def isValidShort: Boolean = self.toShort == self
  def isValidChar: Boolean = self.toChar == self
  def isValidInt: Boolean = self.toInt == self
  def byteValue: Byte = self.toByte
  def shortValue: Short = self.toShort
  def intValue: Int = self.toInt
  def longValue: Long = self
  def floatValue: Float = self.toFloat
  def doubleValue: Double = self.toDouble
  def isValidLong: Boolean = true
  def round: Long = self

  def toBinaryString: String = java.lang.Long.toBinaryString(self)
  def toOctalString: String = java.lang.Long.toOctalString(self)
  def toHexString: String = java.lang.Long.toHexString(self)

  def until(end: Long): NumericRange.Exclusive[Long] = until(end, 1L)
  def until(end: Long, step: Long): NumericRange.Exclusive[Long] = NumericRange[Long](self, end, step)
  def to(end: Long): NumericRange.Inclusive[Long] = to(end, 1L)
  def to(end: Long, step: Long): NumericRange.Inclusive[Long] = NumericRange.inclusive[Long](self, end, step)
