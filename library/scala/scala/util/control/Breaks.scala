package scala.util.control

/** Leaves a block early. Each instance catches only its own breaks, so that loops can nest. */
class Breaks:
  private val signal: ControlThrowable = new BreakControl()

  def break(): Nothing = throw signal
  def breakable(op: => Unit): Unit = tryBreakable[Unit](op).catchBreak(())

  sealed trait TryBlock[T]:
    def catchBreak(onBreak: => T): T

  def tryBreakable[T](op: => T): TryBlock[T] = new TryBlock[T]:
    def catchBreak(onBreak: => T): T =
      try op
      catch case thrown: BreakControl if thrown eq signal => onBreak

object Breaks extends Breaks

private final class BreakControl extends ControlThrowable()
