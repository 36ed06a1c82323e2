package java.io

import java.nio.charset.{Charset, StandardCharsets}

/** Prints values as text to a stream of bytes. */
class PrintStream(out: OutputStream, autoFlush: Boolean, charset: Charset) extends OutputStream, Appendable, Printing:
  def this(out: OutputStream, autoFlush: Boolean) = this(out, autoFlush, null: Charset)
  def this(out: OutputStream) = this(out, false)

  def this(out: OutputStream, autoFlush: Boolean, encoding: String) =
    this(out, autoFlush, Charset.forEncoding(encoding))

  def this(fileName: String) = this(new FileOutputStream(fileName))
  def this(file: File) = this(new FileOutputStream(file))

  private[io] def emit(text: String): Unit =
    write(text.getBytes(if charset == null then StandardCharsets.UTF_8 else charset))

  private[io] def emitLine(text: String): Unit = emit(text.concat("\n"))

  def write(byte: Int): Unit = write(Array[Byte](byte.toByte))
  override def flush(): Unit = quietly(out.flush())
  override def close(): Unit = quietly(out.close())

  override def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    quietly(out.write(bytes, offset, count))
    if autoFlush then flush()

  def append(c: Char): PrintStream = append(String.valueOf(c))

  def append(text: CharSequence): PrintStream =
    print(String.valueOf(text))
    this
