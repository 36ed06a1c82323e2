package riser.natives

/** The process around the engine. */
object Host:
  final val Output = 1
  final val Errors = 2

  @native def print(stream: Int, text: String): Unit
  @native def printLine(stream: Int, text: String): Unit
  @native def write(stream: Int, bytes: Array[Byte], start: Int, end: Int): Unit
  @native def flush(): Unit

  /** Reads some of the standard input into the range, and returns how much: 0 only at its end. */
  @native def read(bytes: Array[Byte], start: Int, end: Int): Int

  /** The environment variable, or null. */
  @native def variable(name: String): String

  /** The names and values of the environment's variables, in turn. */
  @native def variables(): Array[String]

  /** The names and values of the system properties that a program starts with, in turn. */
  @native def properties(): Array[String]
  /** Bits that nobody can predict, from the system. */
  @native def entropy(): Long
  @native def usedMemory(): Long
  @native def maxMemory(): Long
  /** How many seconds local time is ahead of UTC, at a moment in seconds since 1970. */
  @native def zoneOffset(seconds: Long): Int
  @native def zoneName(seconds: Long): String

  /** Waits for the sum of the two times. A timeout or an interrupt from the host ends the wait, and the call. */
  @native def sleep(millis: Long, nanos: Int): Unit

  @native def exit(status: Int): Unit
