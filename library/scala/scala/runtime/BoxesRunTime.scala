package scala.runtime

import scala.math.ScalaNumber

/** `==` on values whose types are known only at run time. */
object BoxesRunTime:
  def equals(a: Any, b: Any): Boolean = a match
    case null => b == null
    case a: Int => equalsWhole(a.toLong, a, b)
    case a: Long => equalsWhole(a, a, b)
    case a: Char => equalsWhole(a.toLong, a, b)
    case a: Short => equalsWhole(a.toLong, a, b)
    case a: Byte => equalsWhole(a.toLong, a, b)
    case a: Double => equalsDouble(a, b)
    case a: Float => equalsFloat(a, b)
    case a: Number if b.isInstanceOf[ScalaNumber] && !a.isInstanceOf[ScalaNumber] => b.equals(a)
    case _ => (a.asInstanceOf[AnyRef] eq b.asInstanceOf[AnyRef]) || a.equals(b)

  private def equalsWhole[T](value: Long, original: T, b: Any): Boolean = b match
    case b: Int => value == b.toLong
    case b: Long => value == b
    case b: Char => value == b.toLong
    case b: Short => value == b.toLong
    case b: Byte => value == b.toLong
    case b: Double => value.toDouble == b
    case b: Float => value.toFloat == b
    case b: ScalaNumber => b.equals(original)
    case _ => false

  private def equalsFloat(value: Float, b: Any): Boolean = b match
    case b: Int => value == b.toFloat
    case b: Long => value == b.toFloat
    case b: ScalaNumber => b.equals(value)
    case _ => equalsDouble(value.toDouble, b)

  private def equalsDouble(value: Double, b: Any): Boolean = b match
    case b: Double => value == b
    case b: Float => value == b.toDouble
    case b: Int => value == b.toDouble
    case b: Long => value == b.toDouble
    case b: Char => value == b.toDouble
    case b: Short => value == b.toDouble
    case b: Byte => value == b.toDouble
    case b: ScalaNumber => b.equals(value)
    case _ => false

  def boxToBoolean(value: Boolean): java.lang.Boolean = Boolean.box(value)
  def unboxToBoolean(box: Any): Boolean = box.asInstanceOf[Boolean]
  def boxToByte(value: Byte): java.lang.Byte = Byte.box(value)
  def unboxToByte(box: Any): Byte = box.asInstanceOf[Byte]
  def boxToShort(value: Short): java.lang.Short = Short.box(value)
  def unboxToShort(box: Any): Short = box.asInstanceOf[Short]
  def boxToLong(value: Long): java.lang.Long = Long.box(value)
  def unboxToLong(box: Any): Long = box.asInstanceOf[Long]
  def boxToFloat(value: Float): java.lang.Float = Float.box(value)
  def unboxToFloat(box: Any): Float = box.asInstanceOf[Float]
  def boxToDouble(value: Double): java.lang.Double = Double.box(value)
  def unboxToDouble(box: Any): Double = box.asInstanceOf[Double]
  def boxToCharacter(value: Char): java.lang.Character = Char.box(value)
  def unboxToChar(box: Any): Char = box.asInstanceOf[Char]
  def boxToInteger(value: Int): java.lang.Integer = Int.box(value)
  def unboxToInt(box: Any): Int = box.asInstanceOf[Int]
