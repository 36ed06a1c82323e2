package scala.util.hashing

/** A hash function for `T`. */
trait Hashing[T] extends Serializable:
  def hash(x: T): Int

object Hashing:
  final class Default[T] extends Hashing[T]:
    def hash(x: T): Int = x.##

  implicit def default[T]: Default[T] = new Default[T]

  def fromFunction[T](f: T => Int): Hashing[T] = new Hashing[T]:
    def hash(x: T): Int = f(x)

private final val GoldenRatio = 0x9e3775cd

/** Spreads the bits of a hash by multiplying on either side of a byte swap. */
def byteswap32(v: Int): Int = Integer.reverseBytes(v * GoldenRatio) * GoldenRatio

def byteswap64(v: Long): Long = java.lang.Long.reverseBytes(v * 0x9e3775cd9e3775cdL) * 0x9e3775cd9e3775cdL

final class ByteswapHashing[T] extends Hashing[T]:
  def hash(v: T): Int = byteswap32(v.##)

object ByteswapHashing:
  def chain[T](h: Hashing[T]): Hashing[T] = Hashing.fromFunction[T](v => byteswap32(h.hash(v)))
