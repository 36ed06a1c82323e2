package scala.io

import java.io.*
import scala.collection.{AbstractIterator, BufferedIterator}

/** The characters of a file, stream or string, which can be read once. It keeps count of lines and columns. */
abstract class Source extends AbstractIterator[Char], Closeable:
  protected val iter: Iterator[Char]

  var descr: String = ""
  var nerrors: Int = 0
  var nwarnings: Int = 0

  private var reopen: () => Source = null
  private var closer: () => Unit = null
  private var isPositioning: Boolean = true
  private var latest: Char = '\u0000'
  private var latestPosition: Int = 0
  private var line: Int = 1
  private var column: Int = 1

  def hasNext: Boolean = iter.hasNext

  def next(): Char =
    val c = iter.next()
    if isPositioning then
      latest = c
      latestPosition = Source.encode(line, column)
      if c == '\n' then line += 1
      column = if c == '\n' then 1 else if c == '\t' then column + Source.TabWidth else column + 1
    c

  /** The last character that `next` gave. */
  def ch: Char = latest
  /** The line and column of `ch`, as one number. */
  def pos: Int = latestPosition

  def getLines(): Iterator[String] = new Lines:
    private val chars: BufferedIterator[Char] = iter.buffered

    protected def read(): String =
      if !chars.hasNext then return null
      val text = new java.lang.StringBuilder()
      while chars.hasNext && chars.head != '\n' && chars.head != '\r' do text.append(chars.next())
      if chars.hasNext && chars.next() == '\r' && chars.hasNext && chars.head == '\n' then chars.next()
      text.toString()

  def reportError(pos: Int, msg: String, out: PrintStream = Console.err): Unit =
    nerrors += 1
    report(pos, msg, out)

  def reportWarning(pos: Int, msg: String, out: PrintStream = Console.out): Unit =
    nwarnings += 1
    report(pos, "warning! " + msg, out)

  def report(pos: Int, msg: String, out: PrintStream): Unit =
    val (line, column) = (pos >> Source.ColumnBits, pos & Source.MaxColumn)
    val quoted = getLines().drop(line - 1).take(1).mkString
    out.println(descr + ":" + line + ":" + column + ": " + msg + quoted + " " * (column - 1) + "^")

  /** Gives this source once its argument, a change to it, has been made. */
  private def after(change: Unit): this.type = this

  def withReset(f: () => Source): this.type = after { reopen = f }
  def withClose(f: () => Unit): this.type = after { closer = f }
  def withDescription(text: String): this.type = after { descr = text }
  def withPositioning(on: Boolean): this.type = after { isPositioning = on }

  def close(): Unit = if closer != null then closer()

  def reset(): Source =
    if reopen == null then throw new UnsupportedOperationException("Source's reset() method was not set.")
    reopen()

private abstract class Lines extends AbstractIterator[String]:
  private var line: String = null

  /** The next line, or null. */
  protected def read(): String

  def hasNext: Boolean =
    if line == null then line = read()
    line != null

  def next(): String =
    if !hasNext then throw Iterator.exhausted
    val current = line
    line = null
    current

/** A source over a reader, which gives it whole lines and texts much faster than single characters. */
private[io] abstract class ReaderSource extends Source:
  private[io] def open(): BufferedReader
  private[io] def readChar(): Int = input.read()
  private lazy val input: BufferedReader = open()

  /** The character that `hasNext` has read ahead, or `Source.Unread`, or -1 at the end. */
  private var ahead: Int = Source.Unread

  protected val iter: Iterator[Char] = new AbstractIterator[Char]:
    def hasNext: Boolean =
      if ahead == Source.Unread then ahead = readChar()
      ahead >= 0

    def next(): Char =
      if !hasNext then throw Iterator.exhausted
      val c = ahead.toChar
      ahead = Source.Unread
      c

  override def getLines(): Iterator[String] = new Lines:
    protected def read(): String =
      if ahead == Source.Unread then input.readLine()
      else if !iter.hasNext then null
      else
        iter.next() match
          case '\n' => ""
          case '\r' =>
            if iter.hasNext && ahead == '\n' then iter.next()
            ""
          case first => first.toString() + java.util.Objects.toString(input.readLine(), "")

  override def addString(b: StringBuilder, start: String, sep: String, end: String): b.type =
    if !sep.isEmpty() then super.addString(b, start, sep, end)
    else
      b.append(start)
      if ahead >= 0 then b.append(iter.next())
      b.append(input.readAllAsString()).append(end)
      b

class BufferedSource(inputStream: InputStream, bufferSize: Int)(implicit val codec: Codec) extends ReaderSource:
  def this(inputStream: InputStream)(implicit codec: Codec) = this(inputStream, Source.DefaultBufSize)(codec)

  def reader(): InputStreamReader = new InputStreamReader(inputStream, codec.decoder)
  def bufferedReader(): BufferedReader = new BufferedReader(reader(), bufferSize)
  private[io] def open(): BufferedReader = bufferedReader()
  override private[io] def readChar(): Int = codec.wrap(super.readChar())

object Source:
  final val DefaultBufSize = 2048
  private[io] final val Unread = -2
  private final val TabWidth = 4
  private final val ColumnBits = 11
  private final val MaxColumn = 2047
  private final val MaxLine = 1048575

  private def encode(line: Int, column: Int): Int =
    if line >= MaxLine then MaxLine << ColumnBits else line << ColumnBits | Math.min(column, MaxColumn)

  def stdin: BufferedSource = fromInputStream(System.in)
  def fromChar(c: Char): Source = fromString(String.valueOf(c))
  def fromChars(chars: Array[Char]): Source = fromString(String.valueOf(chars))
  def fromBytes(bytes: Array[Byte])(implicit codec: Codec): Source = fromString(String(bytes, codec.charSet))
  def fromBytes(bytes: Array[Byte], enc: String): Source = fromBytes(bytes)(Codec(enc))
  def fromRawBytes(bytes: Array[Byte]): Source = fromBytes(bytes)(Codec.ISO8859)

  def fromString(s: String): Source =
    val source = new ReaderSource:
      private[io] def open(): BufferedReader = new BufferedReader(new StringReader(s), DefaultBufSize)
    source.withReset(() => fromString(s))

  def fromIterable(iterable: Iterable[Char]): Source =
    val source = new Source:
      protected val iter: Iterator[Char] = iterable.iterator
    source.withReset(() => fromIterable(iterable))

  def fromFile(name: String)(implicit codec: Codec): BufferedSource = fromFile(new File(name), DefaultBufSize)(codec)
  def fromFile(name: String, enc: String): BufferedSource = fromFile(new File(name), enc, DefaultBufSize)
  def fromFile(file: File)(implicit codec: Codec): BufferedSource = fromFile(file, DefaultBufSize)(codec)
  def fromFile(file: File, enc: String): BufferedSource = fromFile(file, enc, DefaultBufSize)
  def fromFile(file: File, enc: String, bufferSize: Int): BufferedSource = fromFile(file, bufferSize)(Codec(enc))
  def fromFile(uri: java.net.URI)(implicit codec: Codec): BufferedSource = fromFile(new File(uri))(codec)
  def fromFile(uri: java.net.URI, enc: String): BufferedSource = fromFile(new File(uri), enc)
  def fromURI(uri: java.net.URI)(implicit codec: Codec): BufferedSource = fromFile(uri)(codec)
  def fromURL(url: java.net.URL)(implicit codec: Codec): BufferedSource = fromInputStream(url.openStream())(codec)
  def fromURL(url: java.net.URL, enc: String): BufferedSource = fromURL(url)(Codec(enc))

  def fromFile(file: File, bufferSize: Int)(implicit codec: Codec): BufferedSource =
    val in = new FileInputStream(file)
    createBufferedSource(in, bufferSize, () => fromFile(file, bufferSize)(codec), () => in.close())(codec)
      .withDescription("file:" + file.getAbsolutePath())

  def fromInputStream(is: InputStream, enc: String): BufferedSource = fromInputStream(is)(Codec(enc))

  def fromInputStream(is: InputStream)(implicit codec: Codec): BufferedSource =
    createBufferedSource(is, DefaultBufSize, () => fromInputStream(is)(codec), () => is.close())(codec)

  def fromResource(resource: String, classLoader: ClassLoader = ClassLoader.getSystemClassLoader())(implicit
      codec: Codec
  ): BufferedSource =
    val stream = classLoader.getResourceAsStream(resource)
    if stream == null then
      val place = "the classpath from the given classloader"
      throw new FileNotFoundException("resource '" + resource + "' was not found in " + place + ".")
    fromInputStream(stream)(codec)

  def createBufferedSource(
      inputStream: InputStream,
      bufferSize: Int = DefaultBufSize,
      reset: () => Source = null,
      close: () => Unit = null
  )(implicit codec: Codec): BufferedSource =
    val again: () => Source =
      if reset != null then reset else () => createBufferedSource(inputStream, bufferSize, reset, close)(codec)
    new BufferedSource(inputStream, bufferSize)(codec).withReset(again).withClose(close)
