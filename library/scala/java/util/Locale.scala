package java.util

/** The locales that format text as Riser always does. */
final class Locale private (tag: String):
  override def toString(): String = tag

object Locale:
  val ROOT: Locale = new Locale("")
  val ENGLISH: Locale = new Locale("en")
  val US: Locale = new Locale("en_US")
  val UK: Locale = new Locale("en_GB")
  def getDefault(): Locale = US
