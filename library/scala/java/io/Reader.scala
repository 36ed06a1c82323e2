package java.io

import java.nio.charset.{Charset, StandardCharsets}

/** Somewhere to read characters from. A read returns -1 at the end. */
abstract class Reader extends Closeable:
  def read(chars: Array[Char], offset: Int, count: Int): Int
  def read(chars: Array[Char]): Int = read(chars, 0, chars.length)
  def ready(): Boolean = false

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

/** A reader that gets its text one piece at a time. */
private[java] abstract class PieceReader(source: AutoCloseable) extends Reader:
  private[io] var piece: String = ""
  private[io] var position: Int = 0
  private var isOpen: Boolean = true

  /** More text, or null at the end. */
  protected def nextPiece(): String

  /** Whether a character is left, which is then at `position`. */
  private[io] def advance(): Boolean =
    if !isOpen then throw new IOException("Stream closed")
    while position == piece.length() do
      val next = nextPiece()
      if next == null then return false
      piece = next
      position = 0
    true

  override def ready(): Boolean = position < piece.length()

  override def read(): Int =
    if !advance() then -1
    else
      position += 1
      piece.charAt(position - 1).toInt

  def read(chars: Array[Char], offset: Int, count: Int): Int =
    java.util.Objects.checkFromIndexSize(offset, count, chars.length)
    if count == 0 then 0
    else if !advance() then -1
    else
      val taken = Math.min(count, piece.length() - position)
      piece.getChars(position, position + taken, chars, offset)
      position += taken
      taken

  def close(): Unit =
    isOpen = false
    if source != null then source.close()

class StringReader(text: String) extends PieceReader(null):
  piece = text
  protected def nextPiece(): String = null
  override def ready(): Boolean = true

class InputStreamReader(in: InputStream, charset: Charset) extends PieceReader(in):
  private val bytes: Array[Byte] = new Array[Byte](BufferSize)

  /** How many bytes of an unfinished character wait at the start of `bytes`. */
  private var kept: Int = 0

  def this(in: InputStream) = this(in, StandardCharsets.UTF_8)
  def this(in: InputStream, encoding: String) = this(in, Charset.forEncoding(encoding))

  protected def nextPiece(): String =
    if charset.name().startsWith("UTF-16") then
      val all = in.readAllBytes()
      if all.length == 0 then null else String(all, charset)
    else
      val count = in.read(bytes, kept, bytes.length - kept)
      val end = kept + Math.max(count, 0)
      val whole = if count >= 0 && (charset eq StandardCharsets.UTF_8) then endOfWholeCharacters(end) else end
      val text = if end == 0 && count < 0 then null else String(bytes, 0, whole, charset)
      kept = end - whole
      System.arraycopy(bytes, whole, bytes, 0, kept)
      text

  /** In UTF-8 the leading ones of a character's first byte count its bytes, and each later byte has one. */
  private def endOfWholeCharacters(end: Int): Int =
    def leadingOnes(index: Int): Int = Integer.numberOfLeadingZeros(~(bytes(index) << 24))
    var first = end - 1
    while first > 0 && first > end - 4 && leadingOnes(first) == 1 do first -= 1
    if first >= 0 && first + leadingOnes(first) > end then first else end

class BufferedReader(in: Reader, size: Int) extends PieceReader(in):
  private val chars: Array[Char] = new Array[Char](size)

  /** Whether the last line ended in a carriage return at the end of a piece, so that a line feed may still follow. */
  private var awaitsLineFeed: Boolean = false

  def this(in: Reader) = this(in, BufferSize)
  override def ready(): Boolean = super.ready() || in.ready()

  protected def nextPiece(): String =
    val count = in.read(chars)
    val skipped = if awaitsLineFeed && count > 0 && chars(0) == '\n' then 1 else 0
    awaitsLineFeed = false
    if count < 0 then null else String.valueOf(chars, skipped, count - skipped)

  def lines(): java.util.stream.Stream[String] =
    new java.util.stream.Stream[String](Iterator.continually[String](readLine()).takeWhile(_ != null))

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
