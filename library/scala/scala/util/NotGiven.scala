package scala.util

/** Evidence that no given `T` can be found. */
final class NotGiven[+T] private ()

object NotGiven:
  val value: NotGiven[Nothing] = new NotGiven[Nothing]()
