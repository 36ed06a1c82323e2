// Checks causes, suppression, messages and the printed form of exceptions.
import java.io.{PrintWriter, StringWriter}
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def framed(e: Throwable, methods: String*): Throwable = {
    e.setStackTrace(methods.map(m => new StackTraceElement("Demo", m, "demo.scala", m.length)).toArray)
    e
  }
  def origin(): StackTraceElement = new IllegalArgumentException("here").getStackTrace()(0)
  def main(args: Array[String]): Unit = {
    val root = framed(new ArithmeticException(), "divide", "run", "main")
    val top = framed(new RuntimeException("top", root), "wrap", "run", "main")
    top.addSuppressed(framed(new Error("also"), "close", "main"))
    root.initCause(top)
    val text = new StringWriter
    top.printStackTrace(new PrintWriter(text))
    print(text)
    show("origin")(List(origin().getMethodName, origin().getFileName, origin().getLineNumber))
    show("overwrite")(top.initCause(null))
    show("null cause given")(new Exception("m", null).initCause(root))
    show("self")(top.addSuppressed(top))
    show("messages")(List(new Exception(root).getMessage, new Error().getMessage, new AssertionError(42), new AssertionError(root).getCause, new IndexOutOfBoundsException(3)))
    show("match")(List[Any](1.5, "s", null, List(1)).map(x => new MatchError(x).getMessage))
    show("assume")(try assume(false, "why") catch { case e: AssertionError => e })
    show("ensuring")(try 3.ensuring(_ > 5, "small") catch { case e: AssertionError => e })
    show("error")(sys.error("stop"))
  }
}
