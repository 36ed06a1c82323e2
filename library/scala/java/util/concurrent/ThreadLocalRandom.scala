package java.util.concurrent

/** The generator of the one thread, which takes no seed. */
final class ThreadLocalRandom private () extends java.util.Random():
  override def setSeed(seed: Long): Unit = throw new UnsupportedOperationException()

object ThreadLocalRandom:
  private val only: ThreadLocalRandom = new ThreadLocalRandom()

  def current(): ThreadLocalRandom = only
