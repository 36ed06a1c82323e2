// The exceptions of package scala.
package scala

final class MatchError(obj: Any) extends RuntimeException():
  override def getMessage(): String =
    if obj == null then "null"
    else
      val origin = "of class " + obj.getClass().getName()
      try obj.toString() + " (" + origin + ")"
      catch case _: Throwable => "an instance " + origin

final class NotImplementedError(msg: String) extends Error(msg):
  def this() = this("an implementation is missing")

final case class UninitializedFieldError(msg: String) extends RuntimeException(msg)
