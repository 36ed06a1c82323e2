package scala.runtime

/** The methods that `Predef` adds to `Double`. */
final class RichDouble(val self: Double) extends AnyVal, Ordered[Double]:
  def compare(that: Double): Int = java.lang.Double.compare(self, that)
  override def toString(): String = java.lang.Double.toString(self)
  def min(that: Double): Double = Math.min(self, that)
  def max(that: Double): Double = Math.max(self, that)
  def abs: Double = Math.abs(self)
  def sign: Double = Math.signum(self)
  def signum: Int = sign.toInt

  def isValidByte: Boolean = self.toByte == self
  def isValidShort: Boolean = self.toShort == self
  def isValidChar: Boolean = self.toChar == self
  def isValidInt: Boolean = self.toInt == self
  def byteValue: Byte = self.toByte
  def shortValue: Short = self.toShort
  def intValue: Int = self.toInt
  def longValue: Long = self.toLong
  def floatValue: Float = self.toFloat
  def doubleValue: Double = self

  def isNaN: Boolean = self != self
  def isFinite: Boolean = java.lang.Double.isFinite(self)
  def isInfinity: Boolean = java.lang.Double.isInfinite(self)
  def isPosInfinity: Boolean = self > Double.MaxValue
  def isNegInfinity: Boolean = self < Double.MinValue
  def isWhole: Boolean = isFinite && floor == self

  def round: Long = Math.round(self)
  def ceil: Double = Math.ceil(self)
  def floor: Double = Math.floor(self)
  def toRadians: Double = Math.toRadians(self)
  def toDegrees: Double = Math.toDegrees(self)
