package riser.natives

/** Numbers to text and back, exactly as Java writes and reads them. */
object Numbers:
  @native def longText(value: Long): String
  @native def unsignedText(value: Long, radix: Int): String
  @native def doubleText(value: Double): String
  @native def floatText(value: Float): String
  @native def doubleHexText(value: Double): String
  @native def floatHexText(value: Float): String

  /** A few decimal digits are read here, which is quicker than a call to the engine. */
  def parseSigned(text: String, radix: Int, low: Long, high: Long): Long =
    if radix == 10 && text != null && text.length() > 0 && text.length() <= MaxLongDigits then
      val isNegative = text.length() > 1 && text.charAt(0) == '-'
      var at = if isNegative then 1 else 0
      var value = 0L
      while at < text.length() && (text.charAt(at) - '0').toChar < 10 do
        value = value * 10L + (text.charAt(at) - '0')
        at += 1
      if isNegative then value = -value
      if at == text.length() && value >= low && value <= high then return value
    parseAnySigned(text, radix, low, high)

  /** So few digits are exact in a Double, as is their power of ten, so one division rounds them rightly. */
  def parseDouble(text: String): Double =
    if text.length() > 0 && text.length() <= MaxDoubleDigits then
      val first = if text.charAt(0) == '-' then 1 else 0
      var at = first
      var digits = 0L
      var scale = 0L
      while at < text.length() do
        val c = text.charAt(at)
        if (c - '0').toChar < 10 then
          digits = digits * 10L + (c - '0')
          scale *= 10L
        else if c == '.' && scale == 0L && at > first then scale = 1L
        else return parseAnyDouble(text)
        at += 1
      val magnitude = digits.toDouble / Math.max(scale, 1L).toDouble
      if at > first then return if first == 0 then magnitude else -magnitude
    parseAnyDouble(text)

  private final val MaxLongDigits = 18
  private final val MaxDoubleDigits = 15

  @native def parseAnySigned(text: String, radix: Int, low: Long, high: Long): Long

  /** `kind` names the type in the message for a value above `high`. */
  @native def parseUnsigned(text: String, radix: Int, high: Long, kind: String): Long
  @native def parseAnyDouble(text: String): Double
  @native def parseFloat(text: String): Float
