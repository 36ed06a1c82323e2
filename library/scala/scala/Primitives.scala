// The companions of the primitive classes, which are themselves part of the language.
package scala

object Byte:
  final val MinValue: Byte = -128
  final val MaxValue: Byte = 127
  def box(value: Byte): java.lang.Byte = java.lang.Byte.valueOf(value)
  def unbox(value: Object): Byte = value.asInstanceOf[Byte]
  override def toString(): String = "object scala.Byte"
  implicit def byte2short(x: Byte): Short = x.toShort
  implicit def byte2int(x: Byte): Int = x.toInt
  implicit def byte2long(x: Byte): Long = x.toLong
  implicit def byte2float(x: Byte): Float = x.toFloat
  implicit def byte2double(x: Byte): Double = x.toDouble

object Short:
  final val MinValue: Short = -32768
  final val MaxValue: Short = 32767
  def box(value: Short): java.lang.Short = java.lang.Short.valueOf(value)
  def unbox(value: Object): Short = value.asInstanceOf[Short]
  override def toString(): String = "object scala.Short"
  implicit def short2int(x: Short): Int = x.toInt
  implicit def short2long(x: Short): Long = x.toLong
  implicit def short2float(x: Short): Float = x.toFloat
  implicit def short2double(x: Short): Double = x.toDouble

object Char:
  final val MinValue = '\u0000'
  final val MaxValue = '\uffff'
  def box(value: Char): java.lang.Character = java.lang.Character.valueOf(value)
  def unbox(value: Object): Char = value.asInstanceOf[Char]
  override def toString(): String = "object scala.Char"
  implicit def char2int(x: Char): Int = x.toInt
  implicit def char2long(x: Char): Long = x.toLong
  implicit def char2float(x: Char): Float = x.toFloat
  implicit def char2double(x: Char): Double = x.toDouble

object Int:
  final val MinValue = -2147483648
  final val MaxValue = 2147483647
  def box(value: Int): java.lang.Integer = java.lang.Integer.valueOf(value)
  def unbox(value: Object): Int = value.asInstanceOf[Int]
  override def toString(): String = "object scala.Int"
  implicit def int2long(x: Int): Long = x.toLong
  implicit def int2float(x: Int): Float = x.toFloat
  implicit def int2double(x: Int): Double = x.toDouble

object Long:
  final val MinValue = -9223372036854775808L
  final val MaxValue = 9223372036854775807L
  def box(value: Long): java.lang.Long = java.lang.Long.valueOf(value)
  def unbox(value: Object): Long = value.asInstanceOf[Long]
  override def toString(): String = "object scala.Long"
  implicit def long2float(x: Long): Float = x.toFloat
  implicit def long2double(x: Long): Double = x.toDouble

object Float:
  final val MinPositiveValue = 1.4e-45f
  final val MinValue = -3.4028235e38f
  final val MaxValue = 3.4028235e38f
  final val PositiveInfinity: Float = java.lang.Float.POSITIVE_INFINITY
  final val NegativeInfinity: Float = java.lang.Float.NEGATIVE_INFINITY
  final val NaN: Float = java.lang.Float.NaN
  def box(value: Float): java.lang.Float = java.lang.Float.valueOf(value)
  def unbox(value: Object): Float = value.asInstanceOf[Float]
  override def toString(): String = "object scala.Float"
  implicit def float2double(x: Float): Double = x.toDouble

object Double:
  final val MinPositiveValue = 4.9e-324
  final val MinValue = -1.7976931348623157e308
  final val MaxValue = 1.7976931348623157e308
  final val PositiveInfinity: Double = java.lang.Double.POSITIVE_INFINITY
  final val NegativeInfinity: Double = java.lang.Double.NEGATIVE_INFINITY
  final val NaN: Double = java.lang.Double.NaN
  def box(value: Double): java.lang.Double = java.lang.Double.valueOf(value)
  def unbox(value: Object): Double = value.asInstanceOf[Double]
  override def toString(): String = "object scala.Double"

object Boolean:
  def box(value: Boolean): java.lang.Boolean = java.lang.Boolean.valueOf(value)
  def unbox(value: Object): Boolean = value.asInstanceOf[Boolean]
  override def toString(): String = "object scala.Boolean"
