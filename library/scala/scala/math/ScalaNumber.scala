package scala.math

/** A number that decides for itself whether it equals a primitive. */
abstract class ScalaNumber extends Number:
  def isWhole: Boolean
  def underlying: Any

/** The conversions that the primitives have, for other numbers. */
trait ScalaNumericConversions extends ScalaNumber:
  def toByte: Byte = intValue().toByte
  def toShort: Short = intValue().toShort
  def toChar: Char = intValue().toChar
  def toInt: Int = intValue()
  def toLong: Long = longValue()
  def toFloat: Float = floatValue()
  def toDouble: Double = doubleValue()

  def isValidLong: Boolean
  def isValidInt: Boolean = isValidLong && toLong == toInt
  def isValidChar: Boolean = isValidLong && toLong == toChar
  def isValidShort: Boolean = isValidLong && toLong == toShort
  def isValidByte: Boolean = isValidLong && toLong == toByte

  /** Whether `that` is a primitive whole number of the same value. */
  protected def equalsWhole(that: Any): Boolean = that match
    case _: Int | _: Long | _: Char | _: Short | _: Byte => isValidLong && that == toLong
    case _ => false
