package scala.util.matching

import java.util.regex.{Matcher, Pattern}
import scala.collection.AbstractIterator

/** A regular expression in Java's syntax. As a pattern it must match the whole text, and binds the groups. */
class Regex private[matching] (val pattern: Pattern, private[matching] val names: Seq[String]) extends Serializable:
  outer =>

  def this(regex: String, groupNames: String*) = this(Pattern.compile(regex), groupNames)

  def regex: String = pattern.pattern()
  override def toString(): String = regex

  protected def runMatcher(m: Matcher): Boolean = m.matches()
  def matches(source: CharSequence): Boolean = runMatcher(pattern.matcher(source))
  def anchored: Regex = this

  def unanchored: UnanchoredRegex = new Regex(pattern, names) with UnanchoredRegex:
    override def anchored: Regex = outer

  def unapplySeq(s: CharSequence): Option[List[String]] =
    if s == null then None
    else
      val matcher = pattern.matcher(s)
      if runMatcher(matcher) then Some(List.tabulate[String](matcher.groupCount())(i => matcher.group(i + 1))) else None

  def unapplySeq(c: Char): Option[List[Char]] =
    unapplySeq(String.valueOf(c)).map[List[Char]](_.take(1).flatMap[Char](_.toList))

  def unapplySeq(m: Regex.Match): Option[List[String]] =
    if m == null then None else if m.matcher.pattern() eq pattern then Some(m.subgroups) else unapplySeq(m.matched)

  private def first(source: CharSequence, search: Matcher => Boolean): Option[Regex.Match] =
    val matcher = pattern.matcher(source)
    if search(matcher) then Some(new Regex.Match(source, matcher, names)) else None

  def findFirstMatchIn(source: CharSequence): Option[Regex.Match] = first(source, _.find())
  def findPrefixMatchOf(source: CharSequence): Option[Regex.Match] = first(source, _.lookingAt())
  def findFirstIn(source: CharSequence): Option[String] = findFirstMatchIn(source).map[String](_.matched)
  def findPrefixOf(source: CharSequence): Option[String] = findPrefixMatchOf(source).map[String](_.matched)
  def findAllIn(source: CharSequence): Regex.MatchIterator = new Regex.MatchIterator(source, this, names)
  def findAllMatchIn(source: CharSequence): Iterator[Regex.Match] = findAllIn(source).matchData
  def split(toSplit: CharSequence): Array[String] = pattern.split(toSplit)

  def replaceFirstIn(target: CharSequence, replacement: String): String =
    pattern.matcher(target).replaceFirst(replacement)

  def replaceAllIn(target: CharSequence, replacement: String): String = pattern.matcher(target).replaceAll(replacement)

  def replaceAllIn(target: CharSequence, replacer: Regex.Match => String): String =
    replaceSomeIn(target, m => Some(replacer(m)))

  def replaceSomeIn(target: CharSequence, replacer: Regex.Match => Option[String]): String =
    val matcher = pattern.matcher(target)
    val out = new java.lang.StringBuilder()
    while matcher.find() do
      for text <- replacer(new Regex.Match(target, matcher.toMatchResult(), names)) do
        matcher.appendReplacement(out, text)
    matcher.appendTail(out).toString()

/** A regular expression that, as a pattern, may match any part of the text. */
trait UnanchoredRegex extends Regex:
  override protected def runMatcher(m: Matcher): Boolean = m.find()
  override def unanchored: UnanchoredRegex = this

object Regex:
  def quote(text: String): String = Pattern.quote(text)
  def quoteReplacement(text: String): String = Matcher.quoteReplacement(text)

  /** The places and texts of a match and its groups. */
  trait MatchData:
    private[matching] def matcher: Matcher
    def source: CharSequence
    def groupNames: Seq[String]

    def groupCount: Int = matcher.groupCount()
    def start: Int = matcher.start()
    def end: Int = matcher.end()
    def start(i: Int): Int = matcher.start(i)
    def end(i: Int): Int = matcher.end(i)
    def matched: String = matcher.group()
    def group(i: Int): String = matcher.group(i)
    def group(id: String): String =
      if groupNames.contains(id) then group(groupNames.indexOf(id) + 1) else matcher.group(id)
    def subgroups: List[String] = List.tabulate[String](groupCount)(i => group(i + 1))
    def before: CharSequence = before(0)
    def after: CharSequence = after(0)
    def before(i: Int): CharSequence = if start(i) < 0 then null else source.subSequence(0, start(i))
    def after(i: Int): CharSequence = if end(i) < 0 then null else source.subSequence(end(i), source.length())

  class Match private[matching] (
      val source: CharSequence,
      private[matching] val matcher: Matcher,
      val groupNames: Seq[String]
  ) extends MatchData:
    def force: this.type = this
    override def toString(): String = matched

  object Match:
    def unapply(m: Match): Some[String] = Some(m.matched)

  object Groups:
    def unapplySeq(m: Match): Option[Seq[String]] = if m.groupCount > 0 then Some(m.subgroups) else None

  /** The texts of successive matches. It also describes the match that `next` or `hasNext` last reached. */
  class MatchIterator(val source: CharSequence, val regex: Regex, val groupNames: Seq[String])
      extends AbstractIterator[String], MatchData:
    private val searcher: Matcher = regex.pattern.matcher(source)
    private var hasStarted: Boolean = false
    private var isConsumed: Boolean = true

    def hasNext: Boolean =
      if isConsumed then
        searcher.find()
        hasStarted = true
        isConsumed = false
      searcher.hasMatch()

    def next(): String =
      if !hasNext then throw new NoSuchElementException()
      isConsumed = true
      searcher.group()

    private[matching] def matcher: Matcher =
      if !(if hasStarted then searcher.hasMatch() else hasNext) then throw new IllegalStateException()
      searcher

    def matchData: Iterator[Match] = map[Match](_ => new Match(source, searcher.toMatchResult(), groupNames))
