package java.lang

/** The box of a `Boolean`. */
final class Boolean(private val value: scala.Boolean) extends java.io.Serializable, Comparable[Boolean]:
  def this(text: String) = this(Boolean.parseBoolean(text))

  def booleanValue(): scala.Boolean = value
  def compareTo(that: Boolean): Int = Boolean.compare(value, that.value)
  override def hashCode(): Int = Boolean.hashCode(value)
  override def toString(): String = Boolean.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Boolean => value == that.value
    case _ => false

object Boolean:
  def TRUE: Boolean = valueOf(true)
  def FALSE: Boolean = valueOf(false)
  def TYPE: Class[Boolean] = classOf[scala.Boolean].asInstanceOf[Class[Boolean]]

  def valueOf(value: scala.Boolean): Boolean = (value: Any).asInstanceOf[Boolean]
  def valueOf(text: String): Boolean = valueOf(parseBoolean(text))
  def parseBoolean(text: String): scala.Boolean = "true".equalsIgnoreCase(text)
  def getBoolean(property: String): scala.Boolean = parseBoolean(System.getProperty(property))
  def toString(value: scala.Boolean): String = if value then "true" else "false"
  def hashCode(value: scala.Boolean): Int = if value then 1231 else 1237
  def compare(a: scala.Boolean, b: scala.Boolean): Int = (if a then 1 else 0) - (if b then 1 else 0)
  def logicalAnd(a: scala.Boolean, b: scala.Boolean): scala.Boolean = a && b
  def logicalOr(a: scala.Boolean, b: scala.Boolean): scala.Boolean = a || b
  def logicalXor(a: scala.Boolean, b: scala.Boolean): scala.Boolean = a != b
