// Byte streams in memory.
package java.io

import java.nio.charset.Charset
import java.util.{Arrays, Objects}

class ByteArrayOutputStream(capacity: Int) extends OutputStream:
  private var stored: Array[Byte] = new Array[Byte](capacity)
  private var used: Int = 0

  def this() = this(32)

  private def reserve(extra: Int): Unit =
    if extra > stored.length - used then stored = Arrays.copyOf[Byte](stored, Math.max(used + extra, used * 2))

  def write(byte: Int): Unit =
    reserve(1)
    stored(used) = byte.toByte
    used += 1

  override def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    Objects.checkFromIndexSize(offset, count, bytes.length)
    reserve(count)
    System.arraycopy(bytes, offset, stored, used, count)
    used += count

  def writeBytes(bytes: Array[Byte]): Unit = write(bytes)
  def writeTo(out: OutputStream): Unit = out.write(stored, 0, used)
  def size(): Int = used
  def reset(): Unit = used = 0
  def toByteArray(): Array[Byte] = Arrays.copyOf[Byte](stored, used)
  def toString(charset: String): String = String(stored, 0, used, charset)
  def toString(charset: Charset): String = String(stored, 0, used, charset)
  override def toString(): String = String(stored, 0, used)

class ByteArrayInputStream(stored: Array[Byte], offset: Int, length: Int) extends InputStream:
  private var next: Int = offset
  private var marked: Int = offset
  private val limit: Int = Math.min(offset + length, stored.length)

  def this(bytes: Array[Byte]) = this(bytes, 0, bytes.length)
  override def available(): Int = limit - next
  override def markSupported(): Boolean = true
  override def mark(readLimit: Int): Unit = marked = next
  override def reset(): Unit = next = marked

  def read(): Int =
    if next >= limit then -1
    else
      next += 1
      stored(next - 1) & 0xff

  override def read(bytes: Array[Byte], offset: Int, count: Int): Int =
    Objects.checkFromIndexSize(offset, count, bytes.length)
    if next >= limit then -1
    else
      val taken = Math.min(count, available())
      System.arraycopy(stored, next, bytes, offset, taken)
      next += taken
      taken

class BufferedOutputStream(out: OutputStream, size: Int) extends OutputStream:
  private val pending: ByteArrayOutputStream = new ByteArrayOutputStream(size)

  def this(out: OutputStream) = this(out, BufferSize)

  private def drain(): Unit =
    pending.writeTo(out)
    pending.reset()

  def write(byte: Int): Unit =
    pending.write(byte)
    if pending.size() >= size then drain()

  override def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    pending.write(bytes, offset, count)
    if pending.size() >= size then drain()

  override def flush(): Unit =
    if pending.size() > 0 then drain()
    out.flush()

  override def close(): Unit =
    try flush()
    finally out.close()

class BufferedInputStream(in: InputStream, size: Int) extends ChunkedInputStream:
  if size <= 0 then throw new IllegalArgumentException("Buffer size <= 0")

  private var buffer: Array[Byte] = new Array[Byte](size)
  private var next: Int = 0
  private var limit: Int = 0
  /** Where in `buffer` to go back to, or -1, and how far reading may go on from there. */
  private var marked: Int = -1
  private var markLimit: Int = 0

  def this(in: InputStream) = this(in, BufferSize)

  /** Whether a byte is left, which is then at `next`. */
  private def advance(): Boolean =
    if next == limit then
      val kept = if marked >= 0 && limit - marked < Math.max(markLimit, size) then limit - marked else -1
      val old = buffer
      if kept == old.length then buffer = new Array[Byte](2 * kept)
      if kept > 0 then System.arraycopy(old, marked, buffer, 0, kept)
      marked = Math.min(kept, 0)
      next = Math.max(kept, 0)
      limit = next + Math.max(in.read(buffer, next, buffer.length - next), 0)
    next < limit

  protected def fill(bytes: Array[Byte], start: Int, end: Int): Int =
    var at = start
    // After the first bufferful, it takes only what it need not wait for.
    while at < end && (at == start || in.available() > 0) && advance() do
      val count = Math.min(end - at, limit - next)
      System.arraycopy(buffer, next, bytes, at, count)
      next += count
      at += count
    at - start

  override def read(): Int =
    if !advance() then -1
    else
      next += 1
      buffer(next - 1) & 0xff

  override def available(): Int = limit - next + in.available()
  override def close(): Unit = in.close()
  override def markSupported(): Boolean = true
  override def reset(): Unit = if marked < 0 then throw new IOException("Resetting to invalid mark") else next = marked

  override def mark(readLimit: Int): Unit =
    marked = next
    markLimit = readLimit
