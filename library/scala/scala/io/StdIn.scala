package scala.io

/** Reads the console's input a line at a time. */
object StdIn:
  /** The next line, or null at the end of the input. */
  def readLine(): String = Console.in.readLine()

  def readLine(text: String, args: Any*): String =
    Console.printf(text, args*)
    Console.flush()
    readLine()

  private def line(): String =
    val read = readLine()
    if read == null then throw new java.io.EOFException("Console has reached end of input")
    read

  def readBoolean(): Boolean = List("true", "t", "yes", "y").contains(line().toLowerCase())
  def readChar(): Char = line().charAt(0)
  def readByte(): Byte = line().toByte
  def readShort(): Short = line().toShort
  def readInt(): Int = line().toInt
  def readLong(): Long = line().toLong
  def readFloat(): Float = line().toFloat
  def readDouble(): Double = line().toDouble
