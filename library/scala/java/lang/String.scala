package java.lang

import java.nio.charset.{Charset, StandardCharsets}
import java.util.regex.Pattern
import riser.natives.Strings
import scala.{Boolean, Byte, Double, Float, Long}

/** An immutable sequence of UTF-16 code units. The engine stores the units, so the class has no fields, and
  * `new String(...)` means the companion's `apply`.
  */
final class String private () extends java.io.Serializable, Comparable[String], CharSequence:
  @native def length(): Int
  @native def charAt(index: Int): Char
  override def isEmpty(): Boolean = length() == 0

  override def equals(that: Any): Boolean = that match
    case that: String => (this eq that) || (length() == that.length() && Strings.equal(this, that))
    case _ => false

  override def hashCode(): Int = Strings.hash(this)
  override def toString(): String = this
  def intern(): String = Strings.intern(this)
  def compareTo(that: String): Int = Strings.compare(this, String.present(that))
  def contentEquals(that: CharSequence): Boolean = equals(that.toString())

  def equalsIgnoreCase(that: String): Boolean =
    that != null && length() == that.length() && compareToIgnoreCase(that) == 0

  def compareToIgnoreCase(that: String): Int =
    val shared = Math.min(length(), that.length())
    var difference = 0
    var i = 0
    while difference == 0 && i < shared do
      difference = String.foldCase(charAt(i)) - String.foldCase(that.charAt(i))
      i += 1
    if difference != 0 then difference else length() - that.length()

  def concat(that: String): String = if that.isEmpty() then this else Strings.concat(this, that)
  def substring(start: Int): String = substring(start, length())
  def subSequence(start: Int, end: Int): CharSequence = substring(start, end)

  def substring(start: Int, end: Int): String =
    String.checkRange(start, end, length())
    if end - start == length() then this else if start == end then "" else Strings.slice(this, start, end)

  def repeat(count: Int): String =
    if count < 0 then throw new IllegalArgumentException("count is negative: " + count)
    if count == 0 then "" else Strings.repeat(this, count)

  def indexOf(codePoint: Int): Int = indexOf(codePoint, 0)
  def indexOf(part: String): Int = indexOf(part, 0)

  def indexOf(part: String, from: Int): Int =
    if part.length() == 1 then indexOfChar(part.charAt(0), from) else Strings.indexOf(this, part, from)

  def indexOf(codePoint: Int, from: Int): Int =
    if Character.isBmpCodePoint(codePoint) then indexOfChar(codePoint.toChar, from)
    else if Character.isValidCodePoint(codePoint) then indexOf(Character.toString(codePoint), from)
    else -1

  def indexOf(part: String, from: Int, until: Int): Int = placed(substring(from, until).indexOf(part), from)
  def indexOf(codePoint: Int, from: Int, until: Int): Int = placed(substring(from, until).indexOf(codePoint), from)
  private def placed(found: Int, from: Int): Int = if found < 0 then found else from + found

  /** What is sought is usually near, so the engine is called only for what a short loop leaves. */
  private def indexOfChar(c: Char, from: Int): Int =
    var at = Math.max(from, 0)
    val end = at + Math.min(length() - at, String.ShortText)
    while at < end do
      if charAt(at) == c then return at
      at += 1
    if at < length() then Strings.indexOfChar(this, c, at) else -1

  def lastIndexOf(codePoint: Int): Int = lastIndexOf(codePoint, length())
  def lastIndexOf(part: String): Int = Strings.lastIndexOf(this, String.present(part), length())
  def lastIndexOf(part: String, from: Int): Int = Strings.lastIndexOf(this, String.present(part), from)

  def lastIndexOf(codePoint: Int, from: Int): Int =
    if Character.isValidCodePoint(codePoint) then lastIndexOf(Character.toString(codePoint), from) else -1

  def contains(part: CharSequence): Boolean = indexOf(part.toString()) >= 0
  def startsWith(prefix: String): Boolean = Strings.occursAt(this, String.present(prefix), 0)
  def startsWith(prefix: String, offset: Int): Boolean = Strings.occursAt(this, String.present(prefix), offset)
  def endsWith(suffix: String): Boolean = Strings.occursAt(this, suffix, length() - suffix.length())

  def regionMatches(offset: Int, that: String, thatOffset: Int, count: Int): Boolean =
    regionMatches(false, offset, that, thatOffset, count)

  def regionMatches(ignoreCase: Boolean, offset: Int, that: String, thatOffset: Int, count: Int): Boolean =
    if offset < 0 || thatOffset < 0 then false
    else if offset.toLong + count > length() || thatOffset.toLong + count > that.length() then false
    else if count <= 0 then true
    else
      val mine = substring(offset, offset + count)
      val theirs = that.substring(thatOffset, thatOffset + count)
      if ignoreCase then mine.equalsIgnoreCase(theirs) else mine.equals(theirs)

  def codePointAt(index: Int): Int = Character.codePointAt(this, index)
  def codePointBefore(index: Int): Int = Character.codePointBefore(this, index)
  def codePointCount(start: Int, end: Int): Int = Character.codePointCount(this, start, end)
  def offsetByCodePoints(index: Int, offset: Int): Int = Character.offsetByCodePoints(this, index, offset)

  /** Whether it is short and ASCII, and has none of the 26 letters from `first` on. */
  private def plainlyLacks(first: Char): Boolean =
    if length() > String.ShortText then return false
    var i = 0
    while i < length() do
      val c = charAt(i)
      if c > 127 || (c - first).toChar < 26 then return false
      i += 1
    true

  def toUpperCase(): String = if plainlyLacks('a') then this else Strings.upperCase(this)
  def toLowerCase(): String = if plainlyLacks('A') then this else Strings.lowerCase(this)
  def toUpperCase(locale: java.util.Locale): String = toUpperCase()
  def toLowerCase(locale: java.util.Locale): String = toLowerCase()

  def trim(): String =
    var start = 0
    var end = length()
    while start < end && charAt(start) <= ' ' do start += 1
    while end > start && charAt(end - 1) <= ' ' do end -= 1
    substring(start, end)

  def strip(): String = stripLeading().stripTrailing()
  def stripLeading(): String = substring(indentation)
  def isBlank(): Boolean = indentation == length()

  def stripTrailing(): String =
    var end = length()
    while end > 0 && Character.isWhitespace(charAt(end - 1)) do end -= 1
    substring(0, end)

  private def indentation: Int =
    var count = 0
    while count < length() && Character.isWhitespace(charAt(count)) do count += 1
    count

  def indent(count: Int): String =
    val out = new StringBuilder()
    for line <- this.linesIterator do
      if count >= 0 then out.append(" ".repeat(count)).append(line)
      else out.append(line.substring(Math.min(-count.toLong, line.indentation.toLong).toInt))
      out.append('\n')
    out.toString()

  def stripIndent(): String =
    if isEmpty() then this
    else
      val lines = split("\r\n|\r|\n", -1)
      // The last line counts even when it is blank, since that is where a closing quote stands.
      var margin = lines(lines.length - 1).indentation
      for line <- lines do if !line.isBlank() then margin = Math.min(margin, line.indentation)
      lines.map(line => if line.isBlank() then "" else line.substring(margin).stripTrailing()).mkString("\n")

  def replace(from: Char, to: Char): String =
    var at = indexOfChar(from, 0)
    if at < 0 then this
    else
      val chars = toCharArray()
      while at < chars.length do
        if chars(at) == from then chars(at) = to
        at += 1
      Strings.ofChars(chars, 0, chars.length)

  def replace(target: CharSequence, replacement: CharSequence): String =
    Strings.replace(this, target.toString(), replacement.toString())

  def matches(regex: String): Boolean = Pattern.matches(regex, this)

  def replaceAll(regex: String, replacement: String): String =
    Pattern.compile(regex).matcher(this).replaceAll(replacement)

  def replaceFirst(regex: String, replacement: String): String =
    Pattern.compile(regex).matcher(this).replaceFirst(replacement)

  def split(regex: String): Array[String] = split(regex, 0)

  def split(regex: String, limit: Int): Array[String] =
    val separator = riser.text.Pieces.literalOf(regex)
    if separator != null then riser.text.Pieces.split(this, separator, limit)
    else Pattern.compile(regex).split(this, limit)

  def splitWithDelimiters(regex: String, limit: Int): Array[String] =
    Pattern.compile(regex).splitWithDelimiters(this, limit)

  def translateEscapes(): String = riser.text.Escapes.translate(this)
  def lines(): java.util.stream.Stream[String] = new java.util.stream.Stream[String](this.linesIterator)
  def transform[R](f: String => R): R = f(this)
  def formatted(args: Any*): String = String.format(this, args*)

  def toCharArray(): Array[Char] =
    val chars = new Array[Char](length())
    Strings.copyChars(this, 0, length(), chars, 0)
    chars

  override def getChars(start: Int, end: Int, target: Array[Char], at: Int): Unit =
    String.checkRange(start, end, length())
    String.checkSpan(at, end - start, target.length)
    Strings.copyChars(this, start, end, target, at)

  def getBytes(): Array[Byte] = getBytes(StandardCharsets.UTF_8)
  def getBytes(charset: String): Array[Byte] = getBytes(Charset.forEncoding(charset))
  def getBytes(charset: Charset): Array[Byte] = riser.natives.Charsets.encode(this, charset.name())

object String:
  /** Up to this length a loop is quicker than a call to the engine. */
  private[lang] final val ShortText = 16

  def apply(): String = Strings.slice("", 0, 0)
  def apply(original: String): String = Strings.slice(original, 0, original.length())
  def apply(builder: StringBuilder): String = builder.toString()
  def apply(chars: Array[Char]): String = Strings.ofChars(chars, 0, chars.length)

  def apply(chars: Array[Char], offset: Int, count: Int): String =
    checkSpan(offset, count, chars.length)
    Strings.ofChars(chars, offset, offset + count)

  def apply(codePoints: Array[Int], offset: Int, count: Int): String =
    checkSpan(offset, count, codePoints.length)
    val out = new StringBuilder(count)
    for i <- offset until offset + count do out.appendCodePoint(codePoints(i))
    out.toString()

  def apply(bytes: Array[Byte]): String = apply(bytes, 0, bytes.length)
  def apply(bytes: Array[Byte], charset: String): String = apply(bytes, 0, bytes.length, charset)
  def apply(bytes: Array[Byte], charset: Charset): String = apply(bytes, 0, bytes.length, charset)
  def apply(bytes: Array[Byte], offset: Int, count: Int): String = apply(bytes, offset, count, StandardCharsets.UTF_8)

  def apply(bytes: Array[Byte], offset: Int, count: Int, charset: String): String =
    apply(bytes, offset, count, Charset.forEncoding(charset))

  def apply(bytes: Array[Byte], offset: Int, count: Int, charset: Charset): String =
    checkSpan(offset, count, bytes.length)
    riser.natives.Charsets.decode(bytes, offset, offset + count, charset.name())

  def valueOf(value: Any): String = if value == null then "null" else value.toString()
  def valueOf(value: Boolean): String = if value then "true" else "false"
  def valueOf(value: Char): String = Strings.ofChar(value)
  def valueOf(value: Int): String = riser.natives.Numbers.longText(value.toLong)
  def valueOf(value: Long): String = riser.natives.Numbers.longText(value)
  def valueOf(value: Float): String = riser.natives.Numbers.floatText(value)
  def valueOf(value: Double): String = riser.natives.Numbers.doubleText(value)
  def valueOf(chars: Array[Char]): String = apply(chars)
  def valueOf(chars: Array[Char], offset: Int, count: Int): String = apply(chars, offset, count)
  def copyValueOf(chars: Array[Char]): String = apply(chars)
  def copyValueOf(chars: Array[Char], offset: Int, count: Int): String = apply(chars, offset, count)

  def format(format: String, args: Any*): String = riser.text.Format(format, args)
  def format(locale: java.util.Locale, format: String, args: Any*): String = riser.text.Format(format, args)
  def join(separator: CharSequence, parts: CharSequence*): String = parts.mkString(separator.toString())
  def join(separator: CharSequence, parts: java.util.List[? <: CharSequence]): String =
    parts.asScala.mkString(separator.toString())

  def CASE_INSENSITIVE_ORDER: java.util.Comparator[String] = new java.util.Comparator[String]:
    def compare(a: String, b: String): Int = a.compareToIgnoreCase(b)

  /** The natives that only read cannot throw, so null is refused before they are called. */
  private def present(text: String): String = if text == null then throw new NullPointerException() else text

  private def foldCase(c: Char): Char = Character.toLowerCase(Character.toUpperCase(c))

  private[lang] def checkRange(start: Int, end: Int, length: Int): Unit =
    if start < 0 || start > end || end > length then outOfBounds("Range [" + start + ", " + end + ")", length)

  private[lang] def checkSpan(offset: Int, count: Int, length: Int): Unit =
    if offset < 0 || count < 0 || offset > length - count then
      outOfBounds("Range [" + offset + ", " + offset + " + " + count + ")", length)

  private[lang] def outOfBounds(what: String, length: Int): Nothing =
    throw new StringIndexOutOfBoundsException(what + " out of bounds for length " + length)
