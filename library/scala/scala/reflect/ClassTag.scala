package scala.reflect

import riser.runtime.Unboxed

/** The erased class of `T`, which is what an array of `T` needs to know. */
@scala.annotation.implicitNotFound("No ClassTag available for ${T}")
trait ClassTag[T] extends Equals, Serializable:
  def runtimeClass: Class[?]
  def wrap: ClassTag[Array[T]] = ClassTag[Array[T]](ClassTag.elementClass(runtimeClass).arrayType())
  def erasure: Class[?] = runtimeClass
  def newArray(len: Int): Array[T] = Unboxed.cast[Array[T]](java.lang.reflect.Array.newInstance(runtimeClass, len))
  def unapply(x: Any): Option[T] = if runtimeClass.isInstance(x) then Some(Unboxed.cast[T](x)) else None

  /** Whether the erasure of `T` conforms to that of the other tag's type. */
  def <:<(that: ClassTag[?]): Boolean =
    if (this eq ClassTag.Nothing) || (that eq ClassTag.Any) then true
    else if this eq ClassTag.Null then that <:< ClassTag.Object && (that ne ClassTag.Nothing)
    else if runtimeClass.isPrimitive() then this == that || (that eq ClassTag.AnyVal)
    else if (this eq ClassTag.Any) || (this eq ClassTag.AnyVal) || (that eq ClassTag.AnyVal) then this eq that
    else that.runtimeClass.isAssignableFrom(runtimeClass)

  def >:>(that: ClassTag[?]): Boolean = that <:< this

  def canEqual(that: Any): Boolean = that.isInstanceOf[ClassTag[?]]
  override def hashCode(): Int = runtimeClass.hashCode()
  override def toString(): String = ClassTag.describe(runtimeClass)

  override def equals(that: Any): Boolean = that match
    case that: ClassTag[?] => runtimeClass eq that.runtimeClass
    case _ => false

object ClassTag:
  def apply[T](runtimeClass: Class[?]): ClassTag[T] =
    if runtimeClass.isPrimitive() then ofPrimitive(runtimeClass.getName()).asInstanceOf[ClassTag[T]]
    else if runtimeClass eq classOf[java.lang.Object] then Object.asInstanceOf[ClassTag[T]]
    else new OfClass[T](runtimeClass)

  def unapply[T](tag: ClassTag[T]): Option[Class[?]] = Some(tag.runtimeClass)

  private def ofPrimitive(name: String): ClassTag[?] = name match
    case "byte" => Byte
    case "short" => Short
    case "char" => Char
    case "int" => Int
    case "long" => Long
    case "float" => Float
    case "double" => Double
    case "boolean" => Boolean
    case _ => Unit

  private def elementClass(of: Class[?]): Class[?] =
    if of eq classOf[scala.Unit] then classOf[scala.runtime.BoxedUnit] else of

  private def describe(of: Class[?]): String =
    if of.isArray() then "Array[" + describe(of.getComponentType()) + "]" else of.getName()

  private final class OfClass[T](val runtimeClass: Class[?]) extends ClassTag[T]

  /** The tag of a type that is part of the language. */
  sealed abstract class Named[T](name: String) extends ClassTag[T]:
    override def toString(): String = name

  object Byte extends Named[scala.Byte]("Byte"):
    def runtimeClass: Class[?] = classOf[scala.Byte]
    override def unapply(x: Any): Option[scala.Byte] =
      if x.isInstanceOf[scala.Byte] then Some(x.asInstanceOf[scala.Byte]) else None
    override def newArray(len: scala.Int): Array[scala.Byte] = new Array[scala.Byte](len)

  object Short extends Named[scala.Short]("Short"):
    def runtimeClass: Class[?] = classOf[scala.Short]
    override def unapply(x: Any): Option[scala.Short] =
      if x.isInstanceOf[scala.Short] then Some(x.asInstanceOf[scala.Short]) else None
    override def newArray(len: scala.Int): Array[scala.Short] = new Array[scala.Short](len)

  object Char extends Named[scala.Char]("Char"):
    def runtimeClass: Class[?] = classOf[scala.Char]
    override def unapply(x: Any): Option[scala.Char] =
      if x.isInstanceOf[scala.Char] then Some(x.asInstanceOf[scala.Char]) else None
    override def newArray(len: scala.Int): Array[scala.Char] = new Array[scala.Char](len)

  object Int extends Named[scala.Int]("Int"):
    def runtimeClass: Class[?] = classOf[scala.Int]
    override def unapply(x: Any): Option[scala.Int] =
      if x.isInstanceOf[scala.Int] then Some(x.asInstanceOf[scala.Int]) else None
    override def newArray(len: scala.Int): Array[scala.Int] = new Array[scala.Int](len)

  object Long extends Named[scala.Long]("Long"):
    def runtimeClass: Class[?] = classOf[scala.Long]
    override def unapply(x: Any): Option[scala.Long] =
      if x.isInstanceOf[scala.Long] then Some(x.asInstanceOf[scala.Long]) else None
    override def newArray(len: scala.Int): Array[scala.Long] = new Array[scala.Long](len)

  object Float extends Named[scala.Float]("Float"):
    def runtimeClass: Class[?] = classOf[scala.Float]
    override def unapply(x: Any): Option[scala.Float] =
      if x.isInstanceOf[scala.Float] then Some(x.asInstanceOf[scala.Float]) else None
    override def newArray(len: scala.Int): Array[scala.Float] = new Array[scala.Float](len)

  object Double extends Named[scala.Double]("Double"):
    def runtimeClass: Class[?] = classOf[scala.Double]
    override def unapply(x: Any): Option[scala.Double] =
      if x.isInstanceOf[scala.Double] then Some(x.asInstanceOf[scala.Double]) else None
    override def newArray(len: scala.Int): Array[scala.Double] = new Array[scala.Double](len)

  object Boolean extends Named[scala.Boolean]("Boolean"):
    def runtimeClass: Class[?] = classOf[scala.Boolean]
    override def unapply(x: Any): Option[scala.Boolean] =
      if x.isInstanceOf[scala.Boolean] then Some(x.asInstanceOf[scala.Boolean]) else None
    override def newArray(len: scala.Int): Array[scala.Boolean] = new Array[scala.Boolean](len)

  object Unit extends Named[scala.Unit]("Unit"):
    def runtimeClass: Class[?] = classOf[scala.Unit]
    override def unapply(x: Any): Option[scala.Unit] =
      if x.isInstanceOf[scala.Unit] then Some(x.asInstanceOf[scala.Unit]) else None
    override def newArray(len: scala.Int): Array[scala.Unit] = new Array[scala.Unit](len)

  object Object extends Named[java.lang.Object]("Object"):
    def runtimeClass: Class[?] = classOf[java.lang.Object]
    override def newArray(len: scala.Int): Array[java.lang.Object] = Unboxed.exactArray[java.lang.Object](len)

  object Any extends Named[scala.Any]("Any"):
    def runtimeClass: Class[?] = classOf[java.lang.Object]
    override def newArray(len: scala.Int): Array[scala.Any] =
      Unboxed.cast[Array[scala.Any]](new Array[java.lang.Object](len))

  object AnyVal extends Named[scala.AnyVal]("AnyVal"):
    def runtimeClass: Class[?] = classOf[java.lang.Object]
    override def newArray(len: scala.Int): Array[scala.AnyVal] = Unboxed.exactArray[scala.AnyVal](len)

  object Nothing extends Named[scala.Nothing]("Nothing"):
    def runtimeClass: Class[?] = classOf[scala.runtime.Nothing$]
    override def newArray(len: scala.Int): Array[scala.Nothing] =
      Unboxed.cast[Array[scala.Nothing]](new Array[java.lang.Object](len))

  object Null extends Named[scala.Null]("Null"):
    def runtimeClass: Class[?] = classOf[scala.runtime.Null$]
    override def newArray(len: scala.Int): Array[scala.Null] = Unboxed.exactArray[scala.Null](len)

  val AnyRef: Object.type = Object

def classTag[T](implicit tag: ClassTag[T]): ClassTag[T] = tag
