package java.io

import java.nio.charset.{Charset, CharsetEncoder, StandardCharsets}

/** Somewhere to write characters. */
abstract class Writer extends Appendable, Closeable, Flushable:
  def write(chars: Array[Char], offset: Int, count: Int): Unit
  def write(chars: Array[Char]): Unit = write(chars, 0, chars.length)
  def write(c: Int): Unit = write(String.valueOf(c.toChar))
  def write(text: String): Unit = write(text.toCharArray())
  def write(text: String, offset: Int, count: Int): Unit = write(text.substring(offset, offset + count))
  def append(c: Char): Writer = append(String.valueOf(c))
  def append(text: CharSequence, start: Int, end: Int): Writer = append(String.valueOf(text).substring(start, end))

  def append(text: CharSequence): Writer =
    write(String.valueOf(text))
    this

object Writer:
  def nullWriter(): Writer = new OutputStreamWriter(OutputStream.nullOutputStream())

class StringWriter(initialSize: Int) extends Writer:
  private val written: StringBuffer = new StringBuffer(initialSize)

  def this() = this(16)

  def write(chars: Array[Char], offset: Int, count: Int): Unit = written.append(chars, offset, count)
  override def write(text: String): Unit = written.append(text)
  def getBuffer(): StringBuffer = written
  def flush(): Unit = ()
  def close(): Unit = ()
  override def toString(): String = written.toString()

/** Gathers text, and passes it on when there is enough or when flushed. */
private[java] abstract class GatheringWriter(size: Int, target: Closeable & Flushable) extends Writer:
  private val pending: java.lang.StringBuilder = new java.lang.StringBuilder()
  private var isOpen: Boolean = true

  protected def pass(text: String): Unit

  private def checkOpen(): Unit = if !isOpen then throw new IOException("Stream closed")

  /** Keeps back the first half of a surrogate pair, which cannot be encoded alone. */
  private def drain(): Unit =
    val length = pending.length()
    val ready = if length > 0 && Character.isHighSurrogate(pending.charAt(length - 1)) then length - 1 else length
    val text = pending.substring(0, ready)
    pending.delete(0, ready)
    pass(text)

  def write(chars: Array[Char], offset: Int, count: Int): Unit = write(String.valueOf(chars, offset, count))

  override def write(text: String): Unit =
    checkOpen()
    pending.append(text)
    if pending.length() >= size then drain()

  def flush(): Unit =
    checkOpen()
    drain()
    target.flush()

  def close(): Unit =
    if isOpen then
      isOpen = false
      try
        pass(pending.toString())
        target.flush()
      finally target.close()

class BufferedWriter(out: Writer, size: Int) extends GatheringWriter(size, out):
  def this(out: Writer) = this(out, BufferSize)
  protected def pass(text: String): Unit = out.write(text)
  def newLine(): Unit = write("\n")

/** Unless it is given an encoder, it replaces what it cannot encode. */
class OutputStreamWriter private (out: OutputStream, encoder: CharsetEncoder, size: Int)
    extends GatheringWriter(size, out):
  // An encoder may report a fault, which the write that caused it should throw.
  def this(out: OutputStream, encoder: CharsetEncoder) = this(new BufferedOutputStream(out), encoder, 1)
  def this(out: OutputStream, charset: Charset) = this(out, charset.newEncoder().replacing, BufferSize)
  def this(out: OutputStream) = this(out, StandardCharsets.UTF_8)
  def this(out: OutputStream, encoding: String) = this(out, Charset.forEncoding(encoding))

  protected def pass(text: String): Unit = encoder.encodeTo(out, text)

/** Prints values as text to a writer. */
class PrintWriter(out: Writer, autoFlush: Boolean) extends Writer, Printing:
  def this(out: Writer) = this(out, false)
  def this(out: OutputStream, autoFlush: Boolean) = this(new OutputStreamWriter(out), autoFlush)
  def this(out: OutputStream) = this(out, false)
  def this(out: OutputStream, autoFlush: Boolean, charset: Charset) =
    this(new OutputStreamWriter(out, charset), autoFlush)
  def this(file: File) = this(new FileWriter(file))
  def this(file: File, charset: Charset) = this(new FileWriter(file, charset))
  def this(file: File, encoding: String) = this(file, Charset.forEncoding(encoding))
  def this(fileName: String) = this(new File(fileName))
  def this(fileName: String, charset: Charset) = this(new File(fileName), charset)
  def this(fileName: String, encoding: String) = this(new File(fileName), encoding)

  private[io] def emit(text: String): Unit = write(text)

  private[io] def emitLine(text: String): Unit =
    write(text)
    write("\n")
    if autoFlush then flush()

  override def format(format: String, args: Any*): this.type =
    write(String.format(format, args*))
    if autoFlush then flush()
    this

  def write(chars: Array[Char], offset: Int, count: Int): Unit = quietly(out.write(chars, offset, count))
  override def write(text: String): Unit = quietly(out.write(text))
  def flush(): Unit = quietly(out.flush())
  def close(): Unit = quietly(out.close())
  override def append(c: Char): PrintWriter = append(String.valueOf(c))
  override def append(text: CharSequence, start: Int, end: Int): PrintWriter =
    append(String.valueOf(text).substring(start, end))

  override def append(text: CharSequence): PrintWriter =
    write(String.valueOf(text))
    this
