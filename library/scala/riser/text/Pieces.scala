package riser.text

/** Splitting of strings, which needs no regular expression when the separator is plain text. */
object Pieces:
  private final val Special = "\\^$.|?*+()[]{}"

  /** The only text that `regex` matches, or null if it is not that simple. */
  def literalOf(regex: String): String =
    if regex.length() == 2 && regex.charAt(0) == '\\' && Special.indexOf(regex.charAt(1)) >= 0 then regex.substring(1)
    else
      var i = 0
      while i < regex.length() && Special.indexOf(regex.charAt(i)) < 0 do i += 1
      if i > 0 && i == regex.length() then regex else null

  /** As `String.split`, at each occurrence of a `separator` that is not empty. */
  def split(text: String, separator: String, limit: Int): Array[String] =
    val pieces = new Pieces(text, limit)
    var found = text.indexOf(separator)
    while found >= 0 && pieces.wantsMore do
      pieces.cut(found, found + separator.length())
      found = text.indexOf(separator, found + separator.length())
    pieces.result()

/** Collects what lies between the separators of `text`, by the rules of `String.split` for `limit`. */
final class Pieces(text: String, limit: Int):
  private var found: Array[String] = new Array[String](8)
  private var count: Int = 0
  private var next: Int = 0

  def wantsMore: Boolean = limit <= 0 || count < limit - 1

  def cut(start: Int, end: Int): Unit =
    if count == found.length then resize(count * 2)
    found(count) = text.substring(next, start)
    count += 1
    next = end

  def result(): Array[String] =
    val wasCut = count > 0
    cut(text.length(), text.length())
    if limit == 0 && wasCut then while count > 0 && found(count - 1).isEmpty() do count -= 1
    resize(count)
    found

  private def resize(length: Int): Unit =
    val resized = new Array[String](length)
    System.arraycopy(found, 0, resized, 0, count)
    found = resized
