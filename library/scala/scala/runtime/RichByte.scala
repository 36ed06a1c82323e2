package scala.runtime

/** The methods that `Predef` adds to `Byte`. */
final class RichByte(val self: Byte) extends AnyVal, Ordered[Byte]:
  def compare(that: Byte): Int = java.lang.Byte.compare(self, that)
  override def toString(): String = java.lang.Byte.toString(self)
  def min(that: Byte): Byte = Math.min(self.toInt, that.toInt).toByte
  def max(that: Byte): Byte = Math.max(self.toInt, that.toInt).toByte
  def abs: Byte = Math.abs(self.toInt).toByte
  def signum: Int = java.lang.Long.signum(self.toLong)
  def sign: Byte = signum.toByte
  def isWhole: Boolean = true

  def isValidByte: Boolean = true
  def isValidShort: Boolean = self.toShort == self
  def isValidChar: Boolean = self.toChar == self
  def isValidInt: Boolean = self.toInt == self
  def byteValue: Byte = self
  def shortValue: Short = self.toShort
  def intValue: Int = self.toInt
  def longValue: Long = self.toLong
  def floatValue: Float = self.toFloat
  def doubleValue: Double = self.toDouble
