package scala.runtime

/** The steps of MurmurHash3, and the hashes of numbers under which equal numbers of different types agree. */
object Statics:
  def mix(hash: Int, data: Int): Int = Integer.rotateLeft(mixLast(hash, data), 13) * 5 + 0xe6546b64
  def mixLast(hash: Int, data: Int): Int = hash ^ (Integer.rotateLeft(data * 0xcc9e2d51, 15) * 0x1b873593)
  def finalizeHash(hash: Int, length: Int): Int = avalanche(hash ^ length)

  def avalanche(hash: Int): Int =
    val once = (hash ^ (hash >>> 16)) * 0x85ebca6b
    val twice = (once ^ (once >>> 13)) * 0xc2b2ae35
    twice ^ (twice >>> 16)

  def longHash(value: Long): Int = if value.toInt.toLong == value then value.toInt else java.lang.Long.hashCode(value)

  /** Not quite that of the same Double, since `Int.MaxValue == 2147483648f`. */
  def floatHash(value: Float): Int =
    if value.toInt.toFloat == value then value.toInt
    else if value != value then java.lang.Float.hashCode(value)
    else doubleHash(value.toDouble)

  /** The hash of the narrowest type that holds the value. */
  def doubleHash(value: Double): Int =
    if value.toLong.toDouble == value then longHash(value.toLong)
    else if value.toFloat.toDouble == value then java.lang.Float.hashCode(value.toFloat)
    else java.lang.Double.hashCode(value)

  def anyHash(value: Any): Int = value match
    case null => 0
    case value: Long => longHash(value)
    case value: Double => doubleHash(value)
    case value: Float => floatHash(value)
    case _ => value.hashCode()
