package java.lang

import riser.natives.{Numbers, Strings}
import scala.{Boolean, Double, Float, Long}

/** A string under construction, as a growing array of UTF-16 units. */
final class StringBuilder(initialCapacity: Int)
    extends CharSequence, Appendable, Comparable[StringBuilder], java.io.Serializable:
  private var chars: Array[Char] = new Array[Char](initialCapacity)
  private var used: Int = 0

  def this() = this(16)

  def this(text: String) =
    this(text.length() + 16)
    append(text)

  def this(text: CharSequence) = this(text.toString())

  def length(): Int = used
  def capacity(): Int = chars.length
  override def isEmpty(): Boolean = used == 0
  override def toString(): String = Strings.ofChars(chars, 0, used)
  def compareTo(that: StringBuilder): Int = toString().compareTo(that.toString())

  def ensureCapacity(wanted: Int): Unit = if wanted > chars.length then resize(Math.max(wanted, chars.length * 2 + 2))
  def trimToSize(): Unit = resize(used)

  private def reserve(extra: Int): Unit = if extra > chars.length - used then grow(extra)

  private def grow(extra: Int): Unit =
    if used + extra < 0 then throw new OutOfMemoryError("Required length exceeds implementation limit")
    ensureCapacity(used + extra)

  private def resize(capacity: Int): Unit =
    val resized = new Array[Char](capacity)
    System.arraycopy(chars, 0, resized, 0, used)
    chars = resized

  def setLength(length: Int): Unit =
    if length < 0 then throw new StringIndexOutOfBoundsException("String index out of range: " + length)
    ensureCapacity(length)
    while used < length do append('\u0000')
    used = length

  private def checkIndex(index: Int): Unit =
    if index < 0 || index >= used then String.outOfBounds("Index " + index, used)

  def charAt(index: Int): Char =
    checkIndex(index)
    chars(index)

  def setCharAt(index: Int, c: Char): Unit =
    checkIndex(index)
    chars(index) = c

  def codePointAt(index: Int): Int = Character.codePointAt(this, index)
  def codePointBefore(index: Int): Int = Character.codePointBefore(this, index)
  def codePointCount(start: Int, end: Int): Int = Character.codePointCount(this, start, end)
  def offsetByCodePoints(index: Int, offset: Int): Int = Character.offsetByCodePoints(this, index, offset)
  def subSequence(start: Int, end: Int): CharSequence = substring(start, end)
  def substring(start: Int): String = substring(start, used)

  def substring(start: Int, end: Int): String =
    String.checkRange(start, end, used)
    Strings.ofChars(chars, start, end)

  override def getChars(start: Int, end: Int, target: Array[Char], at: Int): Unit =
    String.checkRange(start, end, used)
    System.arraycopy(chars, start, target, at, end - start)

  def indexOf(part: String): Int = indexOf(part, 0)
  def lastIndexOf(part: String): Int = lastIndexOf(part, used)
  def indexOf(part: String, from: Int): Int = riser.text.Stretches.indexOf(this, part, from)
  def lastIndexOf(part: String, from: Int): Int = riser.text.Stretches.lastIndexOf(this, part, from)

  def append(c: Char): StringBuilder =
    reserve(1)
    chars(used) = c
    used += 1
    this

  def append(text: String): StringBuilder =
    val added = if text == null then "null" else text
    val count = added.length()
    reserve(count)
    if count <= String.ShortText then
      var i = 0
      while i < count do
        chars(used + i) = added.charAt(i)
        i += 1
    else Strings.copyChars(added, 0, count, chars, used)
    used += count
    this

  def append(value: Long): StringBuilder =
    if value < 0L then append(Numbers.longText(value))
    else
      var digits = 1
      var rest = value / 10L
      while rest != 0L do
        digits += 1
        rest /= 10L
      reserve(digits)
      rest = value
      var at = used + digits
      while at > used do
        at -= 1
        chars(at) = ('0' + rest % 10L).toChar
        rest /= 10L
      used += digits
      this

  def append(value: Int): StringBuilder = append(value.toLong)
  def append(value: Boolean): StringBuilder = append(String.valueOf(value))
  def append(value: Float): StringBuilder = append(Numbers.floatText(value))
  def append(value: Double): StringBuilder = append(Numbers.doubleText(value))
  def append(value: Any): StringBuilder = append(String.valueOf(value))
  def append(text: CharSequence): StringBuilder = append(String.valueOf(text))
  def append(more: Array[Char]): StringBuilder = append(more, 0, more.length)

  def append(text: CharSequence, start: Int, end: Int): StringBuilder =
    val source: CharSequence = if text == null then "null" else text
    java.util.Objects.checkFromToIndex(start, end, source.length())
    var i = start
    while i < end do
      append(source.charAt(i))
      i += 1
    this

  def append(more: Array[Char], offset: Int, count: Int): StringBuilder =
    java.util.Objects.checkFromToIndex(offset, offset + count, more.length)
    reserve(count)
    System.arraycopy(more, offset, chars, used, count)
    used += count
    this

  def appendCodePoint(codePoint: Int): StringBuilder = append(Character.toChars(codePoint))
  def repeat(text: CharSequence, count: Int): StringBuilder = append(String.valueOf(text).repeat(count))
  def repeat(codePoint: Int, count: Int): StringBuilder = append(Character.toString(codePoint).repeat(count))

  def insert(at: Int, text: String): StringBuilder =
    String.checkRange(at, used, used)
    replace(at, at, String.valueOf(text))

  def insert(at: Int, value: Any): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, value: Boolean): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, value: Char): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, value: Int): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, value: Long): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, value: Float): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, value: Double): StringBuilder = insert(at, String.valueOf(value))
  def insert(at: Int, more: Array[Char]): StringBuilder = insert(at, String.valueOf(more))
  def insert(at: Int, text: CharSequence, start: Int, end: Int): StringBuilder =
    insert(at, String.valueOf(text).substring(start, end))

  def insert(at: Int, more: Array[Char], offset: Int, count: Int): StringBuilder =
    insert(at, String.valueOf(more, offset, count))

  def delete(start: Int, end: Int): StringBuilder = replace(start, end, "")

  def deleteCharAt(index: Int): StringBuilder =
    checkIndex(index)
    replace(index, index + 1, "")

  def replace(start: Int, end: Int, text: String): StringBuilder =
    val stop = Math.min(end, used)
    String.checkRange(start, stop, used)
    val growth = text.length() - (stop - start)
    reserve(growth)
    System.arraycopy(chars, stop, chars, stop + growth, used - stop)
    Strings.copyChars(text, 0, text.length(), chars, start)
    used += growth
    this

  /** Reverses the code points: a surrogate pair keeps its order. */
  def reverse(): StringBuilder =
    var i = 0
    while i < used / 2 do
      swap(i, used - 1 - i)
      i += 1
    i = 1
    while i < used do
      if Character.isSurrogatePair(chars(i), chars(i - 1)) then
        swap(i - 1, i)
        i += 1
      i += 1
    this

  private def swap(i: Int, j: Int): Unit =
    val kept = chars(i)
    chars(i) = chars(j)
    chars(j) = kept

/** Riser has one thread, so the synchronized builder is the plain one. */
type StringBuffer = StringBuilder
