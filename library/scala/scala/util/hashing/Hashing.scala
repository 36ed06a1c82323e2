package scala.util.hashing

/** A hash function for `T`. */
trait Hashing[T] extends Serializable:
  def hash(x: T): Int

object Hashing:
  implicit def default[T]: Hashing[T] = fromFunction[T](x => x.##)

  def fromFunction[T](f: T => Int): Hashing[T] = new Hashing[T]:
    def hash(x: T): Int = f(x)

private final val GoldenRatio = 0x9e3775cd

/** Spreads the bits of a hash by multiplying on either side of a byte swap. */
def byteswap32(v: Int): Int = Integer.reverseBytes(v * GoldenRatio) * GoldenRatio
