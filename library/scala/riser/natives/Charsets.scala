package riser.natives

/** Text to bytes and back. A `charset` is any name of one. */
object Charsets:
  // Why `decodeValid` stopped.
  final val Finished = 0
  final val Incomplete = 1
  final val Malformed = 2
  final val Unmappable = 3

  /** The canonical name and the aliases, with spaces between, or null. */
  @native def namesOf(charset: String): String

  // These two replace whatever they cannot convert, and deal with byte order marks.
  @native def encode(text: String, charset: String): Array[Byte]
  @native def decode(bytes: Array[Byte], start: Int, end: Int, charset: String): String

  /** The index of the first unpaired surrogate or character that the charset lacks, or -1. */
  @native def firstUnencodable(text: String, charset: String): Int

  /** Decodes from `progress(0)` until `progress(1)` or a fault. Then `progress(0)` is where it stopped, `progress(2)`
    * why, and `progress(3)` how many bytes are at fault.
    */
  @native def decodeValid(bytes: Array[Byte], charset: String, progress: Array[Int]): String
