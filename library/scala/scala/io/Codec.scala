package scala.io

import java.nio.charset.{Charset, StandardCharsets}

/** The encoding in which a `Source` reads. */
class Codec(val charSet: Charset):
  def name: String = charSet.name()
  override def toString(): String = name

object Codec:
  val UTF8: Codec = new Codec(StandardCharsets.UTF_8)
  val ISO8859: Codec = new Codec(StandardCharsets.ISO_8859_1)

  def default: Codec = UTF8
  def apply(encoding: String): Codec = new Codec(Charset.forName(encoding))
  def apply(charSet: Charset): Codec = new Codec(charSet)
  def toUTF8(text: CharSequence): Array[Byte] = text.toString().getBytes()
  def fromUTF8(bytes: Array[Byte]): Array[Char] = String(bytes).toCharArray()

  implicit def fallbackSystemCodec: Codec = UTF8
  implicit def string2codec(encoding: String): Codec = apply(encoding)
  implicit def charset2codec(charSet: Charset): Codec = apply(charSet)
