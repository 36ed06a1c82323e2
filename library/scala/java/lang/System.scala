package java.lang

import java.io.{InputStream, PrintStream, StandardStreams}
import riser.natives.{Host, Objects}

/** The process: its streams, clocks, environment and properties. Its state is made on first use. */
object System:
  def out: PrintStream = StandardStreams.out
  def err: PrintStream = StandardStreams.err
  def in: InputStream = StandardStreams.in
  def setOut(stream: PrintStream): Unit = StandardStreams.out = stream
  def setErr(stream: PrintStream): Unit = StandardStreams.setErr(stream)
  def setIn(stream: InputStream): Unit = StandardStreams.setIn(stream)

  @native def arraycopy(from: AnyRef, start: Int, to: AnyRef, at: Int, length: Int): Unit
  @native def nanoTime(): scala.Long
  @native def currentTimeMillis(): scala.Long
  @native def gc(): Unit

  def identityHashCode(value: Any): Int = if value == null then 0 else Objects.identityHash(value.asInstanceOf[AnyRef])
  def lineSeparator(): String = "\n"
  def runFinalization(): Unit = Runtime.getRuntime().runFinalization()
  def exit(status: Int): Unit = Runtime.getRuntime().exit(status)
  def getenv(name: String): String = Host.variable(name)
  def getenv(): java.util.Map[String, String] = new java.util.Map[String, String](scala.sys.env)

  def getProperty(key: String): String = getProperty(key, null)
  def getProperty(key: String, default: String): String = scala.sys.props.getOrElse(key, default)
  def setProperty(key: String, value: String): String = scala.sys.props.put(key, value).orNull
  def clearProperty(key: String): String = scala.sys.props.remove(key).orNull
