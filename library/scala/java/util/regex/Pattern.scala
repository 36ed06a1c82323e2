package java.util.regex

import riser.natives.Regexes

/** A regular expression that is known to be valid. */
final class Pattern private (source: String, options: Int) extends java.io.Serializable:
  private[regex] var number: Long = Regexes.number(source, options)
  private[regex] val groupNames: Array[String] = Regexes.groupNames(number)

  private[regex] def renumber(): Unit = number = Regexes.number(source, options)

  def pattern(): String = source
  def flags(): Int = options
  def matcher(input: CharSequence): Matcher = new Matcher(this, input.toString())
  def split(input: CharSequence): Array[String] = split(input, 0)
  override def toString(): String = source

  def split(input: CharSequence, limit: Int): Array[String] =
    val text = input.toString()
    val pieces = new riser.text.Pieces(text, limit)
    val separators = matcher(text)
    while pieces.wantsMore && separators.find() do
      if separators.end() > 0 then pieces.cut(separators.start(), separators.end())
    pieces.result()

  def splitWithDelimiters(input: CharSequence, limit: Int): Array[String] =
    val text = input.toString()
    val parts = new scala.collection.mutable.ArrayBuffer[String]()
    val separators = matcher(text)
    var next = 0
    while (limit <= 0 || parts.length / 2 < limit - 1) && separators.find() do
      if separators.end() > 0 then
        parts.addOne(text.substring(next, separators.start())).addOne(separators.group())
        next = separators.end()
    parts.addOne(text.substring(next))
    if limit == 0 && next > 0 then while parts.nonEmpty && parts.last.isEmpty() do parts.dropRightInPlace(1)
    parts.toArray[String]

  def splitAsStream(input: CharSequence): java.util.stream.Stream[String] =
    java.util.Arrays.stream[String](split(input))

  def namedGroups(): java.util.Map[String, Integer] =
    val named = groupNames.indices.filter(groupNames(_) != null)
    new java.util.Map[String, Integer](named.map[(String, Integer)](i => (groupNames(i), Integer.valueOf(i))).toMap)

object Pattern:
  final val UNIX_LINES = 1
  final val CASE_INSENSITIVE = 2
  final val COMMENTS = 4
  final val MULTILINE = 8
  final val LITERAL = 16
  final val DOTALL = 32
  final val UNICODE_CASE = 64
  final val UNICODE_CHARACTER_CLASS = 256

  /** The methods of `String` compile their pattern at every call, and are often called in a loop. */
  private val recent: Array[Pattern] = new Array[Pattern](61)

  def compile(regex: String): Pattern = compile(regex, 0)

  def compile(regex: String, flags: Int): Pattern =
    val place = Math.floorMod(regex.hashCode(), recent.length)
    val known = recent(place)
    if known == null || known.pattern() != regex || known.flags() != flags then
      val fault = Regexes.fault(regex, flags)
      if fault != null then throw new PatternSyntaxException(fault(1), regex, Integer.parseInt(fault(0)))
      recent(place) = new Pattern(regex, flags)
    recent(place)

  def matches(regex: String, input: CharSequence): Boolean = compile(regex).matcher(input).matches()
  def quote(text: String): String = "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"

class PatternSyntaxException(description: String, regex: String, index: Int) extends IllegalArgumentException():
  def getDescription(): String = description
  def getPattern(): String = regex
  def getIndex(): Int = index

  override def getMessage(): String =
    val place = if index < 0 then "" else " near index " + index
    val pointer = if index < 0 || index >= regex.length() then "" else "\n" + " ".repeat(index) + "^"
    description + place + "\n" + regex + pointer
