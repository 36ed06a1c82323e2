package java.lang

import riser.natives.{Strings, Unicode}

/** The box of a `Char`. */
final class Character(private val value: Char) extends java.io.Serializable, Comparable[Character]:
  def charValue(): Char = value
  def compareTo(that: Character): Int = Character.compare(value, that.value)
  override def hashCode(): Int = Character.hashCode(value)
  override def toString(): String = Character.toString(value)

  override def equals(that: Any): scala.Boolean = that match
    case that: Character => value == that.value
    case _ => false

/** Unicode's classes of characters and UTF-16's surrogates. ASCII is decided here, and the rest by the engine. */
object Character:
  final val MIN_VALUE = '\u0000'
  final val MAX_VALUE = '\uffff'
  final val MIN_RADIX = 2
  final val MAX_RADIX = 36
  final val SIZE = 16
  final val BYTES = 2
  final val MIN_CODE_POINT = 0
  final val MAX_CODE_POINT = 0x10ffff
  final val MIN_SUPPLEMENTARY_CODE_POINT = 0x10000
  final val MIN_HIGH_SURROGATE = '\ud800'
  final val MAX_HIGH_SURROGATE = '\udbff'
  final val MIN_LOW_SURROGATE = '\udc00'
  final val MAX_LOW_SURROGATE = '\udfff'
  final val MIN_SURROGATE = '\ud800'
  final val MAX_SURROGATE = '\udfff'
  private final val Ascii = 0x80
  private final val CaseBit = 0x20
  def TYPE: Class[Character] = classOf[Char].asInstanceOf[Class[Character]]

  final val UNASSIGNED = 0
  final val UPPERCASE_LETTER = 1
  final val LOWERCASE_LETTER = 2
  final val TITLECASE_LETTER = 3
  final val MODIFIER_LETTER = 4
  final val OTHER_LETTER = 5
  final val NON_SPACING_MARK = 6
  final val ENCLOSING_MARK = 7
  final val COMBINING_SPACING_MARK = 8
  final val DECIMAL_DIGIT_NUMBER = 9
  final val LETTER_NUMBER = 10
  final val OTHER_NUMBER = 11
  final val SPACE_SEPARATOR = 12
  final val LINE_SEPARATOR = 13
  final val PARAGRAPH_SEPARATOR = 14
  final val CONTROL = 15
  final val FORMAT = 16
  final val PRIVATE_USE = 18
  final val SURROGATE = 19
  final val DASH_PUNCTUATION = 20
  final val START_PUNCTUATION = 21
  final val END_PUNCTUATION = 22
  final val CONNECTOR_PUNCTUATION = 23
  final val OTHER_PUNCTUATION = 24
  final val MATH_SYMBOL = 25
  final val CURRENCY_SYMBOL = 26
  final val MODIFIER_SYMBOL = 27
  final val OTHER_SYMBOL = 28
  final val INITIAL_QUOTE_PUNCTUATION = 29
  final val FINAL_QUOTE_PUNCTUATION = 30

  def valueOf(value: Char): Character = (value: Any).asInstanceOf[Character]
  def toString(value: Char): String = Strings.ofChar(value)
  def toString(codePoint: Int): String = String.valueOf(toChars(codePoint))
  def hashCode(value: Char): Int = value.toInt
  def compare(a: Char, b: Char): Int = a - b
  def reverseBytes(c: Char): Char = ((c << 8) | (c >> 8)).toChar

  private def isBetween(value: Int, low: Int, high: Int): scala.Boolean = value >= low && value <= high
  private def isAsciiLetter(codePoint: Int): scala.Boolean = isBetween(codePoint | CaseBit, 'a', 'z')

  def getType(c: Char): Int = Unicode.category(c.toInt)
  def getType(codePoint: Int): Int = Unicode.category(codePoint)
  def isAlphabetic(codePoint: Int): scala.Boolean = Unicode.isAlphabetic(codePoint)
  def isIdeographic(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 0)
  def isMirrored(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 1)
  def isEmoji(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 2)
  def isEmojiPresentation(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 3)
  def isEmojiModifier(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 4)
  def isEmojiModifierBase(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 5)
  def isEmojiComponent(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 6)
  def isExtendedPictographic(codePoint: Int): scala.Boolean = Unicode.hasProperty(codePoint, 7)
  def isMirrored(c: Char): scala.Boolean = isMirrored(c.toInt)
  def isJavaLetter(c: Char): scala.Boolean = isJavaIdentifierStart(c)
  def isJavaLetterOrDigit(c: Char): scala.Boolean = isJavaIdentifierPart(c)
  def isSpace(c: Char): scala.Boolean = " \t\n\f\r".indexOf(c) >= 0
  def isDigit(c: Char): scala.Boolean = isDigit(c.toInt)
  def isLetter(c: Char): scala.Boolean = isLetter(c.toInt)
  def isLetterOrDigit(c: Char): scala.Boolean = isLetterOrDigit(c.toInt)
  def isUpperCase(c: Char): scala.Boolean = isUpperCase(c.toInt)
  def isLowerCase(c: Char): scala.Boolean = isLowerCase(c.toInt)
  def isTitleCase(c: Char): scala.Boolean = isTitleCase(c.toInt)
  def isDefined(c: Char): scala.Boolean = isDefined(c.toInt)
  def isSpaceChar(c: Char): scala.Boolean = isSpaceChar(c.toInt)
  def isWhitespace(c: Char): scala.Boolean = isWhitespace(c.toInt)
  def isISOControl(c: Char): scala.Boolean = isISOControl(c.toInt)
  def isIdentifierIgnorable(c: Char): scala.Boolean = isIdentifierIgnorable(c.toInt)
  def isUnicodeIdentifierStart(c: Char): scala.Boolean = isUnicodeIdentifierStart(c.toInt)
  def isUnicodeIdentifierPart(c: Char): scala.Boolean = isUnicodeIdentifierPart(c.toInt)
  def isJavaIdentifierStart(c: Char): scala.Boolean = isJavaIdentifierStart(c.toInt)
  def isJavaIdentifierPart(c: Char): scala.Boolean = isJavaIdentifierPart(c.toInt)

  def isDigit(codePoint: Int): scala.Boolean =
    if codePoint < Ascii then codePoint >= '0' && codePoint <= '9' else getType(codePoint) == DECIMAL_DIGIT_NUMBER

  def isLetter(codePoint: Int): scala.Boolean =
    if codePoint < Ascii then isAsciiLetter(codePoint)
    else isBetween(getType(codePoint), UPPERCASE_LETTER, OTHER_LETTER)

  def isLetterOrDigit(codePoint: Int): scala.Boolean =
    isLetter(codePoint) || isDigit(codePoint)

  def isUpperCase(codePoint: Int): scala.Boolean =
    if codePoint < Ascii then codePoint >= 'A' && codePoint <= 'Z' else Unicode.isUpperCase(codePoint)

  def isLowerCase(codePoint: Int): scala.Boolean =
    if codePoint < Ascii then codePoint >= 'a' && codePoint <= 'z' else Unicode.isLowerCase(codePoint)

  def isTitleCase(codePoint: Int): scala.Boolean =
    getType(codePoint) == TITLECASE_LETTER

  def isDefined(codePoint: Int): scala.Boolean =
    getType(codePoint) != UNASSIGNED

  def isSpaceChar(codePoint: Int): scala.Boolean =
    isBetween(getType(codePoint), SPACE_SEPARATOR, PARAGRAPH_SEPARATOR)

  def isWhitespace(codePoint: Int): scala.Boolean =
    if codePoint < Ascii then isBetween(codePoint, '\t', '\r') || isBetween(codePoint, 0x1c, ' ')
    else isSpaceChar(codePoint) && codePoint != 0xa0 && codePoint != 0x2007 && codePoint != 0x202f

  def isISOControl(codePoint: Int): scala.Boolean =
    isBetween(codePoint, 0, 0x1f) || isBetween(codePoint, 0x7f, 0x9f)

  def isIdentifierIgnorable(codePoint: Int): scala.Boolean =
    (isISOControl(codePoint) && !isWhitespace(codePoint)) || getType(codePoint) == FORMAT

  def isUnicodeIdentifierStart(codePoint: Int): scala.Boolean =
    isLetter(codePoint) || getType(codePoint) == LETTER_NUMBER

  def isUnicodeIdentifierPart(codePoint: Int): scala.Boolean =
    val kind = getType(codePoint)
    isUnicodeIdentifierStart(codePoint) || isIdentifierIgnorable(codePoint) || kind == CONNECTOR_PUNCTUATION ||
    kind == DECIMAL_DIGIT_NUMBER || kind == NON_SPACING_MARK || kind == COMBINING_SPACING_MARK

  def isJavaIdentifierStart(codePoint: Int): scala.Boolean =
    val kind = getType(codePoint)
    isUnicodeIdentifierStart(codePoint) || kind == CURRENCY_SYMBOL || kind == CONNECTOR_PUNCTUATION

  def isJavaIdentifierPart(codePoint: Int): scala.Boolean =
    isJavaIdentifierStart(codePoint) || isUnicodeIdentifierPart(codePoint)

  def toUpperCase(c: Char): Char = toUpperCase(c.toInt).toChar
  def toLowerCase(c: Char): Char = toLowerCase(c.toInt).toChar
  def toTitleCase(c: Char): Char = toTitleCase(c.toInt).toChar
  def toTitleCase(codePoint: Int): Int = Unicode.titleCase(codePoint)

  def toUpperCase(codePoint: Int): Int =
    if codePoint >= Ascii then Unicode.upperCase(codePoint)
    else if isAsciiLetter(codePoint) then codePoint & ~CaseBit
    else codePoint

  def toLowerCase(codePoint: Int): Int =
    if codePoint >= Ascii then Unicode.lowerCase(codePoint)
    else if isAsciiLetter(codePoint) then codePoint | CaseBit
    else codePoint

  def digit(c: Char, radix: Int): Int = digit(c.toInt, radix)

  def digit(codePoint: Int, radix: Int): Int =
    val value = getNumericValue(codePoint)
    if value < radix && isBetween(radix, MIN_RADIX, MAX_RADIX) then value else -1

  def getNumericValue(c: Char): Int = getNumericValue(c.toInt)

  def getNumericValue(codePoint: Int): Int =
    if isBetween(codePoint, '0', '9') then codePoint - '0' else Unicode.digitValue(codePoint)

  def forDigit(digit: Int, radix: Int): Char =
    if !isBetween(radix, MIN_RADIX, MAX_RADIX) || !isBetween(digit, 0, radix - 1) then MIN_VALUE
    else (if digit < 10 then '0' + digit else 'a' + digit - 10).toChar

  def isValidCodePoint(codePoint: Int): scala.Boolean = isBetween(codePoint, 0, MAX_CODE_POINT)
  def isBmpCodePoint(codePoint: Int): scala.Boolean = isBetween(codePoint, 0, MAX_VALUE)
  def isSupplementaryCodePoint(codePoint: Int): scala.Boolean = isValidCodePoint(codePoint) && codePoint > MAX_VALUE
  def isSurrogate(c: Char): scala.Boolean = isBetween(c, MIN_SURROGATE, MAX_SURROGATE)
  def isHighSurrogate(c: Char): scala.Boolean = isBetween(c, MIN_HIGH_SURROGATE, MAX_HIGH_SURROGATE)
  def isLowSurrogate(c: Char): scala.Boolean = isBetween(c, MIN_LOW_SURROGATE, MAX_LOW_SURROGATE)
  def isSurrogatePair(high: Char, low: Char): scala.Boolean = isHighSurrogate(high) && isLowSurrogate(low)
  def charCount(codePoint: Int): Int = if codePoint > MAX_VALUE then 2 else 1

  def highSurrogate(codePoint: Int): Char =
    (MIN_HIGH_SURROGATE + ((codePoint - MIN_SUPPLEMENTARY_CODE_POINT) >> 10)).toChar

  def lowSurrogate(codePoint: Int): Char = (MIN_LOW_SURROGATE + (codePoint & 0x3ff)).toChar

  def toCodePoint(high: Char, low: Char): Int =
    MIN_SUPPLEMENTARY_CODE_POINT + ((high - MIN_HIGH_SURROGATE) << 10) + (low - MIN_LOW_SURROGATE)

  def toChars(codePoint: Int): Array[Char] =
    if !isValidCodePoint(codePoint) then
      throw new IllegalArgumentException(String.format("Not a valid Unicode code point: 0x%X", codePoint))
    val units = new Array[Char](charCount(codePoint))
    if units.length == 1 then units(0) = codePoint.toChar
    else
      units(0) = highSurrogate(codePoint)
      units(1) = lowSurrogate(codePoint)
    units

  def codePointAt(text: CharSequence, index: Int): Int =
    val first = text.charAt(index)
    if index + 1 < text.length() && isSurrogatePair(first, text.charAt(index + 1)) then
      toCodePoint(first, text.charAt(index + 1))
    else first.toInt

  def codePointBefore(text: CharSequence, index: Int): Int =
    val last = text.charAt(index - 1)
    if index > 1 && isSurrogatePair(text.charAt(index - 2), last) then toCodePoint(text.charAt(index - 2), last)
    else last.toInt

  def codePointCount(text: CharSequence, start: Int, end: Int): Int =
    java.util.Objects.checkFromToIndex(start, end, text.length())
    var count = 0
    var at = start
    while at < end do
      at += charCount(codePointAt(text, at))
      count += 1
    count

  def offsetByCodePoints(text: CharSequence, index: Int, offset: Int): Int =
    var at = index
    var left = offset
    while left > 0 do
      at += charCount(codePointAt(text, at))
      left -= 1
    while left < 0 do
      at -= charCount(codePointBefore(text, at))
      left += 1
    at

  def toChars(codePoint: Int, target: Array[Char], at: Int): Int =
    val units = toChars(codePoint)
    for i <- units.indices.reverse do target(at + i) = units(i)
    units.length

  def codePointAt(chars: Array[Char], index: Int): Int = codePointAt(new ArrayCharSequence(chars), index)
  def codePointBefore(chars: Array[Char], index: Int): Int = codePointBefore(new ArrayCharSequence(chars), index)
  def codePointAt(chars: Array[Char], index: Int, limit: Int): Int = codePointAt(String.valueOf(chars, 0, limit), index)

  def codePointBefore(chars: Array[Char], index: Int, start: Int): Int =
    codePointBefore(String.valueOf(chars, start, index - start), index - start)

  def codePointCount(chars: Array[Char], offset: Int, count: Int): Int =
    codePointCount(String.valueOf(chars, offset, count), 0, count)

  def offsetByCodePoints(chars: Array[Char], start: Int, count: Int, index: Int, offset: Int): Int =
    start + offsetByCodePoints(String.valueOf(chars, start, count), index - start, offset)
