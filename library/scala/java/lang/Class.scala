package java.lang

import riser.natives.Classes
import riser.runtime.Unboxed
import scala.Boolean

/** An erased run-time type: a class, an array type or a primitive. The engine makes one object for each, so they
  * compare by identity.
  */
final class Class[T] private (private val id: Int) extends java.io.Serializable:
  def getName(): String = Classes.name(id)
  def getTypeName(): String = if isArray() then getComponentType().getTypeName().concat("[]") else getName()

  /** The name as the source spells it; empty for an anonymous class. */
  def getSimpleName(): String =
    if isArray() then getComponentType().getSimpleName().concat("[]")
    else if isAnonymousClass() then ""
    else
      val name = getName().substring(getName().lastIndexOf('.') + 1)
      // A local class ends in `$N` and an object in `$`. Neither suffix starts the simple name.
      var end = name.length()
      while end > 0 && Character.isDigit(name.charAt(end - 1)) do end -= 1
      if end == 0 || name.charAt(end - 1) != '$' then end = name.length()
      while end > 0 && name.charAt(end - 1) == '$' do end -= 1
      name.substring(name.lastIndexOf('$', end - 1) + 1)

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
  def isAssignableFrom(that: Class[?]): Boolean = Classes.isSubtype(that.id, id)

  def isInstance(value: Any): Boolean =
    value != null && Classes.isSubtype(Classes.idOf(value.asInstanceOf[AnyRef]), id)

  def cast(value: Any): T =
    if value == null || isInstance(value) then Unboxed.cast[T](value)
    else throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName())

  def getComponentType(): Class[?] = Class.ofIdOrNull(Classes.component(id))
  def componentType(): Class[?] = getComponentType()
  def arrayType(): Class[?] = Classes.classObject(Classes.arrayOf(id))
  def getSuperclass(): Class[?] = Class.ofIdOrNull(Classes.superclass(id))
  def getClassLoader(): ClassLoader = ClassLoader.getSystemClassLoader()

  /** A name that does not start with a slash is relative to the class's package. */
  def getResourceAsStream(name: String): java.io.InputStream =
    val directory = if name.startsWith("/") then "" else getPackageName().replace('.', '/')
    ClassLoader.getSystemResourceAsStream(directory + "/" + name)

  override def hashCode(): Int = getName().hashCode()

  override def toString(): String =
    if isPrimitive() then getName() else (if isInterface() then "interface " else "class ").concat(getName())

object Class:
  private def ofIdOrNull(id: Int): Class[?] = if id < 0 then null else Classes.classObject(id)
  private[java] def newArray(element: Class[?], length: Int): AnyRef = Classes.newArray(element.id, length)
