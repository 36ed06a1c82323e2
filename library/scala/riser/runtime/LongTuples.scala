package riser.runtime

/** What the type checker calls to make a tuple of more than 22 elements. */
object LongTuples:
  def apply(elements: Any*): Tuple = Tuple.fromArray[Any](elements.toArray[Any])
