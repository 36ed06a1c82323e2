package scala

import scala.collection.{immutable, mutable, ArrayOps, StringOps}

/** What every source file imports. It has no state, so using it initializes nothing. */
object Predef extends LowPriorityImplicits:
  type String = java.lang.String
  type Class[T] = java.lang.Class[T]
  type Function[-A, +B] = Function1[A, B]
  type Map[K, +V] = immutable.Map[K, V]
  type Set[A] = immutable.Set[A]
  val Map: immutable.Map.type = immutable.Map
  val Set: immutable.Set.type = immutable.Set
  val -> : Tuple2.type = Tuple2

  def identity[A](x: A): A = x
  def locally[T](x: T): T = x
  def implicitly[T](implicit e: T): T = e
  def summon[T](using x: T): x.type = x
  def valueOf[T](implicit vt: ValueOf[T]): T = vt.value
  def ??? : Nothing = throw new NotImplementedError()

  def assert(assertion: Boolean): Unit = if !assertion then throw new AssertionError("assertion failed")
  def assume(assumption: Boolean): Unit = if !assumption then throw new AssertionError("assumption failed")

  def require(requirement: Boolean): Unit =
    if !requirement then throw new IllegalArgumentException("requirement failed")

  def assert(assertion: Boolean, message: => Any): Unit =
    if !assertion then throw new AssertionError("assertion failed: " + message)

  def assume(assumption: Boolean, message: => Any): Unit =
    if !assumption then throw new AssertionError("assumption failed: " + message)

  def require(requirement: Boolean, message: => Any): Unit =
    if !requirement then throw new IllegalArgumentException("requirement failed: " + message)

  def print(x: Any): Unit = Console.print(x)
  def println(): Unit = Console.println()
  def println(x: Any): Unit = Console.println(x)
  def printf(text: String, xs: Any*): Unit = Console.printf(text, xs*)

  extension [T](x: T)
    def nn: T =
      if x == null then throw new NullPointerException("tried to cast away nullability, but value is null") else x
    def runtimeChecked: T @unchecked = x

  implicit final class ArrowAssoc[A](private val self: A) extends AnyVal:
    def ->[B](y: B): (A, B) = new Tuple2[A, B](self, y)
    def →[B](y: B): (A, B) = new Tuple2[A, B](self, y)

  implicit final class Ensuring[A](private val self: A) extends AnyVal:
    def ensuring(cond: A => Boolean): A = ensuring(cond(self))
    def ensuring(cond: A => Boolean, msg: => Any): A = ensuring(cond(self), msg)

    def ensuring(cond: Boolean): A =
      assert(cond)
      self

    def ensuring(cond: Boolean, msg: => Any): A =
      assert(cond, msg)
      self

  implicit final class StringFormat[A](private val self: A) extends AnyVal:
    def formatted(format: String): String = java.lang.String.format(format, self)

  implicit final class any2stringadd[A](private val self: A) extends AnyVal:
    def +(other: String): String = "" + self + other

  final class SeqCharSequence(chars: scala.collection.IndexedSeq[Char]) extends CharSequence:
    def length(): Int = chars.length
    def charAt(index: Int): Char = chars(index)
    def subSequence(start: Int, end: Int): CharSequence = new SeqCharSequence(chars.slice(start, end))
    override def toString(): String = chars.mkString

  final class ArrayCharSequence(chars: Array[Char]) extends CharSequence:
    def length(): Int = chars.length
    def charAt(index: Int): Char = chars(index)
    def subSequence(start: Int, end: Int): CharSequence =
      new ArrayCharSequence(java.util.Arrays.copyOfRange(chars, start, end))
    override def toString(): String = java.lang.String.valueOf(chars)

  implicit def $conforms[A]: A => A = <:<.refl[A]
  implicit def augmentString(x: String): StringOps = new StringOps(x)

  // One conversion serves every element type, since its type argument is known at run time.
  implicit def genericArrayOps[T](xs: Array[T]): ArrayOps[T] = new ArrayOps[T](xs)
  def refArrayOps[T <: AnyRef](xs: Array[T]): ArrayOps[T] = new ArrayOps[T](xs)
  def byteArrayOps(xs: Array[Byte]): ArrayOps[Byte] = new ArrayOps[Byte](xs)
  def shortArrayOps(xs: Array[Short]): ArrayOps[Short] = new ArrayOps[Short](xs)
  def charArrayOps(xs: Array[Char]): ArrayOps[Char] = new ArrayOps[Char](xs)
  def intArrayOps(xs: Array[Int]): ArrayOps[Int] = new ArrayOps[Int](xs)
  def longArrayOps(xs: Array[Long]): ArrayOps[Long] = new ArrayOps[Long](xs)
  def floatArrayOps(xs: Array[Float]): ArrayOps[Float] = new ArrayOps[Float](xs)
  def doubleArrayOps(xs: Array[Double]): ArrayOps[Double] = new ArrayOps[Double](xs)
  def booleanArrayOps(xs: Array[Boolean]): ArrayOps[Boolean] = new ArrayOps[Boolean](xs)
  def unitArrayOps(xs: Array[Unit]): ArrayOps[Unit] = new ArrayOps[Unit](xs)

  implicit def byte2Byte(x: Byte): java.lang.Byte = java.lang.Byte.valueOf(x)
  implicit def short2Short(x: Short): java.lang.Short = java.lang.Short.valueOf(x)
  implicit def char2Character(x: Char): java.lang.Character = java.lang.Character.valueOf(x)
  implicit def int2Integer(x: Int): java.lang.Integer = java.lang.Integer.valueOf(x)
  implicit def long2Long(x: Long): java.lang.Long = java.lang.Long.valueOf(x)
  implicit def float2Float(x: Float): java.lang.Float = java.lang.Float.valueOf(x)
  implicit def double2Double(x: Double): java.lang.Double = java.lang.Double.valueOf(x)
  implicit def boolean2Boolean(x: Boolean): java.lang.Boolean = java.lang.Boolean.valueOf(x)

  implicit def Byte2byte(x: java.lang.Byte): Byte = x.asInstanceOf[Byte]
  implicit def Short2short(x: java.lang.Short): Short = x.asInstanceOf[Short]
  implicit def Character2char(x: java.lang.Character): Char = x.asInstanceOf[Char]
  implicit def Integer2int(x: java.lang.Integer): Int = x.asInstanceOf[Int]
  implicit def Long2long(x: java.lang.Long): Long = x.asInstanceOf[Long]
  implicit def Float2float(x: java.lang.Float): Float = x.asInstanceOf[Float]
  implicit def Double2double(x: java.lang.Double): Double = x.asInstanceOf[Double]
  implicit def Boolean2boolean(x: java.lang.Boolean): Boolean = x.asInstanceOf[Boolean]

/** Conversions that give way to those of `Predef` itself. */
private[scala] abstract class LowPriorityImplicits extends LowPriorityImplicits2:
  implicit def byteWrapper(x: Byte): runtime.RichByte = new runtime.RichByte(x)
  implicit def shortWrapper(x: Short): runtime.RichShort = new runtime.RichShort(x)
  implicit def charWrapper(x: Char): runtime.RichChar = new runtime.RichChar(x)
  implicit def intWrapper(x: Int): runtime.RichInt = new runtime.RichInt(x)
  implicit def longWrapper(x: Long): runtime.RichLong = new runtime.RichLong(x)
  implicit def floatWrapper(x: Float): runtime.RichFloat = new runtime.RichFloat(x)
  implicit def doubleWrapper(x: Double): runtime.RichDouble = new runtime.RichDouble(x)
  implicit def booleanWrapper(x: Boolean): runtime.RichBoolean = new runtime.RichBoolean(x)

  implicit def wrapString(s: java.lang.String): immutable.WrappedString =
    if s == null then null else new immutable.WrappedString(s)

  implicit def genericWrapArray[T](xs: Array[T]): mutable.ArraySeq[T] =
    if xs == null then null else mutable.ArraySeq.make[T](xs)

  def wrapRefArray[T <: AnyRef](xs: Array[T]): mutable.ArraySeq[T] = genericWrapArray[T](xs)
  def wrapByteArray(xs: Array[Byte]): mutable.ArraySeq[Byte] = genericWrapArray[Byte](xs)
  def wrapShortArray(xs: Array[Short]): mutable.ArraySeq[Short] = genericWrapArray[Short](xs)
  def wrapCharArray(xs: Array[Char]): mutable.ArraySeq[Char] = genericWrapArray[Char](xs)
  def wrapIntArray(xs: Array[Int]): mutable.ArraySeq[Int] = genericWrapArray[Int](xs)
  def wrapLongArray(xs: Array[Long]): mutable.ArraySeq[Long] = genericWrapArray[Long](xs)
  def wrapFloatArray(xs: Array[Float]): mutable.ArraySeq[Float] = genericWrapArray[Float](xs)
  def wrapDoubleArray(xs: Array[Double]): mutable.ArraySeq[Double] = genericWrapArray[Double](xs)
  def wrapBooleanArray(xs: Array[Boolean]): mutable.ArraySeq[Boolean] = genericWrapArray[Boolean](xs)
  def wrapUnitArray(xs: Array[Unit]): mutable.ArraySeq[Unit] = genericWrapArray[Unit](xs)

private[scala] abstract class LowPriorityImplicits2:
  implicit def copyArrayToImmutableIndexedSeq[T](xs: Array[T]): immutable.IndexedSeq[T] =
    if xs == null then null else immutable.ArraySeq.unsafeWrapArray[T](xs.clone())
