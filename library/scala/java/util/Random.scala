package java.util

/** Java's 48-bit linear congruential generator. A seed gives the same sequence as on the JVM. */
class Random(seed: Long) extends java.io.Serializable:
  private var state: Long = Random.scramble(seed)

  /** Gaussians come in pairs. This is the second of the last pair, or NaN. */
  private var spareGaussian: Double = Double.NaN

  def this() = this(Random.freshSeed())

  def setSeed(seed: Long): Unit =
    state = Random.scramble(seed)
    spareGaussian = Double.NaN

  protected def next(bits: Int): Int =
    state = (state * Random.Multiplier + Random.Increment) & Random.StateMask
    (state >>> (Random.StateBits - bits)).toInt

  def nextBoolean(): Boolean = next(1) == 1
  def nextInt(): Int = next(32)
  def nextLong(): Long = (next(32).toLong << 32) + next(32)
  def nextFloat(): Float = next(24).toFloat / (1 << 24).toFloat
  def nextDouble(): Double = ((next(26).toLong << 27) + next(27)).toDouble / (1L << 53).toDouble

  def nextInt(bound: Int): Int =
    if bound <= 0 then throw new IllegalArgumentException("bound must be positive")
    var drawn = next(31)
    if Integer.bitCount(bound) == 1 then ((drawn.toLong * bound) >> 31).toInt
    else
      // The last, partial multiple of the bound would favour small results.
      while drawn - drawn % bound > Int.MaxValue - (bound - 1) do drawn = next(31)
      drawn % bound

  def nextInt(origin: Int, bound: Int): Int =
    within(origin.toLong, bound.toLong, Int.MaxValue.toLong, nextInt().toLong).toInt

  def nextLong(origin: Long, bound: Long): Long = within(origin, bound, Long.MaxValue, nextLong())

  def nextLong(bound: Long): Long =
    if bound <= 0L then throw new IllegalArgumentException("bound must be positive")
    nextLong(0L, bound)

  /** A value in the range, from draws of a type whose largest value is `largest`. */
  private def within(origin: Long, bound: Long, largest: Long, draw: => Long): Long =
    if origin >= bound then throw new IllegalArgumentException("bound must be greater than origin")
    val size = bound - origin
    var drawn = draw
    if java.lang.Long.bitCount(size) == 1 then origin + (drawn & (size - 1L))
    else if size > 0L && size <= largest then
      drawn = (drawn >> 1) & largest
      while drawn - drawn % size > largest - (size - 1L) do drawn = (draw >> 1) & largest
      origin + drawn % size
    else
      while drawn < origin || drawn >= bound do drawn = draw
      drawn

  def nextDouble(bound: Double): Double =
    if !(bound > 0.0 && bound <= Double.MaxValue) then
      throw new IllegalArgumentException("bound must be finite and positive")
    nextDouble(0.0, bound)

  def nextDouble(origin: Double, bound: Double): Double =
    if !(origin < bound) then throw new IllegalArgumentException("bound must be greater than origin")
    Math.min(nextDouble() * (bound - origin) + origin, Math.nextDown(bound))

  def nextFloat(bound: Float): Float =
    if !(bound > 0.0f && bound <= Float.MaxValue) then
      throw new IllegalArgumentException("bound must be finite and positive")
    nextFloat(0.0f, bound)

  def nextFloat(origin: Float, bound: Float): Float =
    if !(origin < bound) then throw new IllegalArgumentException("bound must be greater than origin")
    Math.min(nextFloat() * (bound - origin) + origin, Math.nextDown(bound))

  def nextBytes(bytes: Array[Byte]): Unit =
    var word = 0
    var i = 0
    while i < bytes.length do
      word = if i % 4 == 0 then nextInt() else word >> 8
      bytes(i) = word.toByte
      i += 1

  private def draws[T](count: Long, draw: => T): scala.Iterator[T] =
    if count < 0L then throw new IllegalArgumentException("size must be non-negative")
    if count > Int.MaxValue then scala.Iterator.continually[T](draw) else scala.Iterator.fill[T](count.toInt)(draw)

  def ints(): stream.IntStream = ints(Long.MaxValue)
  def ints(origin: Int, bound: Int): stream.IntStream = ints(Long.MaxValue, origin, bound)
  def ints(count: Long): stream.IntStream = new stream.IntStream(draws[Int](count, nextInt()))

  def ints(count: Long, origin: Int, bound: Int): stream.IntStream =
    if !(origin < bound) then throw new IllegalArgumentException("bound must be greater than origin")
    new stream.IntStream(draws[Int](count, nextInt(origin, bound)))

  def longs(): stream.LongStream = longs(Long.MaxValue)
  def longs(origin: Long, bound: Long): stream.LongStream = longs(Long.MaxValue, origin, bound)
  def longs(count: Long): stream.LongStream = new stream.LongStream(draws[Long](count, nextLong()))

  def longs(count: Long, origin: Long, bound: Long): stream.LongStream =
    if !(origin < bound) then throw new IllegalArgumentException("bound must be greater than origin")
    new stream.LongStream(draws[Long](count, nextLong(origin, bound)))

  def doubles(): stream.DoubleStream = doubles(Long.MaxValue)
  def doubles(origin: Double, bound: Double): stream.DoubleStream = doubles(Long.MaxValue, origin, bound)
  def doubles(count: Long): stream.DoubleStream = new stream.DoubleStream(draws[Double](count, nextDouble()))

  def doubles(count: Long, origin: Double, bound: Double): stream.DoubleStream =
    if !(origin < bound) then throw new IllegalArgumentException("bound must be greater than origin")
    new stream.DoubleStream(draws[Double](count, nextDouble(origin, bound)))

  /** Marsaglia's polar method. */
  def nextGaussian(): Double =
    val spare = spareGaussian
    spareGaussian = Double.NaN
    if spare == spare then spare
    else
      var x = 0.0
      var y = 0.0
      var square = 0.0
      while square == 0.0 || square >= 1.0 do
        x = 2.0 * nextDouble() - 1.0
        y = 2.0 * nextDouble() - 1.0
        square = x * x + y * y
      val factor = Math.sqrt(-2.0 * StrictMath.log(square) / square)
      spareGaussian = y * factor
      x * factor

object Random:
  private final val Multiplier = 0x5deece66dL
  private final val Increment = 11L
  private final val StateBits = 48
  private final val StateMask = 0xffffffffffffL

  /** An odd number with no pattern in its bits, to keep unseeded generators apart. */
  private final val Stride = 0x61c8864680b583ebL
  private var lastSeed: Long = System.currentTimeMillis()

  private def scramble(seed: Long): Long = (seed ^ Multiplier) & StateMask

  private def freshSeed(): Long =
    lastSeed = (lastSeed + System.nanoTime()) * Stride
    lastSeed >>> 16
