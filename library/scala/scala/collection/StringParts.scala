// Takes strings apart: into characters, lines, fields and numbers.
package scala.collection

private[collection] final class StringIterator(text: String) extends AbstractIterator[Char]:
  private var index: Int = 0
  private var end: Int = text.length

  def hasNext: Boolean = index < end
  override def knownSize: Int = end - index

  def next(): Char =
    if index >= end then throw Iterator.exhausted
    index += 1
    text.charAt(index - 1)

  override protected def sliceIterator(from: Int, until: Int): Iterator[Char] =
    if until >= 0 && until < end - index then end = index + until
    index += Math.min(from, end - index)
    this

/** Lines with their ends, which are a line feed, a carriage return, or the two together. */
private[collection] final class LineIterator(text: String) extends AbstractIterator[String]:
  private var index: Int = 0

  def hasNext: Boolean = index < text.length

  def next(): String =
    if !hasNext then throw Iterator.exhausted
    val start = index
    while hasNext && text.charAt(index) != '\n' && text.charAt(index) != '\r' do index += 1
    if hasNext then index += (if text.startsWith("\r\n", index) then 2 else 1)
    text.substring(start, index)

private[collection] object StringParts:
  def withoutLineEnd(text: String): String =
    var end = text.length
    if end > 0 && text.charAt(end - 1) == '\n' then end -= 1
    if end > 0 && text.charAt(end - 1) == '\r' then end -= 1
    text.substring(0, end)

  def afterMargin(line: String, margin: Char): String =
    var i = 0
    while i < line.length && line.charAt(i) <= ' ' do i += 1
    if i < line.length && line.charAt(i) == margin then line.substring(i + 1) else line

  def split(text: String, separators: Array[Char]): Array[String] =
    val pieces = new riser.text.Pieces(text, 0)
    var i = 0
    while i < text.length do
      if new ArrayOps[Char](separators).contains(text.charAt(i)) then pieces.cut(i, i + 1)
      i += 1
    pieces.result()

  /** Whether this is a sign and digits. Asking first spares most failed parses the cost of an exception. */
  def isInteger(text: String): Boolean =
    val firstDigit = if text.startsWith("-") || text.startsWith("+") then 1 else 0
    var i = firstDigit
    while i < text.length && Character.digit(text.charAt(i), 10) >= 0 do i += 1
    i > firstDigit && i == text.length

  def parsed[T](parse: => T): Option[T] =
    try new Some[T](parse)
    catch case _: NumberFormatException => None
