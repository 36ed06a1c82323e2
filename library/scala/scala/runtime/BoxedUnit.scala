package scala.runtime

/** The class of `()` when it is held as a reference. */
final class BoxedUnit private () extends java.io.Serializable:
  override def equals(that: Any): Boolean = that.isInstanceOf[BoxedUnit]
  override def hashCode(): Int = 0
  override def toString(): String = "()"

object BoxedUnit:
  def UNIT: BoxedUnit = ((): Any).asInstanceOf[BoxedUnit]
  def TYPE: Class[Void] = Void.TYPE

/** What `classOf[Nothing]` names. */
sealed abstract class Nothing$ extends Throwable

/** What `classOf[Null]` names. */
sealed abstract class Null$
