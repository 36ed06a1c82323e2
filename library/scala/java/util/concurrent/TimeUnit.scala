package java.util.concurrent

/** A conversion rounds towards zero, and gives the nearest `Long` where it would overflow. */
enum TimeUnit(private val nanos: Long):
  case NANOSECONDS extends TimeUnit(1L)
  case MICROSECONDS extends TimeUnit(1000L)
  case MILLISECONDS extends TimeUnit(1000000L)
  case SECONDS extends TimeUnit(1000000000L)
  case MINUTES extends TimeUnit(60000000000L)
  case HOURS extends TimeUnit(3600000000000L)
  case DAYS extends TimeUnit(86400000000000L)

  def convert(duration: Long, unit: TimeUnit): Long =
    val factor = unit.nanos / nanos
    if factor == 0L then duration / (nanos / unit.nanos)
    else if duration > Long.MaxValue / factor then Long.MaxValue
    else if duration < Long.MinValue / factor then Long.MinValue
    else duration * factor

  def name(): String = toString()
  def toNanos(duration: Long): Long = NANOSECONDS.convert(duration, this)
  def toMicros(duration: Long): Long = MICROSECONDS.convert(duration, this)
  def toMillis(duration: Long): Long = MILLISECONDS.convert(duration, this)
  def toSeconds(duration: Long): Long = SECONDS.convert(duration, this)
  def toMinutes(duration: Long): Long = MINUTES.convert(duration, this)
  def toHours(duration: Long): Long = HOURS.convert(duration, this)
  def toDays(duration: Long): Long = DAYS.convert(duration, this)

  def sleep(duration: Long): Unit =
    if duration > 0L then Thread.sleep(toMillis(duration), (toNanos(duration) % 1000000L).toInt)
