package java.util

/** Writes bytes and numbers as hexadecimal digits, and reads bytes back. */
final class HexFormat private (between: String, before: String, after: String, digits: String):
  def delimiter(): String = between
  def prefix(): String = before
  def suffix(): String = after
  def isUpperCase(): Boolean = digits == HexFormat.Upper
  def withDelimiter(delimiter: String): HexFormat = new HexFormat(delimiter, before, after, digits)
  def withPrefix(prefix: String): HexFormat = new HexFormat(between, prefix, after, digits)
  def withSuffix(suffix: String): HexFormat = new HexFormat(between, before, suffix, digits)
  def withUpperCase(): HexFormat = new HexFormat(between, before, after, HexFormat.Upper)
  def withLowerCase(): HexFormat = new HexFormat(between, before, after, HexFormat.Lower)

  def toLowHexDigit(value: Int): Char = digits.charAt(value & 15)
  def toHighHexDigit(value: Int): Char = toLowHexDigit(value >> 4)
  def toHexDigits(value: Byte): String = toHexDigits(value.toLong, 2)
  def toHexDigits(value: Char): String = toHexDigits(value.toLong, 4)
  def toHexDigits(value: Short): String = toHexDigits(value.toLong, 4)
  def toHexDigits(value: Int): String = toHexDigits(value.toLong, 8)
  def toHexDigits(value: Long): String = toHexDigits(value, 16)

  def toHexDigits(value: Long, count: Int): String =
    if count < 0 || count > 16 then throw new IllegalArgumentException("number of digits: " + count)
    String.valueOf(Array.tabulate[Char](count)(i => toLowHexDigit((value >> 4 * (count - 1 - i)).toInt)))

  def formatHex(bytes: Array[Byte]): String = formatHex(bytes, 0, bytes.length)

  def formatHex(bytes: Array[Byte], from: Int, to: Int): String =
    val text = new java.lang.StringBuilder()
    val isPlain = between.isEmpty() && before.isEmpty() && after.isEmpty()
    var at = Objects.checkFromToIndex(from, to, bytes.length)
    while at < to do
      if !isPlain then text.append(if at > from then between else "").append(before)
      text.append(toHighHexDigit(bytes(at))).append(toLowHexDigit(bytes(at)))
      if !isPlain then text.append(after)
      at += 1
    text.toString()

  def parseHex(string: CharSequence): Array[Byte] =
    val text = string.toString()
    val stride = before.length() + 2 + after.length() + between.length()
    if !text.isEmpty() && (text.length() + between.length()) % stride != 0 then
      throw new IllegalArgumentException(
        if stride == 2 then "string length not even: " + text.length()
        else "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix"
      )
    def expect(literal: String, at: Int): Unit =
      if !text.startsWith(literal, at) then
        val found = text.substring(at, at + literal.length())
        val odd = found.charAt(found.indices.indexWhere(i => found.charAt(i) != literal.charAt(i))).toInt
        throw new IllegalArgumentException(s"found: \"$found\", expected: \"$literal\", index: $at ch: $odd")
    val count = if text.isEmpty() then 0 else (text.length() + between.length()) / stride
    val gap = after + between + before
    if count > 0 then
      expect(before, 0)
      expect(after, text.length() - after.length())
    Array.tabulate[Byte](count): index =>
      val at = index * stride + before.length()
      if index > 0 then expect(gap, at - gap.length())
      (HexFormat.fromHexDigit(text.charAt(at)) << 4 | HexFormat.fromHexDigit(text.charAt(at + 1))).toByte

object HexFormat:
  private final val Lower = "0123456789abcdef"
  private final val Upper = "0123456789ABCDEF"
  private val plain: HexFormat = new HexFormat("", "", "", Lower)

  def of(): HexFormat = plain
  def ofDelimiter(delimiter: String): HexFormat = plain.withDelimiter(delimiter)
  def isHexDigit(ch: Int): Boolean = ch >= 0 && ch < 128 && Character.digit(ch, 16) >= 0

  def fromHexDigit(ch: Int): Int =
    if isHexDigit(ch) then Character.digit(ch, 16)
    else throw new NumberFormatException(s"not a hexadecimal digit: \"${ch.toChar}\" = $ch")

  def fromHexDigits(string: CharSequence): Int = valueOf(string, 8).toInt
  def fromHexDigitsToLong(string: CharSequence): Long = valueOf(string, 16)

  private def valueOf(string: CharSequence, most: Int): Long =
    if string.length() > most then
      throw new IllegalArgumentException(s"string length greater than $most: ${string.length()}")
    string.toString().foldLeft[Long](0L)((value, ch) => value << 4 | fromHexDigit(ch))
