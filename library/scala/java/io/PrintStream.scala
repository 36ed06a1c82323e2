package java.io

import java.nio.charset.{Charset, StandardCharsets}

/** Prints values as text to a stream of bytes. */
class PrintStream(out: OutputStream, autoFlush: Boolean, encoding: Charset) extends OutputStream, Appendable, Printing:
  def this(out: OutputStream, autoFlush: Boolean) = this(out, autoFlush, null: Charset)
  def this(out: OutputStream) = this(out, false)

  def this(out: OutputStream, autoFlush: Boolean, encoding: String) =
    this(out, autoFlush, Charset.forEncoding(encoding))

  def this(fileName: String) = this(new FileOutputStream(fileName))
  def this(file: File) = this(new FileOutputStream(file))
  def this(file: File, charset: Charset) = this(new FileOutputStream(file), false, charset)
  def this(file: File, encoding: String) = this(file, Charset.forEncoding(encoding))
  def this(fileName: String, charset: Charset) = this(new File(fileName), charset)
  def this(fileName: String, encoding: String) = this(new File(fileName), encoding)

  private var hasPrinted: Boolean = false

  def charset(): Charset = if encoding == null then StandardCharsets.UTF_8 else encoding

  /** Only the first text has a byte order mark. */
  private[io] def emit(text: String): Unit =
    val isMarked = hasPrinted && (encoding eq StandardCharsets.UTF_16)
    write(text.getBytes(if isMarked then StandardCharsets.UTF_16BE else charset()))
    hasPrinted ||= !text.isEmpty()

  private[io] def emitLine(text: String): Unit = emit(text.concat("\n"))

  def write(byte: Int): Unit = write(Array[Byte](byte.toByte))
  def writeBytes(bytes: Array[Byte]): Unit = write(bytes)
  override def flush(): Unit = quietly(out.flush())
  override def close(): Unit = quietly(out.close())

  override def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    quietly(out.write(bytes, offset, count))
    if autoFlush then flush()

  def append(c: Char): PrintStream = append(String.valueOf(c))
  def append(text: CharSequence, start: Int, end: Int): PrintStream = append(String.valueOf(text).substring(start, end))

  def append(text: CharSequence): PrintStream =
    print(String.valueOf(text))
    this
