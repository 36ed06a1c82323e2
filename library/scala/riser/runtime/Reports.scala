package riser.runtime

import riser.host.HostException

/** What the host is told of an exception that nothing caught. */
object Reports:
  /** Its message, its stack trace as text, and the token of the Rust error behind it. The first and last may be null. */
  def describe(thrown: Throwable): Any =
    val parts = new Array[Any](3)
    parts(0) = thrown.getMessage
    parts(1) = riser.text.TraceText.of(thrown)
    thrown match
      case failure: HostException => parts(2) = HostException.tokenOf(failure)
      case _ =>
    parts
