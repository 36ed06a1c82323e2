// Streams that read and write files.
package java.io

import java.nio.charset.{Charset, StandardCharsets}
import java.nio.file.FileSystemException
import riser.natives.Disk

/** An open file to read. It is given back at its end, since nothing closes a stream that a program forgets. */
private[java] class OpenInput(handle: Int) extends ChunkedInputStream:
  private var isAtEnd: Boolean = false
  private var isOpen: Boolean = true

  protected def fill(bytes: Array[Byte], start: Int, end: Int): Int =
    if !isOpen then throw new IOException("Stream Closed")
    val count = if isAtEnd then 0 else Disk.read(handle, bytes, start, end)
    isAtEnd = count == 0
    if isAtEnd then Disk.close(handle)
    count

  override def available(): Int =
    if isAtEnd && isOpen then 0 else Math.min(Disk.remaining(handle), Int.MaxValue.toLong).toInt

  override def close(): Unit =
    isOpen = false
    Disk.close(handle)

private[java] class OpenOutput(handle: Int) extends OutputStream:
  def write(byte: Int): Unit = write(Array[Byte](byte.toByte))

  override def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    Disk.write(handle, bytes, offset, offset + count)

  override def close(): Unit = Disk.close(handle)

private def openFile(file: File, mode: Int): Int =
  try Disk.open(file.getPath(), mode)
  catch
    case failure: FileSystemException =>
      throw new FileNotFoundException(file.getPath() + " (" + failure.explanation + ")")

class FileInputStream(file: File) extends OpenInput(openFile(file, 0)):
  def this(name: String) = this(new File(name))

class FileOutputStream(file: File, append: Boolean)
    extends OpenOutput(openFile(file, Disk.Write | Disk.Create | (if append then Disk.Append else Disk.Truncate))):
  def this(file: File) = this(file, false)
  def this(name: String) = this(new File(name), false)
  def this(name: String, append: Boolean) = this(new File(name), append)

class FileReader(file: File, charset: Charset) extends InputStreamReader(new FileInputStream(file), charset):
  def this(file: File) = this(file, StandardCharsets.UTF_8)
  def this(name: String) = this(new File(name))
  def this(name: String, charset: Charset) = this(new File(name), charset)

class FileWriter(file: File, charset: Charset, append: Boolean)
    extends OutputStreamWriter(new FileOutputStream(file, append), charset):
  def this(file: File, charset: Charset) = this(file, charset, false)
  def this(file: File, append: Boolean) = this(file, StandardCharsets.UTF_8, append)
  def this(file: File) = this(file, false)
  def this(name: String, charset: Charset, append: Boolean) = this(new File(name), charset, append)
  def this(name: String, charset: Charset) = this(name, charset, false)
  def this(name: String, append: Boolean) = this(new File(name), append)
  def this(name: String) = this(name, false)
