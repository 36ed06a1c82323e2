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
  private val limit: Int = Math.min(offset + length, stored.length)

  def this(bytes: Array[Byte]) = this(bytes, 0, bytes.length)
  override def available(): Int = limit - next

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

class BufferedInputStream(in: InputStream, size: Int) extends InputStream:
  private val buffer: Array[Byte] = new Array[Byte](size)
  private var unread: ByteArrayInputStream = new ByteArrayInputStream(buffer, 0, 0)

  def this(in: InputStream) = this(in, BufferSize)

  private def filled(): InputStream =
    if unread.available() == 0 then unread = new ByteArrayInputStream(buffer, 0, Math.max(in.read(buffer), 0))
    unread

  def read(): Int = filled().read()
  override def read(bytes: Array[Byte], offset: Int, count: Int): Int = filled().read(bytes, offset, count)
  override def available(): Int = unread.available() + in.available()
  override def close(): Unit = in.close()
