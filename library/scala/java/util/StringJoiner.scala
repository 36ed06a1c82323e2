package java.util

/** Texts with a delimiter between each two, and a prefix and a suffix around them all. */
final class StringJoiner(delimiter: CharSequence, prefix: CharSequence, suffix: CharSequence):
  /** Null until something is added. */
  private var joined: java.lang.StringBuilder = null
  private var whenEmpty: String = prefix.toString() + suffix

  def this(delimiter: CharSequence) = this(delimiter, "", "")

  def setEmptyValue(text: CharSequence): StringJoiner =
    whenEmpty = text.toString()
    this

  def add(text: CharSequence): StringJoiner =
    if joined == null then joined = new java.lang.StringBuilder() else joined.append(delimiter)
    joined.append(text)
    this

  def merge(other: StringJoiner): StringJoiner = if other.joined == null then this else add(other.joined.toString())
  def length(): Int = if joined == null then whenEmpty.length() else prefix.length() + joined.length() + suffix.length()
  override def toString(): String = if joined == null then whenEmpty else prefix.toString() + joined + suffix
