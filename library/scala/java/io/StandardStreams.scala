package java.io

import riser.natives.Host

/** The streams behind `System.out`, `System.err` and `System.in`. Only the first is made before it is used. */
private[java] object StandardStreams:
  var out: PrintStream = new HostOutput(Host.Output)
  private var errors: PrintStream = null
  private var input: InputStream = null

  def err: PrintStream =
    if errors == null then errors = new HostOutput(Host.Errors)
    errors

  def in: InputStream =
    if input == null then input = new HostInput()
    input

  def setErr(stream: PrintStream): Unit = errors = stream
  def setIn(stream: InputStream): Unit = input = stream

/** Hands text straight to the engine, which encodes and buffers it. */
private final class HostOutput(stream: Int) extends PrintStream(null: OutputStream):
  private[io] override def emit(text: String): Unit = Host.print(stream, text)
  private[io] override def emitLine(text: String): Unit = Host.printLine(stream, text)

  override def write(bytes: Array[Byte], offset: Int, count: Int): Unit =
    Host.write(stream, bytes, offset, offset + count)

  override def flush(): Unit = Host.flush()
  override def close(): Unit = flush()

private final class HostInput extends ChunkedInputStream:
  protected def fill(bytes: Array[Byte], start: Int, end: Int): Int = Host.read(bytes, start, end)
