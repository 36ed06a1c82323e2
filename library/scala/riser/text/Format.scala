package riser.text

import java.util.{IllegalFormatArgumentIndexException, IllegalFormatPrecisionException, IllegalFormatWidthException}
import java.util.{MissingFormatArgumentException, UnknownFormatConversionException}

/** `String.format`: reads a format string, and pairs each of its specifiers with an argument. */
final class Format private (format: String, args: Seq[Any]):
  private var at: Int = 0
  private var nextArgument: Int = 0
  private var lastArgument: Int = -1

  private def run(): String =
    val out = new java.lang.StringBuilder()
    var percent = format.indexOf('%')
    while percent >= 0 do
      out.append(format.substring(at, percent))
      at = percent + 1
      out.append(field())
      percent = format.indexOf('%', at)
    out.append(format.substring(at)).toString()

  private def peek: Char = if at < format.length() then format.charAt(at) else '\u0000'

  /** The number that stands here, or -1, or `Int.MinValue` if it is too large. */
  private def number(): Int =
    val start = at
    var value = 0L
    while peek >= '0' && peek <= '9' do
      if value <= Int.MaxValue then value = value * 10 + (peek - '0')
      at += 1
    if at == start then -1 else if value > Int.MaxValue then Int.MinValue else value.toInt

  /** The one-based argument position that stands here, or -1. */
  private def position(): Int =
    val start = at
    val value = number()
    if value != -1 && peek == '$' then
      if value <= 0 then throw new IllegalFormatArgumentIndexException(value)
      at += 1
      value
    else
      at = start
      -1

  private def field(): String =
    val start = at
    if at == format.length() then throw new UnknownFormatConversionException("%")
    val explicit = position()
    val flagsStart = at
    while Specifier.Flags.indexOf(peek) >= 0 do at += 1
    val flags = format.substring(flagsStart, at)
    val width = number()
    val hasPrecision = peek == '.'
    if hasPrecision then at += 1
    val precision = if hasPrecision then number() else -1
    val conversion = peek
    if (hasPrecision && precision == -1) || !(Character.isLetter(conversion) || conversion == '%') then
      throw new UnknownFormatConversionException(format.substring(start, start + 1))
    if width == Int.MinValue then throw new IllegalFormatWidthException(width)
    if precision == Int.MinValue then throw new IllegalFormatPrecisionException(precision)
    at += 1
    val timeField = if (conversion == 't' || conversion == 'T') && Character.isLetter(peek) then peek else '\u0000'
    if timeField != 0 then at += 1
    val specifier = new Specifier(explicit, flags, width, precision, conversion, timeField)
    if conversion == '%' || conversion == 'n' then specifier.render(null)
    else
      if !specifier.has('<') then
        if explicit < 0 then nextArgument += 1
        lastArgument = (if explicit < 0 then nextArgument else explicit) - 1
      if lastArgument < 0 || lastArgument >= args.length then throw new MissingFormatArgumentException(specifier.text)
      specifier.render(args(lastArgument))

object Format:
  def apply(format: String, args: Seq[Any]): String = new Format(format, args).run()
