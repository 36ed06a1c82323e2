package riser.natives

/** Bulk work on strings. Callers check ranges and nulls first, to throw what Java throws. */
object Strings:
  @native def concat(a: String, b: String): String
  @native def equal(a: String, b: String): Boolean
  @native def hash(text: String): Int
  @native def compare(a: String, b: String): Int
  @native def intern(text: String): String

  /** Always a new object. */
  @native def slice(text: String, start: Int, end: Int): String
  @native def repeat(text: String, count: Int): String
  @native def replace(text: String, target: String, replacement: String): String
  @native def upperCase(text: String): String
  @native def lowerCase(text: String): String

  @native def indexOfChar(text: String, c: Char, from: Int): Int
  @native def indexOf(text: String, part: String, from: Int): Int
  @native def lastIndexOf(text: String, part: String, from: Int): Int
  @native def occursAt(text: String, part: String, offset: Int): Boolean

  @native def ofChar(c: Char): String
  @native def ofChars(chars: Array[Char], start: Int, end: Int): String
  @native def copyChars(text: String, start: Int, end: Int, target: Array[Char], at: Int): Unit

/** Properties of code points beyond ASCII. */
object Unicode:
  /** The general category, numbered as `Character.getType` numbers it. */
  @native def category(codePoint: Int): Int
  @native def isAlphabetic(codePoint: Int): Boolean
  @native def isUpperCase(codePoint: Int): Boolean
  @native def isLowerCase(codePoint: Int): Boolean
  @native def upperCase(codePoint: Int): Int
  @native def lowerCase(codePoint: Int): Int
  @native def titleCase(codePoint: Int): Int
  /** From 0: Ideographic, Bidi_Mirrored, and the six properties of emoji in the order of `Character`'s methods. */
  @native def hasProperty(codePoint: Int, property: Int): Boolean

  /** The value as a digit in radix 36, or -1. */
  @native def digitValue(codePoint: Int): Int
