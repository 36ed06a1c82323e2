package scala.runtime

/** The methods that `Predef` adds to `Boolean`. */
final class RichBoolean(val self: Boolean) extends AnyVal, Ordered[Boolean]:
  def compare(that: Boolean): Int = java.lang.Boolean.compare(self, that)
  override def toString(): String = java.lang.Boolean.toString(self)
