package java.lang

import riser.natives.Classes
import riser.runtime.Unboxed
import scala.Boolean

/** An erased run-time type: a class, an array type or a primitive. The engine makes one object for each, so they
  * compare by identity. A `variant` is the name of a subclass that only the JVM has: see `riser.runtime.Variants`.
  */
final class Class[T] private (private val id: Int, private val variant: String) extends java.io.Serializable:
  // The engine runs no constructor, so these two start as false.
  private var isExamined: Boolean = false
  private var hasVariants: Boolean = false

  /** What `getClass` gives for an instance of exactly this class. */
  private[lang] def shownFor(value: AnyRef): Class[?] =
    if !isExamined then
      hasVariants = Class.WithVariants.contains(" " + getName() + " ")
      isExamined = true
    if hasVariants then variantFor(value) else this

  private def variantFor(value: AnyRef): Class[?] =
    riser.runtime.Variants.of(value, this, name => new Class[T](id, name))

  def getName(): String = if variant == null then Classes.name(id) else variant
  def getTypeName(): String = if isArray() then getComponentType().getTypeName().concat("[]") else getName()

  /** The name as the source spells it; empty for an anonymous class. */
  def getSimpleName(): String =
    if isArray() then getComponentType().getSimpleName().concat("[]")
    else if isAnonymousClass() then ""
    else if getName().endsWith("$sp") || getName().contains("$$Lambda/") then
      getName().substring(getName().lastIndexOf('.') + 1)
    else
      val name = getName().substring(getName().lastIndexOf('.') + 1)
      // A local class ends in `$N` and an object in `$`. Neither suffix starts the simple name.
      var end = name.length()
      while end > 0 && Character.isDigit(name.charAt(end - 1)) do end -= 1
      if end == 0 || name.charAt(end - 1) != '$' then end = name.length()
      while end > 0 && name.charAt(end - 1) == '$' do end -= 1
      var start = name.lastIndexOf('$', end - 1)
      while start >= 0 && Class.isOperator(name, start) do start = name.lastIndexOf('$', start - 1)
      name.substring(start + 1)

  def getCanonicalName(): String =
    if isArray() then
      val element = getComponentType().getCanonicalName()
      if element == null then null else element.concat("[]")
    else if isAnonymousClass() then null
    else
      val name = getName()
      val last = name.length() - 1
      name.substring(0, last).replace('$', '.').concat(name.substring(last))

  def getPackageName(): String =
    if isArray() then getComponentType().getPackageName()
    else if isPrimitive() then "java.lang"
    else getName().substring(0, Math.max(getName().lastIndexOf('.'), 0))

  def isArray(): Boolean = Classes.component(id) >= 0
  def isPrimitive(): Boolean = Classes.isPrimitive(id)
  def isInterface(): Boolean = Classes.isTrait(id)
  def isAnonymousClass(): Boolean = getName().contains("$$anon$")
  def isEnum(): Boolean = getSuperclass() != null && getSuperclass().getName() == "java.lang.Enum"
  def desiredAssertionStatus(): Boolean = false
  def isAssignableFrom(that: Class[?]): Boolean = if variant == null then Classes.isSubtype(that.id, id) else this eq that

  def isInstance(value: Any): Boolean =
    value != null && Classes.isSubtype(Classes.idOf(value.asInstanceOf[AnyRef]), id) &&
      (variant == null || (value.getClass() eq this))

  def cast(value: Any): T =
    if value == null || isInstance(value) then Unboxed.cast[T](value)
    else throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName())

  def asSubclass[U](of: Class[U]): Class[? <: U] =
    if of.isAssignableFrom(this) then this.asInstanceOf[Class[? <: U]] else throw new ClassCastException(toString())

  def getComponentType(): Class[?] = Class.ofIdOrNull(Classes.component(id))
  def componentType(): Class[?] = getComponentType()
  def arrayType(): Class[?] = Classes.classObject(Classes.arrayOf(id))
  def getSuperclass(): Class[?] = Class.ofIdOrNull(if variant == null then Classes.superclass(id) else id)
  def getClassLoader(): ClassLoader = ClassLoader.getSystemClassLoader()

  def getResource(name: String): java.net.URL = ClassLoader.getSystemResource(resource(name))
  def getResourceAsStream(name: String): java.io.InputStream = ClassLoader.getSystemResourceAsStream(resource(name))

  /** A name that does not start with a slash is relative to the class's package. */
  private def resource(name: String): String =
    if name.startsWith("/") then name else getPackageName().replace('.', '/') + "/" + name

  override def hashCode(): Int = getName().hashCode()

  override def toString(): String =
    if isPrimitive() then getName() else (if isInterface() then "interface " else "class ").concat(getName())

object Class:
  private final val WithVariants = " scala.Tuple1 scala.Tuple2 scala.collection.immutable.SmallSet " +
    "scala.collection.immutable.SmallMap scala.collection.immutable.SmallSeqMap scala.collection.immutable.Vector " +
    "scala.collection.immutable.BitSet "

  private final val Operators =
    " tilde eq less greater bang hash percent up amp bar times div plus minus colon bslash qmark at "

  /** Whether the `$` at `start` spells a symbol, rather than ending the name of an outer class. */
  private def isOperator(name: String, start: Int): Boolean =
    val end = name.indexOf('$', start + 1)
    val word = name.substring(start + 1, if end < 0 then name.length() else end)
    // Symbols follow only a separator, an underscore or each other.
    val before = if start == 0 then '$' else name.charAt(start - 1)
    val earlier = name.lastIndexOf('$', start - 1)
    Operators.contains(" " + word + " ") &&
      (before == '$' || before == '_' || (earlier >= 0 && isOperator(name, earlier)))

  private def ofIdOrNull(id: Int): Class[?] = if id < 0 then null else Classes.classObject(id)
  private[java] def newArray(element: Class[?], length: Int): AnyRef = Classes.newArray(element.id, length)
