package riser.natives

/** Numbers to text and back, exactly as Java writes and reads them. */
object Numbers:
  @native def longText(value: Long): String
  @native def unsignedText(value: Long, radix: Int): String
  @native def doubleText(value: Double): String
  @native def floatText(value: Float): String
  @native def doubleHexText(value: Double): String
  @native def floatHexText(value: Float): String

  @native def parseSigned(text: String, radix: Int, low: Long, high: Long): Long

  /** `kind` names the type in the message for a value above `high`. */
  @native def parseUnsigned(text: String, radix: Int, high: Long, kind: String): Long
  @native def parseDouble(text: String): Double
  @native def parseFloat(text: String): Float
