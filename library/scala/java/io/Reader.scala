package java.io

import java.nio.charset.{Charset, CharsetDecoder, StandardCharsets}

/** Somewhere to read characters from. A read returns -1 at the end. */
abstract class Reader extends Closeable:
  def read(chars: Array[Char], offset: Int, count: Int): Int
  def read(chars: Array[Char]): Int = read(chars, 0, chars.length)
  def ready(): Boolean = false
  def markSupported(): Boolean = false
  def mark(readAheadLimit: Int): Unit = throw new IOException("mark() not supported")
  def reset(): Unit = throw new IOException("reset() not supported")
  def readAllLines(): java.util.List[String] = readAllAsString().lines().toList()

  def skip(count: Long): Long =
    if count < 0L then throw new IllegalArgumentException("skip value is negative")
    var skipped = 0L
    while skipped < count && read() >= 0 do skipped += 1L
    skipped

  def read(): Int =
    val one = new Array[Char](1)
    if read(one, 0, 1) < 0 then -1 else one(0).toInt

  def transferTo(out: Writer): Long =
    val chunk = new Array[Char](BufferSize)
    var total = 0L
    var count = read(chunk)
    while count >= 0 do
      out.write(chunk, 0, count)
      total += count
      count = read(chunk)
    total

  def readAllAsString(): String =
    val out = new StringWriter()
    transferTo(out)
    out.toString()

object Reader:
  def nullReader(): Reader = of("")
  def of(text: CharSequence): Reader = new StringReader(text.toString())

/** A reader that gets its text one piece at a time. */
private[java] abstract class PieceReader(source: AutoCloseable) extends Reader:
  private[io] var piece: String = ""
  private[io] var position: Int = 0
  /** Where in `piece` to go back to, or -1, and how far reading may go on from there. */
  private[io] var marked: Int = -1
  private var markLimit: Int = 0
  private var isOpen: Boolean = true

  /** More text, or null at the end. */
  protected def nextPiece(): String

  private[io] def checkOpen(): Unit = if !isOpen then throw new IOException("Stream closed")

  /** Whether a character is left, which is then at `position`. */
  private[io] def advance(): Boolean =
    checkOpen()
    while position == piece.length() do
      val next = nextPiece()
      if next == null then return false
      val kept = if marked >= 0 && position - marked < markLimit then piece.substring(marked) else null
      piece = if kept == null then next else kept + next
      position = if kept == null then 0 else kept.length()
      marked = if kept == null then -1 else 0
    true

  override def mark(readAheadLimit: Int): Unit =
    if !markSupported() then super.mark(readAheadLimit)
    if readAheadLimit < 0 then throw new IllegalArgumentException("Read-ahead limit < 0")
    checkOpen()
    marked = position
    markLimit = Math.max(readAheadLimit, 1)

  override def reset(): Unit =
    if !markSupported() then super.reset()
    checkOpen()
    if marked < 0 then throw new IOException(if markLimit > 0 then "Mark invalid" else "Stream not marked")
    position = marked

  override def ready(): Boolean = position < piece.length()

  override def read(): Int =
    if !advance() then -1
    else
      position += 1
      piece.charAt(position - 1).toInt

  def read(chars: Array[Char], offset: Int, count: Int): Int =
    java.util.Objects.checkFromIndexSize(offset, count, chars.length)
    var done = 0
    // After the first piece, it takes only what it need not wait for.
    while done < count && (done == 0 || ready()) && advance() do
      val taken = Math.min(count - done, piece.length() - position)
      piece.getChars(position, position + taken, chars, offset + done)
      position += taken
      done += taken
    if done == 0 && count > 0 then -1 else done

  def close(): Unit =
    isOpen = false
    if source != null then source.close()

class StringReader(text: String) extends PieceReader(null):
  piece = text
  marked = 0

  protected def nextPiece(): String = null
  override def ready(): Boolean = true
  override def markSupported(): Boolean = true

class CharArrayReader(chars: Array[Char], offset: Int, length: Int)
    extends StringReader(String.valueOf(chars, offset, Math.min(length, chars.length - offset))):
  def this(chars: Array[Char]) = this(chars, 0, chars.length)

/** Unless it is given a decoder, it replaces what it cannot decode. */
class InputStreamReader(in: InputStream, decoder: CharsetDecoder) extends PieceReader(in):
  private val bytes: Array[Byte] = new Array[Byte](BufferSize)
  /** The part of `bytes` that is still to be decoded. */
  private var start: Int = 0
  private var end: Int = 0

  def this(in: InputStream, charset: Charset) = this(in, charset.newDecoder().replacing)
  def this(in: InputStream) = this(in, StandardCharsets.UTF_8)
  def this(in: InputStream, encoding: String) = this(in, Charset.forEncoding(encoding))

  override def ready(): Boolean = super.ready() || (start < end && !decoder.isCutShort) || in.available() > 0

  protected def nextPiece(): String =
    val before = start
    val text = decoded(false)
    if start > before then text else if refill() then "" else if start < end then decoded(true) else null

  private def decoded(isLast: Boolean): String =
    val text = if start == end then "" else decoder.decodePart(bytes, start, end, isLast)
    if start < end then start = decoder.position
    text

  /** Says whether there were more bytes. */
  private def refill(): Boolean =
    System.arraycopy(bytes, start, bytes, 0, end - start)
    end -= start
    start = 0
    val count = in.read(bytes, end, bytes.length - end)
    end += Math.max(count, 0)
    count >= 0

class BufferedReader(in: Reader, size: Int) extends PieceReader(in):
  if size <= 0 then throw new IllegalArgumentException("Buffer size <= 0")

  private val chars: Array[Char] = new Array[Char](size)

  /** Whether the last line ended in a carriage return at the end of a piece, so that a line feed may still follow. */
  private var awaitsLineFeed: Boolean = false

  def this(in: Reader) = this(in, BufferSize)
  override def ready(): Boolean = super.ready() || in.ready()
  override def markSupported(): Boolean = true

  protected def nextPiece(): String =
    val count = in.read(chars)
    val skipped = if awaitsLineFeed && count > 0 && chars(0) == '\n' then 1 else 0
    awaitsLineFeed = false
    if count < 0 then null else String.valueOf(chars, skipped, count - skipped)

  def lines(): java.util.stream.Stream[String] =
    def line(): String =
      try readLine()
      catch case failure: IOException => throw new UncheckedIOException(failure)
    new java.util.stream.Stream[String](Iterator.continually[String](line()).takeWhile(_ != null))

  /** The next line without its ending, or null at the end of the text. */
  def readLine(): String =
    var line: String = null
    var long: java.lang.StringBuilder = null
    while line == null && advance() do
      var end = position
      while end < piece.length() && piece.charAt(end) != '\n' && piece.charAt(end) != '\r' do end += 1
      val part = piece.substring(position, end)
      if end == piece.length() then
        long = (if long == null then new java.lang.StringBuilder() else long).append(part)
        position = end
      else
        line = if long == null then part else long.append(part).toString()
        position = if piece.startsWith("\r\n", end) then end + 2 else end + 1
        awaitsLineFeed = piece.charAt(end) == '\r' && end + 1 == piece.length()
    if line == null && long != null then long.toString() else line
