package java.nio.charset

import riser.natives.Charsets

/** A way of writing characters as bytes. */
final class Charset private[charset] (canonical: String) extends Comparable[Charset]:
  def name(): String = canonical
  def displayName(): String = canonical
  def canEncode(): Boolean = true
  def isRegistered(): Boolean = !canonical.startsWith("x-")
  def newDecoder(): CharsetDecoder = new CharsetDecoder(this)
  def newEncoder(): CharsetEncoder = new CharsetEncoder(this)
  def compareTo(that: Charset): Int = canonical.compareToIgnoreCase(that.name())
  override def hashCode(): Int = canonical.hashCode()
  override def toString(): String = canonical

object Charset:
  /** Those beyond the standard ones that have been asked for, so that each is one object. */
  private var others: List[Charset] = Nil

  def defaultCharset(): Charset = StandardCharsets.UTF_8
  def isSupported(name: String): Boolean = find(legal(name)) != null

  def forName(name: String): Charset =
    if isSupported(name) then find(name) else throw new UnsupportedCharsetException(name)

  def forName(name: String, fallback: Charset): Charset = if find(name) == null then fallback else find(name)

  /** As `forName`, with the exception that java.io and java.lang throw. */
  private[java] def forEncoding(name: String): Charset =
    val found = find(name)
    if found == null then throw new java.io.UnsupportedEncodingException(name) else found

  private def legal(name: String): String =
    if name == null then throw new IllegalArgumentException("Null charset name")
    def isPlain(c: Char): Boolean = c < '\u0080' && Character.isLetterOrDigit(c)
    var valid = !name.isEmpty() && isPlain(name.charAt(0))
    var i = 1
    while valid && i < name.length() do
      valid = isPlain(name.charAt(i)) || "-+:_.".indexOf(name.charAt(i)) >= 0
      i += 1
    if valid then name else throw new IllegalCharsetNameException(name)

  private def find(name: String): Charset =
    val names = Charsets.namesOf(name)
    if names == null then null
    else
      (names + " ").substring(0, (names + " ").indexOf(' ')) match
        case "UTF-8" => StandardCharsets.UTF_8
        case "US-ASCII" => StandardCharsets.US_ASCII
        case "ISO-8859-1" => StandardCharsets.ISO_8859_1
        case "UTF-16" => StandardCharsets.UTF_16
        case "UTF-16BE" => StandardCharsets.UTF_16BE
        case "UTF-16LE" => StandardCharsets.UTF_16LE
        case "UTF-32" => StandardCharsets.UTF_32
        case "UTF-32BE" => StandardCharsets.UTF_32BE
        case "UTF-32LE" => StandardCharsets.UTF_32LE
        case canonical => other(canonical)

  private def other(canonical: String): Charset =
    if !others.exists(_.name() == canonical) then others ::= new Charset(canonical)
    others.find(_.name() == canonical).get

object StandardCharsets:
  val UTF_8: Charset = new Charset("UTF-8")
  val US_ASCII: Charset = new Charset("US-ASCII")
  val ISO_8859_1: Charset = new Charset("ISO-8859-1")
  val UTF_16: Charset = new Charset("UTF-16")
  val UTF_16BE: Charset = new Charset("UTF-16BE")
  val UTF_16LE: Charset = new Charset("UTF-16LE")
  val UTF_32: Charset = new Charset("UTF-32")
  val UTF_32BE: Charset = new Charset("UTF-32BE")
  val UTF_32LE: Charset = new Charset("UTF-32LE")
