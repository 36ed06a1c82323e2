package java.nio.file

import java.util.regex.{Pattern, PatternSyntaxException}

/** The entries of a directory, which can be walked once. They are read beforehand, so nothing stays open. */
final class DirectoryStream[T] private[file] (entries: Iterator[T]) extends java.io.Closeable:
  def iterator(): java.util.Iterator[T] = java.util.Iterator.of[T](entries)
  def forEach(action: T => Any): Unit = entries.foreach[Any](action)
  def asScala: Iterable[T] = entries.toList
  def close(): Unit = ()

/** The patterns of file names: `*`, `?`, `[a-c]`, `[!a-c]` and `{a,b}`. */
private object Glob:
  def compile(glob: String): Pattern =
    val regex = new java.lang.StringBuilder()
    var inClass = false
    var inGroup = false
    var i = 0
    def fail(description: String): Nothing = throw new PatternSyntaxException(description, glob, i - 1)
    def literal(c: Char): String = if Character.isLetterOrDigit(c) || c > '~' then c.toString() else "\\" + c
    while i < glob.length() do
      val c = glob.charAt(i)
      i += 1
      regex.append(c match
        case '!' if inClass && glob.charAt(i - 2) == '[' => "^"
        case '-' | ']' if inClass => c.toString()
        case _ if inClass => literal(c)
        case '\\' if i == glob.length() => fail("No character to escape")
        case '\\' =>
          i += 1
          literal(glob.charAt(i - 1))
        case '*' => ".*"
        case '?' => "."
        case '[' => "["
        case '{' => if inGroup then fail("Cannot nest groups") else "(?:"
        case ',' if inGroup => "|"
        case '}' if inGroup => ")"
        case _ => literal(c)
      )
      if !inClass then inGroup = (inGroup || c == '{') && c != '}'
      inClass = (inClass || c == '[') && c != ']'
    if inClass then fail("Missing ']")
    if inGroup then fail("Missing '}")
    Pattern.compile(regex.toString(), Pattern.DOTALL)
