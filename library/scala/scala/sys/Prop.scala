package scala.sys

/** A system property, read as a `T`. */
class Prop[+T] private[sys] (val key: String, parse: String => T):
  def isSet: Boolean = props.contains(key)
  def get: String = props.getOrElse(key, "")
  def option: Option[T] = props.get(key).map[T](parse)

  /** Zero, false or null while the property is not set. */
  def value: T = option.getOrElse[T](riser.runtime.Unboxed.zero[T])

  /** Returns the text that was there before, or null. */
  def set(newValue: String): String = System.setProperty(key, newValue)
  def clear(): Unit = props.remove(key)
  override def toString(): String = key + " (" + (if isSet then "currently: " + get else "unset") + ")"

  def setValue[T1 >: T](newValue: T1): T =
    val before = value
    if newValue == null then clear() else set(newValue.toString())
    before

object Prop:
  trait Creator[+T]:
    def apply(key: String): Prop[T]

  def apply[T](key: String)(implicit creator: Creator[T]): Prop[T] = creator(key)

  implicit def StringProp: Creator[String] = key => new Prop[String](key, text => text)
  implicit def IntProp: Creator[Int] = key => new Prop[Int](key, _.toInt)
  implicit def DoubleProp: Creator[Double] = key => new Prop[Double](key, _.toDouble)
  implicit def FileProp: Creator[java.io.File] = key => new Prop[java.io.File](key, new java.io.File(_))

final class BooleanProp private (name: String, isOn: String => Boolean) extends Prop[Boolean](name, isOn):
  def enable(): Unit = set("true")
  def disable(): Unit = clear()
  def toggle(): Unit = if value then disable() else enable()

object BooleanProp:
  def valueIsTrue(key: String): BooleanProp = new BooleanProp(key, _.equalsIgnoreCase("true"))

  def keyExists(key: String): BooleanProp =
    new BooleanProp(key, text => text.isEmpty() || text.equalsIgnoreCase("true"))

  implicit def booleanPropAsBoolean(prop: BooleanProp): Boolean = prop.value
