package java.io

/** How many bytes or characters a buffered stream holds unless told otherwise. */
private[java] final val BufferSize = 8192

/** Somewhere to read bytes from. A read returns -1 at the end. */
abstract class InputStream extends Closeable:
  def read(): Int
  def read(bytes: Array[Byte]): Int = read(bytes, 0, bytes.length)
  def available(): Int = 0
  def close(): Unit = ()
  def markSupported(): Boolean = false
  def mark(readLimit: Int): Unit = ()
  def reset(): Unit = throw new IOException("mark/reset not supported")

  def read(bytes: Array[Byte], offset: Int, count: Int): Int =
    java.util.Objects.checkFromIndexSize(offset, count, bytes.length)
    var done = 0
    while done < count do
      val byte = read()
      if byte < 0 then return (if done == 0 then -1 else done)
      bytes(offset + done) = byte.toByte
      done += 1
    done

  private def copyTo(out: OutputStream, limit: Long): Long =
    val chunk = new Array[Byte](BufferSize)
    var total = 0L
    var count = 0
    while count >= 0 && total < limit do
      count = read(chunk, 0, Math.min(limit - total, chunk.length.toLong).toInt)
      if count > 0 then
        out.write(chunk, 0, count)
        total += count
    total

  def transferTo(out: OutputStream): Long = copyTo(out, Long.MaxValue)
  def skip(count: Long): Long = copyTo(OutputStream.nullOutputStream(), count)
  def skipNBytes(count: Long): Unit = if skip(count) < count then throw new EOFException()
  def readAllBytes(): Array[Byte] = readNBytes(Int.MaxValue)

  def readNBytes(count: Int): Array[Byte] =
    if count < 0 then throw new IllegalArgumentException("len < 0")
    val out = new ByteArrayOutputStream()
    copyTo(out, count.toLong)
    out.toByteArray()

  def readNBytes(bytes: Array[Byte], offset: Int, count: Int): Int =
    java.util.Objects.checkFromIndexSize(offset, count, bytes.length)
    val found = readNBytes(count)
    System.arraycopy(found, 0, bytes, offset, found.length)
    found.length

object InputStream:
  def nullInputStream(): InputStream = new ByteArrayInputStream(new Array[Byte](0))

/** A stream whose source delivers many bytes at a time. */
private[java] abstract class ChunkedInputStream extends InputStream:
  /** Reads into the range, and returns how much: 0 only at the end. */
  protected def fill(bytes: Array[Byte], start: Int, end: Int): Int

  def read(): Int =
    val one = new Array[Byte](1)
    if fill(one, 0, 1) == 0 then -1 else one(0) & 0xff

  override def read(bytes: Array[Byte], offset: Int, count: Int): Int =
    java.util.Objects.checkFromIndexSize(offset, count, bytes.length)
    if count == 0 then 0
    else
      val done = fill(bytes, offset, offset + count)
      if done == 0 then -1 else done
