package riser.runtime

import riser.runtime.Unboxed.{cast, isReference}
import scala.runtime.{BoxesRunTime, Statics}

/** The operations that every value has, for generic code. Each gives what the JVM gives for the value's box. Their
  * type tests fold in each instantiation, so what is left for a primitive is one line, and makes no box.
  */
object Values:
  /** `a == b`. */
  def equal[A, B](a: A, b: B): Boolean =
    if isReference[A] then
      val left = cast[AnyRef](a)
      if left eq null then b == null
      else if left.isInstanceOf[Number] || left.isInstanceOf[Character] then BoxesRunTime.equals(left, b)
      else (left eq cast[AnyRef](b)) || left.equals(b)
    else
      a match
        case x: Int => if b.isInstanceOf[Int] then x == cast[Int](b) else equalsWhole[A, B](x.toLong, a, b)
        case x: Long => equalsWhole[A, B](x, a, b)
        case x: Char => equalsWhole[A, B](x.toLong, a, b)
        case x: Short => equalsWhole[A, B](x.toLong, a, b)
        case x: Byte => equalsWhole[A, B](x.toLong, a, b)
        case x: Double => equalsDouble[A, B](x, a, b)
        case x: Float =>
          b match
            case y: Int => x == y.toFloat
            case y: Long => x == y.toFloat
            case _ => equalsDouble[A, B](x.toDouble, a, b)
        case _ => identical[A, B](a, b)

  /** `a == b`, where the two are known to be stored alike. */
  def equalAlike[A, B](a: A, b: B): Boolean =
    if isReference[A] then
      val left = cast[AnyRef](a)
      val right = cast[AnyRef](b)
      if left eq null then right eq null
      else if left.isInstanceOf[Number] || left.isInstanceOf[Character] then BoxesRunTime.equals(left, right)
      else (left eq right) || left.equals(right)
    else
      a match
        case x: Int => x == cast[Int](b)
        case x: Long => x == cast[Long](b)
        case x: Double => x == cast[Double](b)
        case x: Float => x == cast[Float](b)
        case x: Char => x == cast[Char](b)
        case _ => identical[A, B](a, b)

  private def equalsWhole[A, B](value: Long, a: A, b: B): Boolean = b match
    case y: Int => value == y.toLong
    case y: Long => value == y
    case y: Char => value == y.toLong
    case y: Short => value == y.toLong
    case y: Byte => value == y.toLong
    case y: Double => value.toDouble == y
    case y: Float => value.toFloat == y
    case _ => b.isInstanceOf[Number] && BoxesRunTime.equals(a, b)

  private def equalsDouble[A, B](value: Double, a: A, b: B): Boolean = b match
    case y: Double => value == y
    case y: Float => value == y.toDouble
    case y: Int => value == y.toDouble
    case y: Long => value == y.toDouble
    case y: Char => value == y.toDouble
    case y: Short => value == y.toDouble
    case y: Byte => value == y.toDouble
    case _ => b.isInstanceOf[Number] && BoxesRunTime.equals(a, b)

  /** `a.equals(b)`, under which numbers of different types differ, and NaN is itself. */
  def identical[A, B](a: A, b: B): Boolean =
    if isReference[A] then cast[AnyRef](a).equals(b)
    else
      a match
        case x: Int => b.isInstanceOf[Int] && x == cast[Int](b)
        case x: Long => b.isInstanceOf[Long] && x == cast[Long](b)
        case x: Char => b.isInstanceOf[Char] && x == cast[Char](b)
        case x: Short => b.isInstanceOf[Short] && x == cast[Short](b)
        case x: Byte => b.isInstanceOf[Byte] && x == cast[Byte](b)
        case x: Boolean => b.isInstanceOf[Boolean] && x == cast[Boolean](b)
        case x: Double => b.isInstanceOf[Double] && java.lang.Double.compare(x, cast[Double](b)) == 0
        case x: Float => b.isInstanceOf[Float] && java.lang.Float.compare(x, cast[Float](b)) == 0
        case _ => b.isInstanceOf[Unit]

  /** `value.##`. */
  def hash[T](value: T): Int =
    if isReference[T] then
      val reference = cast[AnyRef](value)
      if reference eq null then 0
      else if reference.isInstanceOf[Number] then Statics.anyHash(reference)
      else reference.hashCode()
    else
      value match
        case x: Int => x
        case x: Long => Statics.longHash(x)
        case x: Double => Statics.doubleHash(x)
        case x: Float => Statics.floatHash(x)
        case x: Char => x.toInt
        case _ => code[T](value)

  /** `value.hashCode`. */
  def code[T](value: T): Int =
    if isReference[T] then cast[AnyRef](value).hashCode()
    else
      value match
        case x: Int => x
        case x: Long => longCode(x)
        case x: Double => doubleCode(x)
        case x: Float => floatCode(x)
        case x: Char => x.toInt
        case x: Short => x.toInt
        case x: Byte => x.toInt
        case x: Boolean => booleanCode(x)
        case _ => 0

  def longHash(value: Long): Int = Statics.longHash(value)
  def floatHash(value: Float): Int = Statics.floatHash(value)
  def doubleHash(value: Double): Int = Statics.doubleHash(value)

  def booleanCode(value: Boolean): Int = java.lang.Boolean.hashCode(value)
  def longCode(value: Long): Int = java.lang.Long.hashCode(value)
  def floatCode(value: Float): Int = java.lang.Float.hashCode(value)
  def doubleCode(value: Double): Int = java.lang.Double.hashCode(value)

  /** `"" + value`. */
  def text[T](value: T): String =
    if isReference[T] then Texts.ofReference(cast[AnyRef](value)) else show[T](value)

  /** `value.toString`. */
  def show[T](value: T): String =
    if isReference[T] then cast[AnyRef](value).toString()
    else
      value match
        case x: Int => x.toString()
        case x: Long => x.toString()
        case x: Double => x.toString()
        case x: Float => x.toString()
        case x: Char => x.toString()
        case x: Short => x.toString()
        case x: Byte => x.toString()
        case x: Boolean => x.toString()
        case _ => "()"
