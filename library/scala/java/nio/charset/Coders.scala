// Decoders and encoders: a charset, and what to do about input that it cannot convert. A new one reports that.
package java.nio.charset

import riser.natives.Charsets

final class CodingErrorAction private (name: String):
  override def toString(): String = name

object CodingErrorAction:
  val IGNORE: CodingErrorAction = new CodingErrorAction("IGNORE")
  val REPLACE: CodingErrorAction = new CodingErrorAction("REPLACE")
  val REPORT: CodingErrorAction = new CodingErrorAction("REPORT")

private[java] abstract class Coder(own: Charset):
  private var whenMalformed: CodingErrorAction = CodingErrorAction.REPORT
  private var whenUnmappable: CodingErrorAction = CodingErrorAction.REPORT
  /** Whether nothing has been converted yet, so that a byte order mark may come. */
  private[charset] var isAtStart: Boolean = true

  final def charset(): Charset = own
  def malformedInputAction(): CodingErrorAction = whenMalformed
  def unmappableCharacterAction(): CodingErrorAction = whenUnmappable

  final def onMalformedInput(action: CodingErrorAction): this.type =
    whenMalformed = checked(action)
    this

  final def onUnmappableCharacter(action: CodingErrorAction): this.type =
    whenUnmappable = checked(action)
    this

  final def reset(): this.type =
    isAtStart = true
    this

  private[java] final def replacing: this.type =
    onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE)

  private def checked(action: CodingErrorAction): CodingErrorAction =
    if action == null then throw new IllegalArgumentException("Null action") else action

  /** Whether a fault is to be replaced rather than left out. Throws if it is to be reported. */
  private[charset] final def replaces(isMalformed: Boolean, length: Int): Boolean =
    val action = if isMalformed then whenMalformed else whenUnmappable
    if action ne CodingErrorAction.REPORT then action eq CodingErrorAction.REPLACE
    else if isMalformed then throw new MalformedInputException(length)
    else throw new UnmappableCharacterException(length)

final class CharsetDecoder private[charset] (own: Charset) extends Coder(own):
  private var substitute: String = "\ufffd"
  /** The charset of what follows the byte order mark. */
  private var ordered: String = own.name()
  private val progress: Array[Int] = new Array[Int](4)

  def replacement(): String = substitute

  def replaceWith(text: String): CharsetDecoder =
    if text == null then throw new IllegalArgumentException("Null replacement")
    if text.isEmpty() then throw new IllegalArgumentException("Empty replacement")
    substitute = text
    this

  /** Where the last `decodePart` stopped. */
  private[java] def position: Int = progress(0)

  /** Decodes up to a fault, or deals with a fault that is at `start`. Unless `isLast`, it leaves a character that is
    * cut short, so it uses no bytes if it needs more.
    */
  private[java] def decodePart(bytes: Array[Byte], start: Int, end: Int, isLast: Boolean): String =
    progress(0) = if isAtStart then afterMark(bytes, start, end) else start
    progress(1) = end
    val text = Charsets.decodeValid(bytes, ordered, progress)
    val reason = progress(2)
    if !text.isEmpty() || reason == Charsets.Finished || (reason == Charsets.Incomplete && !isLast) then text
    else
      val replaced = replaces(reason != Charsets.Unmappable, progress(3))
      progress(0) += progress(3)
      if replaced then substitute else ""

  /** Whether the last `decodePart` stopped for want of more bytes. */
  private[java] def isCutShort: Boolean = progress(2) == Charsets.Incomplete

  private[java] def decodeAll(bytes: Array[Byte]): String =
    var text = decodePart(bytes, 0, bytes.length, true)
    if position < bytes.length then
      val all = new java.lang.StringBuilder(text)
      while position < bytes.length do all.append(decodePart(bytes, position, bytes.length, true))
      text = all.toString()
    text

  private def afterMark(bytes: Array[Byte], start: Int, end: Int): Int =
    val name = own.name()
    val width = if name == "UTF-16" then 2 else if name.startsWith("UTF-32") then 4 else 0
    if end - start < width then return start
    isAtStart = false
    if width > 0 && (isMark(bytes, start, width, "BE") || isMark(bytes, start, width, "LE")) then start + width else start

  /** Takes on this order if the charset allows it and the bytes are its mark. */
  private def isMark(bytes: Array[Byte], start: Int, width: Int, order: String): Boolean =
    val name = own.name().substring(0, "UTF-nn".length()) + order
    val mark = Charsets.encode("\ufeff", name)
    val found = name.startsWith(own.name()) && java.util.Arrays.equals(bytes, start, start + width, mark, 0, width)
    if found then ordered = name
    found

final class CharsetEncoder private[charset] (own: Charset) extends Coder(own):
  /** The charset of what follows the byte order mark. */
  private val ordered: String = if own eq StandardCharsets.UTF_16 then "UTF-16BE" else own.name()
  private var substitute: Array[Byte] = null

  def canEncode(c: Char): Boolean = canEncode(String.valueOf(c))
  def canEncode(text: CharSequence): Boolean = Charsets.firstUnencodable(text.toString(), ordered) < 0
  def replacement(): Array[Byte] = if substitute == null then Charsets.encode("\ud800", ordered) else substitute.clone()

  def replaceWith(bytes: Array[Byte]): CharsetEncoder =
    if bytes == null then throw new IllegalArgumentException("Null replacement")
    if bytes.length == 0 then throw new IllegalArgumentException("Empty replacement")
    substitute = bytes.clone()
    this

  /** Writes text that does not end in the middle of a surrogate pair, unless it is the last. */
  private[java] def encodeTo(out: java.io.OutputStream, text: String): Unit =
    if text.isEmpty() then return
    if isAtStart && (own eq StandardCharsets.UTF_16) then out.write(Charsets.encode("\ufeff", ordered))
    isAtStart = false
    val replacesAll = substitute == null && (malformedInputAction() eq CodingErrorAction.REPLACE) &&
      (unmappableCharacterAction() eq CodingErrorAction.REPLACE)
    var rest = text
    var fault = if replacesAll then -1 else Charsets.firstUnencodable(rest, ordered)
    while fault >= 0 do
      out.write(Charsets.encode(rest.substring(0, fault), ordered))
      val length = Character.charCount(rest.codePointAt(fault))
      if replaces(length == 1 && Character.isSurrogate(rest.charAt(fault)), length) then out.write(replacement())
      rest = rest.substring(fault + length)
      fault = Charsets.firstUnencodable(rest, ordered)
    out.write(Charsets.encode(rest, ordered))
