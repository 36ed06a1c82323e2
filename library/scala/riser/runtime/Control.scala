package riser.runtime

import scala.runtime.NonLocalReturnControl

/** The exceptions that the language itself throws. They are made here so that no class is loaded until one is. */
object Control:
  def unmatched(value: Any): Throwable = new MatchError(value)

  /** What the use of an object throws, if its initializer threw `cause`. */
  def failedInitializer(cause: Throwable): Throwable =
    if cause.isInstanceOf[Error] then cause else new ExceptionInInitializerError(cause)

  /** Carries a `return` from a closure to the call of a method that `key` stands for. */
  def leaving[T](key: AnyRef, value: T): Throwable = new NonLocalReturnControl[T](key, value)

  /** The result that `thrown` carries to the call that `key` stands for. Anything else is thrown again. */
  def returned[T](key: AnyRef, thrown: Throwable): T = thrown match
    case control: NonLocalReturnControl[?] if control.key eq key => Unboxed.cast[NonLocalReturnControl[T]](control).value
    case _ => throw thrown
