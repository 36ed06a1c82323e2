package scala.runtime

/** The members of a case class, for any product. */
object ScalaRunTime:
  def _hashCode(x: Product): Int = scala.util.hashing.MurmurHash3.productHash(x)
  def _toString(x: Product): String = x.productIterator.mkString(x.productPrefix + "(", ",", ")")

  /** Like `toString`, but shows the elements of arrays. */
  def stringOf(value: Any): String = value match
    case array: Array[?] => array.iterator.map[String](element => stringOf(element)).mkString("Array(", ", ", ")")
    case _ => String.valueOf(value)

  private[scala] def noSuchElement(index: Int, arity: Int): Nothing =
    throw new IndexOutOfBoundsException(Integer.toString(index) + " is out of bounds (min 0, max " + (arity - 1) + ")")
