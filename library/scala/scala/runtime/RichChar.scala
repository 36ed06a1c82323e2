package scala.runtime

import scala.collection.immutable.NumericRange

/** The methods that `Predef` adds to `Char`. */
final class RichChar(val self: Char) extends AnyVal, Ordered[Char]:
  def compare(that: Char): Int = java.lang.Character.compare(self, that)
  override def toString(): String = java.lang.Character.toString(self)
  def min(that: Char): Char = Math.min(self.toInt, that.toInt).toChar
  def max(that: Char): Char = Math.max(self.toInt, that.toInt).toChar
  def abs: Char = Math.abs(self.toInt).toChar
  def signum: Int = java.lang.Long.signum(self.toLong)
  def sign: Char = signum.toChar
  def isWhole: Boolean = true

  def isValidByte: Boolean = self.toByte == self
  def isValidShort: Boolean = self.toShort == self
  def isValidChar: Boolean = true
  def isValidInt: Boolean = self.toInt == self
  def byteValue: Byte = self.toByte
  def shortValue: Short = self.toShort
  def intValue: Int = self.toInt
  def longValue: Long = self.toLong
  def floatValue: Float = self.toFloat
  def doubleValue: Double = self.toDouble

  def asDigit: Int = Character.digit(self, Character.MAX_RADIX)
  def isControl: Boolean = Character.isISOControl(self)
  def isLower: Boolean = Character.isLowerCase(self)
  def isUpper: Boolean = Character.isUpperCase(self)
  def isDigit: Boolean = Character.isDigit(self)
  def isLetter: Boolean = Character.isLetter(self)
  def isLetterOrDigit: Boolean = Character.isLetterOrDigit(self)
  def isWhitespace: Boolean = Character.isWhitespace(self)
  def isSpaceChar: Boolean = Character.isSpaceChar(self)
  def isHighSurrogate: Boolean = Character.isHighSurrogate(self)
  def isLowSurrogate: Boolean = Character.isLowSurrogate(self)
  def isSurrogate: Boolean = Character.isSurrogate(self)
  def isUnicodeIdentifierStart: Boolean = Character.isUnicodeIdentifierStart(self)
  def isUnicodeIdentifierPart: Boolean = Character.isUnicodeIdentifierPart(self)
  def isIdentifierIgnorable: Boolean = Character.isIdentifierIgnorable(self)
  def isTitleCase: Boolean = Character.isTitleCase(self)
  def isMirrored: Boolean = Character.isMirrored(self)
  def toLower: Char = Character.toLowerCase(self)
  def toUpper: Char = Character.toUpperCase(self)
  def toTitleCase: Char = Character.toTitleCase(self)
  def getType: Int = Character.getType(self)
  def getNumericValue: Int = Character.getNumericValue(self)
  def reverseBytes: Char = Character.reverseBytes(self)

  def until(end: Char): NumericRange.Exclusive[Char] = until(end, '\u0001')
  def until(end: Char, step: Char): NumericRange.Exclusive[Char] = NumericRange[Char](self, end, step)
  def to(end: Char): NumericRange.Inclusive[Char] = to(end, '\u0001')
  def to(end: Char, step: Char): NumericRange.Inclusive[Char] = NumericRange.inclusive[Char](self, end, step)
