package scala.runtime

/** The methods that `Predef` adds to `Int`. */
final class RichInt(val self: Int) extends AnyVal, Ordered[Int]:
  def compare(that: Int): Int = java.lang.Integer.compare(self, that)
  override def toString(): String = java.lang.Integer.toString(self)
  def min(that: Int): Int = Math.min(self, that)
  def max(that: Int): Int = Math.max(self, that)
  def abs: Int = Math.abs(self)
  def signum: Int = java.lang.Long.signum(self.toLong)
  def sign: Int = signum
  def isWhole: Boolean = true

  def isValidByte: Boolean = self.toByte == self
  def isValidShort: Boolean = self.toShort == self
  def isValidChar: Boolean = self.toChar == self
  def isValidInt: Boolean = true
  def byteValue: Byte = self.toByte
  def shortValue: Short = self.toShort
  def intValue: Int = self
  def longValue: Long = self.toLong
  def floatValue: Float = self.toFloat
  def doubleValue: Double = self.toDouble
  def isValidLong: Boolean = true
  def round: Int = self

  def toBinaryString: String = java.lang.Integer.toBinaryString(self)
  def toOctalString: String = java.lang.Integer.toOctalString(self)
  def toHexString: String = java.lang.Integer.toHexString(self)

  def until(end: Int): Range = Range(self, end)
  def until(end: Int, step: Int): Range = Range(self, end, step)
  def to(end: Int): Range.Inclusive = Range.inclusive(self, end)
  def to(end: Int, step: Int): Range.Inclusive = Range.inclusive(self, end, step)
