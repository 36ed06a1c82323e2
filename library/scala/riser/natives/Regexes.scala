package riser.natives

/** Regular expressions in Java's syntax. The engine keeps the recent ones compiled. */
object Regexes:
  // Where a match must lie in the region.
  final val Anywhere = 0
  final val AtStart = 1
  final val Whole = 2
  /** Anywhere after `from`, which is not the end. */
  final val Beyond = 3

  /** Null for a valid pattern, or else the index of its fault and a description. */
  @native def fault(pattern: String, flags: Int): Array[String]

  /** A number for a valid pattern, which is good until the engine forgets it. */
  @native def number(pattern: String, flags: Int): Long

  /** The name of each group, or null, from group 0 on. The pattern's number must be fresh. */
  @native def groupNames(pattern: Long): Array[String]

  /** A number to pass with each search of one text, so that the engine converts it only once. The latest is
    * remembered, since a scanner may make a matcher for each token.
    */
  def subjectFor(text: String): Long =
    if text.length() <= MaxUnkept then return 0L
    if text ne latestText then
      latestText = text
      latestSubject = newSubject()
    latestSubject

  private var latestText: String = null
  private var latestSubject: Long = 0L
  private final val MaxUnkept = 128
  @native def newSubject(): Long

  /** Searches from `from`, and writes the start and end of each group. `region` is a start above an end. Gives 1 for a
    * match, 0 for none, and -1 if the pattern has been forgotten.
    */
  @native def search(
      pattern: Long,
      anchor: Int,
      subject: Long,
      text: String,
      region: Long,
      from: Int,
      bounds: Array[Int]
  ): Int
