package scala.io

import java.io.*
import scala.collection.AbstractIterator

/** The characters of a file, stream or string, which can be read once. */
abstract class Source private[io] (private[io] val input: BufferedReader) extends AbstractIterator[Char], Closeable:
  /** The character that `hasNext` has read ahead, or `Source.Unread`, or -1 at the end. */
  private var ahead: Int = Source.Unread

  def hasNext: Boolean =
    if ahead == Source.Unread then ahead = input.read()
    ahead >= 0

  def next(): Char =
    if !hasNext then Iterator.empty[Char].next()
    val c = ahead.toChar
    ahead = Source.Unread
    c

  private def readLine(): String =
    if ahead == Source.Unread then input.readLine()
    else if !hasNext then null
    else
      next() match
        case '\n' => ""
        case '\r' =>
          if hasNext && ahead == '\n' then next()
          ""
        case first => first.toString() + java.util.Objects.toString(input.readLine(), "")

  def getLines(): Iterator[String] = new AbstractIterator[String]:
    private var line: String = null

    def hasNext: Boolean =
      if line == null then line = readLine()
      line != null

    def next(): String =
      if !hasNext then throw new NoSuchElementException("next on empty iterator")
      val current = line
      line = null
      current

  override def addString(b: StringBuilder, start: String, sep: String, end: String): b.type =
    if !sep.isEmpty() then super.addString(b, start, sep, end)
    else
      b.append(start)
      if hasNext then b.append(next()).append(input.readAllAsString())
      b.append(end)
      b

  def close(): Unit = input.close()

class BufferedSource private[io] (reader: Reader) extends Source(new BufferedReader(reader)):
  def this(in: InputStream)(implicit codec: Codec) = this(new InputStreamReader(in, codec.charSet))
  def bufferedReader(): BufferedReader = input

object Source:
  private final val Unread = -2

  def stdin: BufferedSource = new BufferedSource(Console.in)
  def fromString(s: String): Source = new BufferedSource(new StringReader(s))
  def fromChar(c: Char): Source = fromString(String.valueOf(c))
  def fromChars(chars: Array[Char]): Source = fromString(String.valueOf(chars))
  def fromIterable(chars: Iterable[Char]): Source = fromString(chars.mkString)
  def fromBytes(bytes: Array[Byte])(implicit codec: Codec): Source = fromString(String(bytes, codec.charSet))
  def fromBytes(bytes: Array[Byte], enc: String): Source = fromString(String(bytes, enc))

  def fromInputStream(is: InputStream)(implicit codec: Codec): BufferedSource = read(is, codec)
  def fromInputStream(is: InputStream, enc: String): BufferedSource = read(is, Codec(enc))
  def fromFile(name: String)(implicit codec: Codec): BufferedSource = read(new FileInputStream(name), codec)
  def fromFile(name: String, enc: String): BufferedSource = read(new FileInputStream(name), Codec(enc))
  def fromFile(file: File)(implicit codec: Codec): BufferedSource = read(new FileInputStream(file), codec)
  def fromFile(file: File, enc: String): BufferedSource = read(new FileInputStream(file), Codec(enc))

  def fromResource(resource: String)(implicit codec: Codec): BufferedSource =
    val stream = ClassLoader.getSystemResourceAsStream(resource)
    if stream == null then
      val place = "the classpath from the given classloader"
      throw new FileNotFoundException("resource '" + resource + "' was not found in " + place + ".")
    read(stream, codec)

  private def read(in: InputStream, codec: Codec): BufferedSource =
    new BufferedSource(new InputStreamReader(in, codec.charSet))
