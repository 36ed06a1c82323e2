package java.io

trait Closeable extends AutoCloseable:
  def close(): Unit

trait Flushable:
  def flush(): Unit

/** Somewhere to write bytes. */
abstract class OutputStream extends Closeable, Flushable:
  def write(byte: Int): Unit
  def write(bytes: Array[Byte]): Unit = write(bytes, 0, bytes.length)
  def flush(): Unit = ()
  def close(): Unit = ()

  def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    java.util.Objects.checkFromIndexSize(offset, count, bytes.length)
    var i = 0
    while i < count do
      write(bytes(offset + i).toInt)
      i += 1

object OutputStream:
  def nullOutputStream(): OutputStream = new OutputStream:
    def write(byte: Int): Unit = ()
