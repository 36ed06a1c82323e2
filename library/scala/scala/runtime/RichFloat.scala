package scala.runtime

/** The methods that `Predef` adds to `Float`. */
final class RichFloat(val self: Float) extends AnyVal, Ordered[Float]:
  def compare(that: Float): Int = java.lang.Float.compare(self, that)
  override def toString(): String = java.lang.Float.toString(self)
  def min(that: Float): Float = Math.min(self, that)
  def max(that: Float): Float = Math.max(self, that)
  def abs: Float = Math.abs(self)
  def sign: Float = Math.signum(self)
  def signum: Int = sign.toInt

  def isValidByte: Boolean = self.toByte == self
  def isValidShort: Boolean = self.toShort == self
  def isValidChar: Boolean = self.toChar == self
  def isValidInt: Boolean = self.toInt.toDouble == self.toDouble
  def byteValue: Byte = self.toByte
  def shortValue: Short = self.toShort
  def intValue: Int = self.toInt
  def longValue: Long = self.toLong
  def floatValue: Float = self
  def doubleValue: Double = self.toDouble

  def isNaN: Boolean = self != self
  def isFinite: Boolean = java.lang.Float.isFinite(self)
  def isInfinity: Boolean = java.lang.Float.isInfinite(self)
  def isPosInfinity: Boolean = self > Float.MaxValue
  def isNegInfinity: Boolean = self < Float.MinValue
  def isWhole: Boolean = isFinite && floor == self

  def round: Int = Math.round(self)
  def ceil: Float = Math.ceil(self.toDouble).toFloat
  def floor: Float = Math.floor(self.toDouble).toFloat
  def toRadians: Float = Math.toRadians(self.toDouble).toFloat
  def toDegrees: Float = Math.toDegrees(self.toDouble).toFloat
