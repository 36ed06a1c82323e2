package riser.runtime

/** The conversions of single values on their way to and from the host. */
object Crossing:
  /** An unsigned integer, which must fit the script's type. */
  def upTo(max: Long, name: String, word: Long): Long =
    if word > max then throw new ArithmeticException("the host's " + word + " does not fit " + name) else word

  /** A function, with the one that takes and gives its values as they cross. */
  def callable(original: Any, adapter: Any): Any =
    val pair = new Array[Any](2)
    pair(0) = original
    pair(1) = adapter
    pair
