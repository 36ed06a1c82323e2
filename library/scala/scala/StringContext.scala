package scala

/** The literal parts of an interpolated string. An interpolator is a method, or an extension, of this class. */
case class StringContext(parts: String*):
  def raw(args: Any*): String = StringContext.standardInterpolator(part => part, args, parts)

  def s(args: Any*): String =
    StringContext.standardInterpolator(part => StringContext.processEscapes(part), args, parts)

  def checkLengths(args: scala.collection.Seq[Any]): Unit = StringContext.checkLengths(args, parts)

  /** The extractor of an `s"..."` pattern. */
  object s:
    def unapplySeq(text: String): Option[Seq[String]] =
      StringContext.glob(parts.map[String](part => StringContext.processEscapes(part)), text)

  def f(args: Any*): String =
    checkLengths(args)
    def isConversion(part: String): Boolean = part.startsWith("%") && !part.startsWith("%%") && !part.startsWith("%n")
    val format = parts.head + parts.tail.map[String](part => if isConversion(part) then part else "%s" + part).mkString
    String.format(StringContext.processEscapes(format), args*)

object StringContext:
  class InvalidEscapeException(str: String, val index: Int)
      extends IllegalArgumentException(
        "invalid escape " +
          (if index + 1 == str.length() then "at terminal"
           else "'\\" + str.charAt(index + 1) + "' not one of [\\b, \\t, \\n, \\f, \\r, \\\\, \\\", \\', \\uxxxx] at") +
          " index " + index + " in \"" + str + "\". Use \\\\ for literal \\."
      )

  def checkLengths(args: scala.collection.Seq[Any], parts: Seq[String]): Unit =
    if args.length != parts.length - 1 then
      throw new IllegalArgumentException(
        "wrong number of arguments (" + args.length + ") for interpolated string with " + parts.length + " parts"
      )

  def standardInterpolator(process: String => String, args: scala.collection.Seq[Any], parts: Seq[String]): String =
    checkLengths(args, parts)
    val out = new java.lang.StringBuilder(process(parts.head))
    for (arg, part) <- args.iterator.zip(parts.iterator.drop(1)) do
      out.append(String.valueOf(arg)).append(process(part))
    out.toString()

  private final val EscapeLetters = "btnfr\"'\\"
  private final val EscapedChars = "\b\t\n\f\r\"'\\"

  def treatEscapes(str: String): String = processEscapes(str)

  def processEscapes(str: String): String =
    val out = new java.lang.StringBuilder()
    var done = 0
    var slash = str.indexOf('\\')
    while slash >= 0 do
      out.append(str, done, slash)
      done = slash + 1
      if str.startsWith("u", done) then
        while str.startsWith("u", done) do done += 1
        val digits = str.substring(done, Math.min(done + 4, str.length()))
        if digits.length() < 4 || digits.exists(c => Character.digit(c, 16) < 0) then
          throw new IllegalArgumentException("invalid unicode escape at index " + done + " of " + str)
        out.append(Integer.parseInt(digits, 16).toChar)
        done += 4
      else
        val kind = if done < str.length() then EscapeLetters.indexOf(str.charAt(done)) else -1
        if kind < 0 then throw new InvalidEscapeException(str, slash)
        out.append(EscapedChars.charAt(kind))
        done += 1
      slash = str.indexOf('\\', done)
    if done == 0 then str else out.append(str, done, str.length()).toString()

  /** Matches `input` against chunks with a wildcard between each two, which takes as little as it can. */
  def glob(patternChunks: Seq[String], input: String): Option[Seq[String]] =
    val chunks = patternChunks.toArray[String]
    val last = chunks.length - 1
    val limit = input.length() - chunks(last).length()
    if last == 0 then return (if input == chunks(0) then Some(Nil) else None)
    if !input.startsWith(chunks(0)) || !input.endsWith(chunks(last)) then return None
    val captures = new Array[String](last)
    var at = chunks(0).length()
    var i = 1
    while i <= last do
      val found = if i == last then limit else input.indexOf(chunks(i), at)
      if found < at then return None
      captures(i - 1) = input.substring(at, found)
      at = found + chunks(i).length()
      i += 1
    Some(scala.collection.immutable.ArraySeq.unsafeWrapArray[String](captures))
