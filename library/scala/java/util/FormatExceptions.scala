// The ways in which a format string can be wrong.
package java.util

class IllegalFormatException private[util] (message: String) extends IllegalArgumentException(message)
class DuplicateFormatFlagsException(flags: String) extends IllegalFormatException("Flags = '" + flags + "'")
class IllegalFormatFlagsException(flags: String) extends IllegalFormatException("Flags = '" + flags + "'")
class IllegalFormatPrecisionException(precision: Int) extends IllegalFormatException(Integer.toString(precision))
class IllegalFormatWidthException(width: Int) extends IllegalFormatException(Integer.toString(width))
class IllegalFormatArgumentIndexException(index: Int)
    extends IllegalFormatException(
      if index == Int.MinValue then "Format argument index: (not representable as int)"
      else "Illegal format argument index = " + index
    )
class IllegalFormatCodePointException(c: Int) extends IllegalFormatException("Code point = 0x" + Integer.toHexString(c))
class MissingFormatArgumentException(specifier: String)
    extends IllegalFormatException("Format specifier '" + specifier + "'")
class MissingFormatWidthException(specifier: String) extends IllegalFormatException(specifier)
class UnknownFormatConversionException(text: String) extends IllegalFormatException("Conversion = '" + text + "'")

class IllegalFormatConversionException(conversion: Char, argument: Class[?])
    extends IllegalFormatException(conversion.toString() + " != " + argument.getName())

class FormatFlagsConversionMismatchException(flags: String, conversion: Char)
    extends IllegalFormatException("Conversion = " + conversion + ", Flags = " + flags)
