package java.lang

import riser.natives.Host

/** The running engine. */
final class Runtime private ():
  /** Scala code has one thread. */
  def availableProcessors(): Int = 1
  def gc(): Unit = System.gc()
  def runFinalization(): Unit = ()

  // The heap has all its addresses from the start, and takes memory for them as it needs it.
  def maxMemory(): scala.Long = Host.maxMemory()
  def totalMemory(): scala.Long = maxMemory()
  def freeMemory(): scala.Long = Math.max(maxMemory() - Host.usedMemory(), 0L)

  def exit(status: Int): Unit = Host.exit(status)
  def halt(status: Int): Unit = Host.exit(status)

object Runtime:
  private val current: Runtime = new Runtime()
  def getRuntime(): Runtime = current
