// The addresses of files, by which programs find their resources. There is no network.
package java.net

import java.io.{File, FileInputStream, InputStream}
import java.util.HexFormat

/** `start` is `file:` or `file://`, and `path` is absolute. */
final class URI private (start: String, path: String):
  def getScheme(): String = "file"
  def getPath(): String = path
  def toURL(): URL = new URL(new URI("file:", path))

  def getRawPath(): String =
    val escapes = HexFormat.of().withPrefix("%").withUpperCase()
    // A `File` leaves what is beyond ASCII as it is, and a `Path` does not.
    def isPlain(c: Char): Boolean =
      if c < 128 then c.isLetterOrDigit || "/_-!.~'()*,;:$&+=@".contains(c)
      else start == "file:" && !c.isSpaceChar && !c.isControl
    path.codePoints().toArray().map[String](Character.toString(_)).map[String] { symbol =>
      if isPlain(symbol.charAt(0)) then symbol else escapes.formatHex(symbol.getBytes())
    }.mkString

  override def toString(): String = start + getRawPath()
  override def hashCode(): Int = getRawPath().hashCode()

  override def equals(that: Any): Boolean = that match
    case that: URI => getRawPath() == that.getRawPath()
    case _ => false

object URI:
  private[java] def ofFile(start: String, file: File): URI =
    val path = file.getAbsolutePath()
    new URI(start, if file.isDirectory() && path != "/" then path + "/" else path)

final class URL private[net] (uri: URI):
  def getProtocol(): String = uri.getScheme()
  def getPath(): String = uri.getRawPath()
  def getFile(): String = getPath()
  def toURI(): URI = uri
  def openStream(): InputStream = new FileInputStream(new File(uri))
  def toExternalForm(): String = uri.toString()
  override def toString(): String = toExternalForm()
  override def hashCode(): Int = uri.hashCode()

  override def equals(that: Any): Boolean = that match
    case that: URL => uri == that.toURI()
    case _ => false
