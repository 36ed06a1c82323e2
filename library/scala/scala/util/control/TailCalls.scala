package scala.util.control

/** Recursion that keeps its pending work on the heap, and so never overflows the stack. */
object TailCalls:
  sealed abstract class TailRec[+A]:
    final def map[B](f: A => B): TailRec[B] = flatMap[B](value => done[B](f(value)))
    final def flatMap[B](f: A => TailRec[B]): TailRec[B] = new Bind[A, B](this, f)

    /** Work that is one step nearer to the result. */
    private[TailCalls] def step: TailRec[A]

    /** One step of `flatMap(f)`. */
    private[TailCalls] def stepInto[B](f: A => TailRec[B]): TailRec[B]

    final def resume: Either[() => TailRec[A], A] = this match
      case finished: Done[A @unchecked] => Right(finished.value)
      case _ => Left(() => step)

    final def result: A =
      var current: TailRec[A] = this
      while !current.isInstanceOf[Done[?]] do current = current.step
      current.asInstanceOf[Done[A]].value

  private final class Done[A](val value: A) extends TailRec[A]:
    private[TailCalls] def step: TailRec[A] = this
    private[TailCalls] def stepInto[B](f: A => TailRec[B]): TailRec[B] = f(value)

  private final class Call[A](rest: () => TailRec[A]) extends TailRec[A]:
    private[TailCalls] def step: TailRec[A] = rest()
    private[TailCalls] def stepInto[B](f: A => TailRec[B]): TailRec[B] = rest().flatMap[B](f)

  private final class Bind[X, A](first: TailRec[X], next: X => TailRec[A]) extends TailRec[A]:
    private[TailCalls] def step: TailRec[A] = first.stepInto[A](next)
    private[TailCalls] def stepInto[B](f: A => TailRec[B]): TailRec[B] =
      first.flatMap[B](value => next(value).flatMap[B](f))

  def done[A](result: A): TailRec[A] = new Done[A](result)
  def tailcall[A](rest: => TailRec[A]): TailRec[A] = new Call[A](() => rest)
