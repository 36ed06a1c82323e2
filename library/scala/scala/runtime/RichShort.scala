package scala.runtime

/** The methods that `Predef` adds to `Short`. */
final class RichShort(val self: Short) extends AnyVal, Ordered[Short]:
  def compare(that: Short): Int = java.lang.Short.compare(self, that)
  override def toString(): String = java.lang.Short.toString(self)
  def min(that: Short): Short = Math.min(self.toInt, that.toInt).toShort
  def max(that: Short): Short = Math.max(self.toInt, that.toInt).toShort
  def abs: Short = Math.abs(self.toInt).toShort
  def signum: Int = java.lang.Long.signum(self.toLong)
  def sign: Short = signum.toShort
  def isWhole: Boolean = true

  def isValidByte: Boolean = self.toByte == self
  def isValidShort: Boolean = true
  def isValidChar: Boolean = self.toChar == self
  def isValidInt: Boolean = self.toInt == self
  def byteValue: Byte = self.toByte
  def shortValue: Short = self
  def intValue: Int = self.toInt
  def longValue: Long = self.toLong
  def floatValue: Float = self.toFloat
  def doubleValue: Double = self.toDouble
