package java.lang

import riser.natives.Host

/** Scala code has one thread, and all that it can do with it is wait. */
object Thread:
  def sleep(millis: scala.Long): Unit = sleep(millis, 0)

  def sleep(millis: scala.Long, nanos: Int): Unit =
    if millis < 0 then throw new IllegalArgumentException("timeout value is negative")
    if nanos < 0 || nanos > 999999 then throw new IllegalArgumentException("nanosecond timeout value out of range")
    Host.sleep(millis, nanos)
