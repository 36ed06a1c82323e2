package riser.text

/** The escapes of Java's string literals. */
object Escapes:
  private final val Letters = "btnfrs\"'\\"
  private final val Meanings = "\b\t\n\f\r \"'\\"

  def translate(text: String): String =
    val out = new java.lang.StringBuilder()
    var at = 0
    def peek: Char = if at < text.length() then text.charAt(at) else '\u0000'
    def isOctal: Boolean = peek >= '0' && peek <= '7'
    while at < text.length() do
      val c = peek
      at += 1
      if c != '\\' then out.append(c)
      else if isOctal then
        val start = at
        val end = at + (if peek <= '3' then 3 else 2)
        while at < end && isOctal do at += 1
        out.append(Integer.parseInt(text.substring(start, at), 8).toChar)
      else
        if Letters.indexOf(peek) >= 0 then out.append(Meanings.charAt(Letters.indexOf(peek)))
        else if peek != '\n' && peek != '\r' then
          throw new IllegalArgumentException(String.format("Invalid escape sequence: \\%c \\\\u%04X", peek, peek.toInt))
        at += (if text.startsWith("\r\n", at) then 2 else 1)
    out.toString()
