package riser.text

/** Lays out an exception, its frames and its causes as `printStackTrace` does. */
final class TraceText private ():
  private val out: java.lang.StringBuilder = new java.lang.StringBuilder()
  private var shown: List[Throwable] = Nil

  private def add(thrown: Throwable, indent: String, caption: String, enclosing: Array[StackTraceElement]): Unit =
    out.append(indent).append(caption)
    if shown.exists(_ eq thrown) then out.append("[CIRCULAR REFERENCE: " + thrown + "]\n")
    else
      shown = thrown :: shown
      out.append(thrown.toString()).append('\n')
      val frames = thrown.getStackTrace()
      val shared = sharedFrames(frames, enclosing)
      var i = 0
      while i < frames.length - shared do
        out.append(indent + "\tat " + frames(i) + "\n")
        i += 1
      if shared > 0 then out.append(indent + "\t... " + shared + " more\n")
      for other <- thrown.getSuppressed() do add(other, indent + "\t", "Suppressed: ", frames)
      if thrown.getCause() != null then add(thrown.getCause(), indent, "Caused by: ", frames)

  private def sharedFrames(a: Array[StackTraceElement], b: Array[StackTraceElement]): Int =
    var count = 0
    while count < a.length && count < b.length && a(a.length - 1 - count) == b(b.length - 1 - count) do count += 1
    count

object TraceText:
  def of(thrown: Throwable): String =
    val text = new TraceText()
    text.add(thrown, "", "", new Array[StackTraceElement](0))
    text.out.toString()
