package java.lang

import riser.natives.Host

/** The running engine. */
final class Runtime private ():
  /** Scala code has one thread. */
  def availableProcessors(): Int = 1
  def gc(): Unit = System.gc()
  def exit(status: Int): Unit = Host.exit(status)
  def halt(status: Int): Unit = Host.exit(status)

object Runtime:
  private val current: Runtime = new Runtime()
  def getRuntime(): Runtime = current
