package java.nio.charset

/** One of the six encodings that every Java platform has. */
final class Charset private[charset] (canonical: String) extends Comparable[Charset]:
  def name(): String = canonical
  def displayName(): String = canonical
  def compareTo(that: Charset): Int = canonical.compareTo(that.name())
  override def toString(): String = canonical

object Charset:
  def defaultCharset(): Charset = StandardCharsets.UTF_8
  def isSupported(name: String): Boolean = find(name) != null

  def forName(name: String): Charset =
    if isSupported(name) then find(name) else throw new UnsupportedCharsetException(name)

  /** As `forName`, with the exception that java.io and java.lang throw. */
  private[java] def forEncoding(name: String): Charset =
    if isSupported(name) then find(name) else throw new java.io.UnsupportedEncodingException(name)

  private def find(name: String): Charset = name.toUpperCase().replace("-", "").replace("_", "") match
    case "UTF8" => StandardCharsets.UTF_8
    case "USASCII" | "ASCII" => StandardCharsets.US_ASCII
    case "ISO88591" | "LATIN1" => StandardCharsets.ISO_8859_1
    case "UTF16" => StandardCharsets.UTF_16
    case "UTF16BE" => StandardCharsets.UTF_16BE
    case "UTF16LE" => StandardCharsets.UTF_16LE
    case _ => null

object StandardCharsets:
  val UTF_8: Charset = new Charset("UTF-8")
  val US_ASCII: Charset = new Charset("US-ASCII")
  val ISO_8859_1: Charset = new Charset("ISO-8859-1")
  val UTF_16: Charset = new Charset("UTF-16")
  val UTF_16BE: Charset = new Charset("UTF-16BE")
  val UTF_16LE: Charset = new Charset("UTF-16LE")

class UnsupportedCharsetException(name: String) extends IllegalArgumentException(name)
