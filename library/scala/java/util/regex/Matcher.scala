package java.util.regex

import riser.natives.Regexes

/** Where a pattern matched, and what its groups hold. */
trait MatchResult:
  def groupCount(): Int
  def start(group: Int): Int
  def end(group: Int): Int
  def group(group: Int): String
  def start(): Int = start(0)
  def end(): Int = end(0)
  def group(): String = group(0)

/** Searches one text for a pattern, and remembers the last match. */
final class Matcher private[regex] (regex: Pattern, private var text: String) extends MatchResult:
  /** The start and end of each group of the last match. */
  private var bounds: Array[Int] = new Array[Int](regex.groupNames.length * 2)
  private var matched: Boolean = false
  private var first: Int = 0
  private var limit: Int = text.length()
  private var subject: Long = Regexes.subjectFor(text)
  private var searchFrom: Int = 0
  /** The search after an empty match starts one further on, or it would find the same. */
  private var wasEmpty: Boolean = false
  private var appendFrom: Int = 0

  def pattern(): Pattern = regex
  def regionStart(): Int = first
  def regionEnd(): Int = limit
  def hasMatch(): Boolean = matched
  def namedGroups(): java.util.Map[String, Integer] = regex.namedGroups()

  def results(): java.util.stream.Stream[MatchResult] =
    val found = Iterator.continually[Boolean](find()).takeWhile(identity)
    new java.util.stream.Stream[MatchResult](found.map[MatchResult](_ => toMatchResult()))

  def reset(): Matcher = region(0, text.length())

  def reset(input: CharSequence): Matcher =
    text = input.toString()
    subject = Regexes.subjectFor(text)
    reset()

  def region(start: Int, end: Int): Matcher =
    if start < 0 || start > text.length() then throw new IndexOutOfBoundsException("start")
    if end < 0 || end > text.length() then throw new IndexOutOfBoundsException("end")
    if start > end then throw new IndexOutOfBoundsException("start > end")
    first = start
    limit = end
    searchFrom = start
    wasEmpty = false
    appendFrom = 0
    matched = false
    this

  private def search(anchor: Int, from: Int): Boolean =
    val region = (first.toLong << 32) | limit
    var outcome = if anchor == Regexes.Beyond && from == limit then 0 else -1
    while outcome < 0 do
      outcome = Regexes.search(regex.number, anchor, subject, text, region, from, bounds)
      if outcome < 0 then regex.renumber()
    matched = outcome > 0
    if matched then
      searchFrom = bounds(1)
      wasEmpty = bounds(1) == bounds(0)
    matched

  def matches(): Boolean = search(Regexes.Whole, first)
  def lookingAt(): Boolean = search(Regexes.AtStart, first)
  def find(): Boolean = search(if wasEmpty then Regexes.Beyond else Regexes.Anywhere, searchFrom)

  def find(from: Int): Boolean =
    if from < 0 || from > text.length() then throw new IndexOutOfBoundsException("Illegal start index")
    reset()
    search(Regexes.Anywhere, from)

  private def checkMatch(): Unit = if !matched then throw new IllegalStateException("No match found")

  private def bound(group: Int, side: Int): Int =
    checkMatch()
    if group < 0 || group > groupCount() then throw new IndexOutOfBoundsException("No group " + group)
    bounds(group * 2 + side)

  private def numberOf(name: String): Int =
    checkMatch()
    val number = regex.groupNames.indexOf(name)
    if number < 0 then throw new IllegalArgumentException("No group with name <" + name + ">")
    number

  def groupCount(): Int = regex.groupNames.length - 1
  def start(group: Int): Int = bound(group, 0)
  def end(group: Int): Int = bound(group, 1)
  def group(group: Int): String = if start(group) < 0 then null else text.substring(start(group), end(group))
  def start(name: String): Int = start(numberOf(name))
  def end(name: String): Int = end(numberOf(name))
  def group(name: String): String = group(numberOf(name))

  override def toString(): String =
    val last = if matched then group() else ""
    "java.util.regex.Matcher[pattern=" + regex + " region=" + first + "," + limit + " lastmatch=" + last + "]"

  /** A copy that later searches leave alone. */
  def toMatchResult(): Matcher =
    val copy = new Matcher(regex, text)
    copy.bounds = bounds.clone()
    copy.matched = matched
    copy

  def replaceAll(replacement: String): String = replace(Int.MaxValue, _ => replacement)
  def replaceFirst(replacement: String): String = replace(1, _ => replacement)
  def replaceAll(replacer: MatchResult => String): String = replace(Int.MaxValue, replacer)
  def replaceFirst(replacer: MatchResult => String): String = replace(1, replacer)

  private def replace(times: Int, replacer: MatchResult => String): String =
    reset()
    val out = new java.lang.StringBuilder()
    var count = 0
    while count < times && find() do
      appendReplacement(out, replacer(this))
      count += 1
    if count == 0 then text else appendTail(out).toString()

  def appendTail(out: java.lang.StringBuilder): java.lang.StringBuilder = out.append(text.substring(appendFrom))

  def appendReplacement(out: java.lang.StringBuilder, replacement: String): Matcher =
    checkMatch()
    out.append(text.substring(appendFrom, start()))
    var at = 0
    while at < replacement.length() do
      val c = replacement.charAt(at)
      at += 1
      if c == '$' then at = appendGroup(out, replacement, at)
      else if c != '\\' then out.append(c)
      else if at == replacement.length() then throw new IllegalArgumentException("character to be escaped is missing")
      else
        out.append(replacement.charAt(at))
        at += 1
    appendFrom = end()
    this

  /** Appends the group that is named at `start`, and returns where the name ends. */
  private def appendGroup(out: java.lang.StringBuilder, replacement: String, start: Int): Int =
    def digitAt(index: Int): Int =
      if index < replacement.length() then Character.digit(replacement.charAt(index), 10) else -1
    if start == replacement.length() then
      throw new IllegalArgumentException("Illegal group reference: group index is missing")
    var end = start + 1
    var number = digitAt(start)
    if replacement.charAt(start) == '{' then
      end = replacement.indexOf('}', start) + 1
      if end == 0 then throw new IllegalArgumentException("named capturing group is missing trailing '}'")
      number = regex.groupNames.indexOf(replacement.substring(start + 1, end - 1))
      if number < 0 then throw new IllegalArgumentException("No group with name " + replacement.substring(start, end))
    else if number < 0 then throw new IllegalArgumentException("Illegal group reference")
    else
      while digitAt(end) >= 0 && number * 10 + digitAt(end) <= groupCount() do
        number = number * 10 + digitAt(end)
        end += 1
    if this.start(number) >= 0 then out.append(group(number))
    end

object Matcher:
  def quoteReplacement(text: String): String = text.replace("\\", "\\\\").replace("$", "\\$")
