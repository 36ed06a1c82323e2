package java.util

/** The parts of a text between any of the characters of `delimiters`, and those too if `returnsDelimiters`. */
class StringTokenizer(text: String, private var delimiters: String, returnsDelimiters: Boolean):
  private var at: Int = 0
  private val end: Int = text.length()

  def this(text: String, delimiters: String) = this(text, delimiters, false)
  def this(text: String) = this(text, " \t\n\r\f", false)

  private def isDelimiter(index: Int): Boolean = delimiters.indexOf(text.codePointAt(index)) >= 0
  private def after(index: Int): Int = index + Character.charCount(text.codePointAt(index))

  private def startFrom(from: Int): Int =
    var start = from
    while !returnsDelimiters && start < end && isDelimiter(start) do start = after(start)
    start

  private def endFrom(start: Int): Int =
    var stop = start
    while stop < end && !isDelimiter(stop) do stop = after(stop)
    if stop == start then after(start) else stop

  def hasMoreTokens(): Boolean = startFrom(at) < end
  def hasMoreElements(): Boolean = hasMoreTokens()
  def nextElement(): Object = nextToken()

  def nextToken(): String =
    val start = startFrom(at)
    at = if start < end then endFrom(start) else end
    if start == end then throw new NoSuchElementException()
    text.substring(start, at)

  def nextToken(newDelimiters: String): String =
    delimiters = newDelimiters
    nextToken()

  def countTokens(): Int =
    var count = 0
    var start = startFrom(at)
    while start < end do
      count += 1
      start = startFrom(endFrom(start))
    count
