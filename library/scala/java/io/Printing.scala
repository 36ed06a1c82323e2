package java.io

/** What `PrintStream` and `PrintWriter` share. Neither throws an `IOException`; `checkError` reports it instead. */
private[java] trait Printing extends Flushable:
  private var failed: Boolean = false

  private[io] def emit(text: String): Unit
  private[io] def emitLine(text: String): Unit

  private[io] def quietly(action: => Unit): Unit =
    try action
    catch case _: IOException => failed = true

  def checkError(): Boolean =
    flush()
    failed

  def print(text: String): Unit = emit(if text == null then "null" else text)
  def print(value: Any): Unit = print(String.valueOf(value))
  def print(value: Boolean): Unit = print(String.valueOf(value))
  def print(value: Char): Unit = print(String.valueOf(value))
  def print(value: Int): Unit = print(String.valueOf(value))
  def print(value: Long): Unit = print(String.valueOf(value))
  def print(value: Float): Unit = print(String.valueOf(value))
  def print(value: Double): Unit = print(String.valueOf(value))
  def print(value: Array[Char]): Unit = print(String.valueOf(value))

  def println(): Unit = emitLine("")
  def println(text: String): Unit = emitLine(if text == null then "null" else text)
  def println(value: Any): Unit = println(String.valueOf(value))
  def println(value: Boolean): Unit = println(String.valueOf(value))
  def println(value: Char): Unit = println(String.valueOf(value))
  def println(value: Int): Unit = println(String.valueOf(value))
  def println(value: Long): Unit = println(String.valueOf(value))
  def println(value: Float): Unit = println(String.valueOf(value))
  def println(value: Double): Unit = println(String.valueOf(value))
  def println(value: Array[Char]): Unit = println(String.valueOf(value))

  def printf(format: String, args: Any*): this.type = this.format(format, args*)
  def printf(locale: java.util.Locale, format: String, args: Any*): this.type = this.format(format, args*)
  def format(locale: java.util.Locale, format: String, args: Any*): this.type = this.format(format, args*)

  def format(format: String, args: Any*): this.type =
    print(String.format(format, args*))
    this
