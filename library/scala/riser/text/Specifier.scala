package riser.text

import java.util.*

/** One `%...` of a format string, which checks itself when made. A missing position, width or precision is -1.
  * `timeField` is the letter after a `t`, or 0.
  */
private[text] final class Specifier(
    position: Int,
    flags: String,
    width: Int,
    precision: Int,
    conversion: Char,
    timeField: Char
):
  private val kind: Char = Character.toLowerCase(conversion)
  check()

  def has(flag: Char): Boolean = flags.indexOf(flag) >= 0

  /** The flags that are among these, in Java's order. */
  private def among(wanted: String): String = wanted.filter(flag => has(flag))

  /** As messages quote it. */
  def text: String =
    val number = if position > 0 && !has('<') then position.toString() + "$" else ""
    val sizes = (if width < 0 then "" else width.toString()) + (if precision < 0 then "" else "." + precision)
    "%" + among(Specifier.Flags) + number + sizes + conversion + (if timeField == 0 then "" else timeField.toString())

  private def check(): Unit =
    if !flags.isEmpty() then checkRepeats()
    if Specifier.Conversions.indexOf(conversion) < 0 || (kind == 't' && timeField == 0) then
      throw new UnknownFormatConversionException(conversion.toString())
    if !flags.isEmpty() && "doxefga".indexOf(kind) >= 0 then checkNumeric()
    if precision >= 0 && "cdoxt%n".indexOf(kind) >= 0 then throw new IllegalFormatPrecisionException(precision)
    if kind == 'n' && width >= 0 then throw new IllegalFormatWidthException(width)
    if kind == 't' then checkTime()
    if !flags.isEmpty() then checkFlags()

  private def checkTime(): Unit =
    if new Moment(0L, 0).field(timeField) == null then throw new UnknownFormatConversionException("t" + timeField)

  private def time(arg: Any): String = arg match
    case millis: Long => Moment.local(millis).field(timeField)
    case _ => mismatch(arg)

  private def checkRepeats(): Unit =
    var i = 1
    while i < flags.length() do
      if flags.indexOf(flags.charAt(i)) < i then throw new DuplicateFormatFlagsException(flags.substring(i, i + 1))
      i += 1

  private def conflict(): Nothing =
    throw new IllegalFormatFlagsException(among("-") + (if conversion == kind then "" else "^") + among("#+ 0,(<"))

  private def checkNumeric(): Unit =
    if width < 0 && (has('-') || has('0')) then throw new MissingFormatWidthException(text)
    if (has('+') && has(' ')) || (has('-') && has('0')) then conflict()

  private def checkFlags(): Unit =
    kind match
      case 'n' => conflict()
      case '%' => if flags != "-" then conflict()
      case 'd' | 'g' | 'b' | 'h' => refuse("#")
      case 'o' | 'x' | 'e' => refuse(",")
      case 'a' => refuse("(,")
      case 'c' | 't' => refuse("#+ 0,(")
      case _ => ()
    if width < 0 && has('-') then throw new MissingFormatWidthException(text)
    if kind == 's' || kind == 'b' || kind == 'h' then
      refuse("+ 0,(")
      refuse("#")

  private def refuse(unwanted: String): Unit =
    var i = 0
    while i < unwanted.length() do
      if has(unwanted.charAt(i)) then misplaced(among(unwanted))
      i += 1

  private def misplaced(found: String): Nothing =
    throw new FormatFlagsConversionMismatchException(Specifier.Flags.intersect(found), kind)

  def render(arg: Any): String =
    val plain = kind match
      case '%' => "%"
      case 'n' => "\n"
      case 'b' => truncated(String.valueOf(arg != null && arg != false))
      case _ if arg == null => truncated("null")
      case 's' => truncated(arg.toString())
      case 'h' => truncated(Integer.toHexString(arg.hashCode()))
      case 'c' => character(arg)
      case 't' => time(arg)
      case 'd' | 'o' | 'x' => whole(arg)
      case _ => fractional(arg)
    val cased = if conversion == kind then plain else plain.toUpperCase()
    if cased.length() >= width then cased
    else if has('-') then cased.concat(" ".repeat(width - cased.length()))
    else " ".repeat(width - cased.length()).concat(cased)

  private def truncated(value: String): String =
    if precision >= 0 && precision < value.length() then value.substring(0, precision) else value

  private def mismatch(arg: Any): Nothing =
    val shown = arg match
      case number: scala.math.ScalaNumber => number.underlying
      case _ => arg
    throw new IllegalFormatConversionException(if kind == 't' then timeField else kind, shown.getClass())

  private def character(arg: Any): String = arg match
    case c: Char => String.valueOf(c)
    case _: Int | _: Short | _: Byte =>
      val codePoint = arg.asInstanceOf[Number].intValue()
      if !Character.isValidCodePoint(codePoint) then throw new IllegalFormatCodePointException(codePoint)
      Character.toString(codePoint)
    case _ => mismatch(arg)

  private def radix: Int = if kind == 'd' then 10 else if kind == 'o' then 8 else 16

  private def whole(arg: Any): String = arg match
    case value: Int => fixedWidth(value.toLong, 0xffffffffL)
    case value: Long => fixedWidth(value, -1L)
    case value: Short => fixedWidth(value.toLong, 0xffffL)
    case value: Byte => fixedWidth(value.toLong, 0xffL)
    case _ => unbounded(arg)

  /** In octal and hexadecimal a negative primitive shows its bits, which `mask` selects. */
  private def fixedWidth(value: Long, mask: Long): String =
    if kind == 'd' then digits(value < 0L, java.lang.Long.toUnsignedString(Math.abs(value)))
    else
      refuse("( +")
      digits(false, java.lang.Long.toUnsignedString(value & mask, radix))

  private def unbounded(arg: Any): String = arg match
    case value: BigInt => digits(value.signum < 0, value.abs.toString(radix))
    case value: java.math.BigInteger => unbounded(BigInt(value))
    case _ => mismatch(arg)

  private def digits(negative: Boolean, magnitude: String): String =
    signed(negative, if !has('#') then "" else if kind == 'o' then "0" else "0x", grouped(magnitude))

  private def fractional(arg: Any): String = arg match
    case value: Double => floating(value)
    case value: Float => floating(value.toDouble)
    case _ => decimal(arg)

  private def decimal(arg: Any): String = arg match
    case value: BigDecimal => decimal(value.bigDecimal)
    case value: java.math.BigDecimal if kind != 'a' =>
      signed(value.signum() < 0, "", layOut(Digits.of(value.abs().toString())))
    case _ => mismatch(arg)

  private def floating(value: Double): String =
    val negative = java.lang.Double.doubleToRawLongBits(value) < 0L
    if value != value then "NaN"
    else if java.lang.Double.isInfinite(value) then opening(negative) + "Infinity" + closing(negative)
    else if kind != 'a' then signed(negative, "", layOut(Digits.of(String.valueOf(Math.abs(value)))))
    else signed(negative, "0x", hexadecimal(Math.abs(value)))

  private def hexadecimal(value: Double): String =
    def plain(value: Double): String = java.lang.Double.toHexString(value).substring(2)
    if precision < 0 then plain(value)
    else
      val places = Math.max(precision, 1)
      val whole = value == 0.0 || places >= Specifier.HexPlaces
      // Scaling makes a subnormal number normal, and keeps a large one from rounding to infinity.
      val shift =
        if whole then 0
        else if value < 1.0 then Math.getExponent(Math.scalb(value, 64)) - 64
        else Math.getExponent(value)
      val rounded = if whole then value else Math.scalb(Math.rint(Math.scalb(value, 4 * places - shift)), -4 * places)
      val parts = plain(rounded).split("p")
      parts(0).padTo(places + 2, '0') + "p" + (parts(1).toInt + shift)

  private def layOut(exact: Digits): String =
    val places = if precision < 0 then Specifier.DefaultPrecision else precision
    if kind == 'f' then grouped(exact.fixed(places, has('#')))
    else if kind == 'e' then exact.scientific(places, has('#'))
    else
      val significant = Math.max(places, 1)
      val rounded = exact.rounded(significant)
      if rounded.exponent < -4 || rounded.exponent >= significant then rounded.scientific(significant - 1, false)
      else grouped(rounded.fixed(significant - 1 - rounded.exponent, false))

  private def grouped(number: String): String = if has(',') then withCommas(number) else number

  private def withCommas(number: String): String =
    val whole = if number.indexOf('.') < 0 then number.length() else number.indexOf('.')
    val out = new java.lang.StringBuilder()
    var at = 0
    while at < number.length() do
      if at > 0 && at < whole && (whole - at) % 3 == 0 then out.append(',')
      out.append(number.charAt(at))
      at += 1
    out.toString()

  private def opening(negative: Boolean): String =
    if negative then (if has('(') then "(" else "-") else if has('+') then "+" else if has(' ') then " " else ""

  private def closing(negative: Boolean): String = if negative && has('(') then ")" else ""

  private def signed(negative: Boolean, prefix: String, magnitude: String): String =
    val before = opening(negative).concat(prefix)
    val after = magnitude.concat(closing(negative))
    val zeros = if has('0') then Math.max(width - before.length() - after.length(), 0) else 0
    before.concat("0".repeat(zeros)).concat(after)

private[text] object Specifier:
  final val Flags = "-#+ 0,(<"
  private final val Conversions = "bBhHsScCdoxXeEfgGaAtTn%"
  private final val DefaultPrecision = 6
  private final val HexPlaces = 13
