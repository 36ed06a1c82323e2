package riser.text

/** Searches a builder in a copy of the nearest stretch, which doubles until it has the part or reaches the end. */
object Stretches:
  private final val FirstReach = 64L

  def indexOf(text: java.lang.StringBuilder, part: String, from: Int): Int =
    val start = Math.clamp(from.toLong, 0, text.length())
    def within(reach: Long): Int =
      val end = Math.min(start + reach, text.length().toLong).toInt
      val found = text.substring(start, end).indexOf(part)
      if found >= 0 then start + found else if end == text.length() then -1 else within(2L * reach)
    within(part.length() + FirstReach)

  def lastIndexOf(text: java.lang.StringBuilder, part: String, from: Int): Int =
    val end = Math.min(from.toLong + part.length(), text.length().toLong).toInt
    def within(reach: Long): Int =
      val start = Math.max(end - reach, 0L).toInt
      val found = text.substring(start, end).lastIndexOf(part)
      if found >= 0 then start + found else if start == 0 then -1 else within(2L * reach)
    if from < 0 then -1 else within(part.length() + FirstReach)
