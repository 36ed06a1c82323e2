package scala.io

import java.nio.charset.*

/** A charset, and what its decoders and encoders do about faults. Unless told otherwise they throw. */
class Codec(val charSet: Charset):
  type Handler = CharacterCodingException => Int

  private var whenMalformed: CodingErrorAction = CodingErrorAction.REPORT
  private var whenUnmappable: CodingErrorAction = CodingErrorAction.REPORT
  private var decodedSubstitute: String = null
  private var encodedSubstitute: Array[Byte] = null
  private var handler: Handler = null

  /** Gives this codec once its argument, a change to it, has been made. */
  private def after(change: Unit): this.type = this

  def onMalformedInput(newAction: CodingErrorAction): this.type = after { whenMalformed = newAction }
  def onUnmappableCharacter(newAction: CodingErrorAction): this.type = after { whenUnmappable = newAction }
  def decodingReplaceWith(newReplacement: String): this.type = after { decodedSubstitute = newReplacement }
  def encodingReplaceWith(newReplacement: Array[Byte]): this.type = after { encodedSubstitute = newReplacement }
  def onCodingException(handler: Handler): this.type = after { this.handler = handler }

  def name: String = charSet.name()
  override def toString(): String = name

  def decoder: CharsetDecoder =
    val made = charSet.newDecoder().onMalformedInput(whenMalformed).onUnmappableCharacter(whenUnmappable)
    if decodedSubstitute == null then made else made.replaceWith(decodedSubstitute)

  def encoder: CharsetEncoder =
    val made = charSet.newEncoder().onMalformedInput(whenMalformed).onUnmappableCharacter(whenUnmappable)
    if encodedSubstitute == null then made else made.replaceWith(encodedSubstitute)

  def wrap(body: => Int): Int =
    if handler == null then body
    else
      try body
      catch case fault: CharacterCodingException => handler(fault)

trait LowPriorityCodecImplicits:
  implicit lazy val fallbackSystemCodec: Codec = Codec.defaultCharsetCodec

object Codec extends LowPriorityCodecImplicits:
  val UTF8: Codec = new Codec(StandardCharsets.UTF_8)
  val ISO8859: Codec = new Codec(StandardCharsets.ISO_8859_1)

  def defaultCharsetCodec: Codec = apply(Charset.defaultCharset())
  def fileEncodingCodec: Codec = apply(System.getProperty("file.encoding", "UTF-8"))
  def default: Codec = defaultCharsetCodec
  def apply(encoding: String): Codec = new Codec(Charset.forName(encoding))
  def apply(charSet: Charset): Codec = new Codec(charSet)

  def apply(chosen: CharsetDecoder): Codec = new Codec(chosen.charset()):
    override def decoder: CharsetDecoder = chosen

  def toUTF8(cs: CharSequence): Array[Byte] = cs.toString().getBytes()
  def toUTF8(chars: Array[Char], offset: Int, len: Int): Array[Byte] = String.valueOf(chars, offset, len).getBytes()
  def fromUTF8(bytes: Array[Byte]): Array[Char] = fromUTF8(bytes, 0, bytes.length)
  def fromUTF8(bytes: Array[Byte], offset: Int, len: Int): Array[Char] = String(bytes, offset, len).toCharArray()

  implicit def string2codec(s: String): Codec = apply(s)
  implicit def charset2codec(c: Charset): Codec = apply(c)
  implicit def decoder2codec(cd: CharsetDecoder): Codec = apply(cd)
