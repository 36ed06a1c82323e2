package java.util

import java.io.{Closeable, File, FileInputStream, IOException, InputStream, InputStreamReader, Reader, StringReader}
import java.nio.charset.Charset
import java.nio.file.{Files, Path}
import java.util.regex.Pattern

/** Reads a text as lines, or as tokens between delimiters. It reads on only when an answer needs that. */
final class Scanner(source: Reader) extends Iterator[String], Closeable:
  /** What has been read from the source, of which all before `at` is used up. */
  private val text: java.lang.StringBuilder = new java.lang.StringBuilder()
  private var at: Int = 0
  /** The same as a string, for patterns to search, or null. */
  private var searched: String = null
  private val chars: Array[Char] = new Array[Char](Scanner.ReadAtOnce)
  private var isAtEnd: Boolean = false
  private var isOpen: Boolean = true
  private var failure: IOException = null

  /** Null for white space, which needs no pattern. */
  private var separator: Pattern = null
  private var defaultRadix: Int = 10

  /** Where the token that `peek` gave ends. */
  private var tokenEnd: Int = 0

  def this(text: String) = this(new StringReader(text))
  def this(in: InputStream, charset: Charset) = this(new InputStreamReader(in, charset))
  def this(in: InputStream, charset: String) = this(in, Charset.forName(charset))
  def this(in: InputStream) = this(new InputStreamReader(in))
  def this(file: File, charset: Charset) = this(new FileInputStream(file), charset)
  def this(file: File, charset: String) = this(new FileInputStream(file), charset)
  def this(file: File) = this(new FileInputStream(file))
  def this(path: Path, charset: Charset) = this(Files.newInputStream(path), charset)
  def this(path: Path, charset: String) = this(Files.newInputStream(path), charset)
  def this(path: Path) = this(Files.newInputStream(path))

  def ioException(): IOException = failure
  def radix(): Int = defaultRadix
  def delimiter(): Pattern = if separator == null then Pattern.compile("\\p{javaWhitespace}+") else separator
  def useDelimiter(regex: String): Scanner = useDelimiter(Pattern.compile(regex))
  def useLocale(locale: Locale): Scanner = this
  def locale(): Locale = Locale.getDefault()
  def reset(): Scanner = useDelimiter(null: Pattern).useRadix(10)
  def tokens(): stream.Stream[String] = new stream.Stream[String](asScala, () => close())

  def useDelimiter(pattern: Pattern): Scanner =
    separator = pattern
    this

  def useRadix(radix: Int): Scanner =
    defaultRadix = checked(radix)
    this

  def close(): Unit =
    isOpen = false
    try source.close()
    catch case thrown: IOException => failure = thrown

  /** Reads on, and says whether there was more. As on the JVM, a failure counts as the end. */
  private def readMore(): Boolean =
    if isAtEnd then return false
    var count = -1
    try count = source.read(chars)
    catch case thrown: IOException => failure = thrown
    isAtEnd = count < 0
    if !isAtEnd then
      if at > 0 then text.delete(0, at)
      text.append(chars, 0, count)
      at = 0
      searched = null
    !isAtEnd

  /** Whether the text goes on for more than this many characters. */
  private def has(offset: Int): Boolean =
    if !isOpen then throw new IllegalStateException("Scanner closed")
    while at + offset >= text.length() do if !readMore() then return false
    true

  /** The next token, or null. */
  private def peek(): String =
    if separator != null then return peekBetweenMatches()
    var start = 0
    while has(start) && Character.isWhitespace(text.charAt(at + start)) do start += 1
    var end = start
    while has(end) && !Character.isWhitespace(text.charAt(at + end)) do end += 1
    tokenEnd = at + end
    if start == end then null else text.substring(at + start, tokenEnd)

  /** A delimiter that reaches the end of what has been read may go on, so then what is at hand is read. */
  private def peekBetweenMatches(): String =
    while has(0) do
      if searched == null then searched = text.toString()
      val matcher = separator.matcher(searched).region(at, text.length())
      val start = if matcher.lookingAt() then matcher.end() else at
      val isFound = matcher.find(start) && (matcher.end() > start || matcher.find())
      if isAtEnd || (isFound && (matcher.end() < text.length() || !isReady)) then
        tokenEnd = if isFound then matcher.start() else text.length()
        return if start == text.length() then null else text.substring(start, tokenEnd)
      // Each search starts again, so a long token is read in steps that double it.
      val wanted = if text.length() - at > Scanner.ReadAtOnce then 2L * (text.length() - at) else 0L
      while readMore() && text.length() < wanted do ()
    null

  private def isReady: Boolean =
    try source.ready()
    catch case _: IOException => false

  /** A token that cannot be read stays, but the delimiter before it is passed. */
  private def take[T](parse: String => Option[T]): T =
    val token = peek()
    at = if token == null then text.length() else tokenEnd - token.length()
    if token == null then throw new NoSuchElementException()
    val value =
      try parse(token)
      catch case thrown: NumberFormatException => throw new InputMismatchException(thrown.getMessage())
    if value.isEmpty then throw new InputMismatchException()
    at = tokenEnd
    value.get

  private def offers[T](parse: String => Option[T]): Boolean =
    val token = peek()
    try token != null && parse(token).isDefined
    catch case _: NumberFormatException => false

  def hasNext(): Boolean = peek() != null
  def hasNext(regex: String): Boolean = hasNext(Pattern.compile(regex))
  def hasNext(pattern: Pattern): Boolean = offers[String](matching(_, pattern))
  def next(): String = take[String](Some(_))
  def next(regex: String): String = next(Pattern.compile(regex))
  def next(pattern: Pattern): String = take[String](matching(_, pattern))

  def hasNextBoolean(): Boolean = offers[Boolean](_.toBooleanOption)
  def nextBoolean(): Boolean = take[Boolean](_.toBooleanOption)
  def hasNextByte(): Boolean = offers[Byte](whole[Byte](_, defaultRadix, java.lang.Byte.parseByte(_, _)))
  def nextByte(): Byte = take[Byte](whole[Byte](_, defaultRadix, java.lang.Byte.parseByte(_, _)))
  def hasNextShort(): Boolean = offers[Short](whole[Short](_, defaultRadix, java.lang.Short.parseShort(_, _)))
  def nextShort(): Short = take[Short](whole[Short](_, defaultRadix, java.lang.Short.parseShort(_, _)))
  def hasNextInt(): Boolean = hasNextInt(defaultRadix)
  def hasNextInt(radix: Int): Boolean = offers[Int](whole[Int](_, radix, Integer.parseInt(_, _)))
  def nextInt(): Int = nextInt(defaultRadix)
  def nextInt(radix: Int): Int = take[Int](whole[Int](_, radix, Integer.parseInt(_, _)))
  def hasNextLong(): Boolean = hasNextLong(defaultRadix)
  def hasNextLong(radix: Int): Boolean = offers[Long](whole[Long](_, radix, java.lang.Long.parseLong(_, _)))
  def nextLong(): Long = nextLong(defaultRadix)
  def nextLong(radix: Int): Long = take[Long](whole[Long](_, radix, java.lang.Long.parseLong(_, _)))
  def hasNextBigInteger(): Boolean = offers[BigInt](whole[BigInt](_, defaultRadix, BigInt(_, _)))
  def nextBigInteger(): java.math.BigInteger = take[BigInt](whole[BigInt](_, defaultRadix, BigInt(_, _))).bigInteger
  def hasNextFloat(): Boolean = hasNextDouble()
  def nextFloat(): Float = take[Float](fractional(_).map[Float](_.toFloat))
  def hasNextDouble(): Boolean = offers[String](fractional(_))
  def nextDouble(): Double = take[Double](fractional(_).map[Double](_.toDouble))
  def hasNextBigDecimal(): Boolean = offers[java.math.BigDecimal](decimal(_))
  def nextBigDecimal(): java.math.BigDecimal = take[java.math.BigDecimal](decimal(_))

  def hasNextLine(): Boolean = has(0)

  def nextLine(): String =
    if !has(0) then throw new NoSuchElementException("No line found")
    var end = 0
    while has(end) && Scanner.LineBreaks.indexOf(text.charAt(at + end)) < 0 do end += 1
    val mayBePair = has(end) && text.charAt(at + end) == '\r' && has(end + 1)
    val ending = if mayBePair && text.charAt(at + end + 1) == '\n' then 2 else if has(end) then 1 else 0
    at += end + ending
    text.substring(at - end - ending, at - ending)

  private def checked(radix: Int): Int =
    if radix < Character.MIN_RADIX || radix > Character.MAX_RADIX then
      throw new IllegalArgumentException("radix:" + radix)
    radix

  private def matching(token: String, pattern: Pattern): Option[String] =
    Option.when[String](pattern.matcher(token).matches())(token)

  private def whole[T](token: String, radix: Int, parse: (String, Int) => T): Option[T] =
    checked(radix)
    val isGrouped = token.indexOf(',') >= 0 && token.matches("[-+]?" + Scanner.Grouped)
    val plain = if isGrouped then token.replace(",", "") else token
    val first = if plain.startsWith("-") || plain.startsWith("+") then 1 else 0
    var end = first
    while end < plain.length() && Character.digit(plain.charAt(end), radix) >= 0 do end += 1
    if end > first && end == plain.length() then Some(parse(plain, radix)) else None

  private def fractional(token: String): Option[String] =
    if token.matches(Scanner.Fractional) then Some(token.replace(",", "")) else None

  private def decimal(token: String): Option[java.math.BigDecimal] =
    fractional(token).filter(plain => !plain.last.isLetter).map[java.math.BigDecimal](new java.math.BigDecimal(_))

object Scanner:
  private final val ReadAtOnce = 8192
  private final val LineBreaks = "\n\r\u0085\u2028\u2029"
  private final val Grouped = "[1-9]\\d{0,2}(?:,\\d{3})+"
  private final val Fractional = "[-+]?(?:(?:(?:\\d+|" + Grouped + ")(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?|NaN|Infinity)"
