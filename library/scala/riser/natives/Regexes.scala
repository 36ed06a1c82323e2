package riser.natives

/** Regular expressions in Java's syntax. The engine keeps the recent ones compiled. */
object Regexes:
  // Where a match must lie in the region.
  final val Anywhere = 0
  final val AtStart = 1
  final val Whole = 2

  /** Null for a valid pattern, or else the index of its fault and a description. */
  @native def fault(pattern: String, flags: Int): Array[String]

  /** The name of each group, or null, from group 0 on. */
  @native def groupNames(pattern: String, flags: Int): Array[String]

  /** A number to pass with each search of one region of one text, so that the engine converts it only once. */
  @native def newSubject(): Long

  /** Searches from `from`, and writes the start and end of each group. `region` is a start above an end. */
  @native def search(
      pattern: String,
      flags: Int,
      anchor: Int,
      subject: Long,
      text: String,
      region: Long,
      from: Int,
      bounds: Array[Int]
  ): Boolean
