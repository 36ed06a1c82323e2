package scala

import java.io.{BufferedReader, InputStream, InputStreamReader, OutputStream, PrintStream, Reader}

/** The streams that `println` and `StdIn` use, each of which can be replaced for the length of a block. */
object Console extends scala.io.AnsiColor:
  private var output: PrintStream = System.out
  private var errors: PrintStream = null
  private var input: BufferedReader = null

  def out: PrintStream = output
  def err: PrintStream = if errors == null then System.err else errors

  def in: BufferedReader =
    if input == null then input = new BufferedReader(new InputStreamReader(System.in))
    input

  def print(obj: Any): Unit = output.print(String.valueOf(obj))
  def println(): Unit = output.println("")
  def println(x: Any): Unit = output.println(String.valueOf(x))
  def printf(text: String, args: Any*): Unit = output.print(String.format(text, args*))
  def flush(): Unit = output.flush()

  private def printing(stream: OutputStream): PrintStream = stream match
    case stream: PrintStream => stream
    case _ => new PrintStream(stream)

  def withOut[T](out: OutputStream)(thunk: => T): T =
    val before = output
    output = printing(out)
    try thunk
    finally output = before

  def withErr[T](err: OutputStream)(thunk: => T): T =
    val before = errors
    errors = printing(err)
    try thunk
    finally errors = before

  def withIn[T](in: InputStream)(thunk: => T): T = withIn[T](new InputStreamReader(in))(thunk)

  def withIn[T](reader: Reader)(thunk: => T): T =
    val before = input
    input = new BufferedReader(reader)
    try thunk
    finally input = before
