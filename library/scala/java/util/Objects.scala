package java.util

/** Operations that allow for null, and checks of arguments. */
object Objects:
  def equals(a: Any, b: Any): Boolean = if a == null then b == null else a.equals(b)
  def hashCode(value: Any): Int = if value == null then 0 else value.hashCode()
  def hash(values: Any*): Int = values.foldLeft[Int](1)((hash, value) => 31 * hash + hashCode(value))
  def toString(value: Any): String = String.valueOf(value)
  def toString(value: Any, nullDefault: String): String = if value == null then nullDefault else value.toString()
  def isNull(value: Any): Boolean = value == null
  def nonNull(value: Any): Boolean = value != null
  def compare[T](a: T, b: T, comparator: Comparator[? >: T]): Int = comparator.compare(a, b)

  def deepEquals(a: Any, b: Any): Boolean = (a, b) match
    case (a: Array[AnyRef], b: Array[AnyRef]) => Arrays.deepEquals(a, b)
    case (a: Array[?], b: Array[?]) => a.getClass() == b.getClass() && Arrays.equals(a, b)
    case _ => equals(a, b)

  def requireNonNull[T](value: T): T = if value == null then throw new NullPointerException() else value

  def requireNonNull[T](value: T, message: String): T =
    if value == null then throw new NullPointerException(message) else value

  def requireNonNullElse[T](value: T, default: T): T =
    if value != null then value else requireNonNull[T](default, "defaultObj")

  def requireNonNullElseGet[T](value: T, supplier: () => T): T =
    if value != null then value else requireNonNull[T](supplier(), "supplier.get()")

  def toIdentityString(value: Any): String =
    value.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(value))

  def checkIndex(index: Int, length: Int): Int =
    if index < 0 || index >= length then outOfBounds("Index " + index, length) else index

  def checkFromToIndex(from: Int, to: Int, length: Int): Int =
    if from < 0 || from > to || to > length then outOfBounds("Range [" + from + ", " + to + ")", length) else from

  def checkFromIndexSize(from: Int, size: Int, length: Int): Int =
    if from < 0 || size < 0 || size > length - from then
      outOfBounds("Range [" + from + ", " + from + " + " + size + ")", length)
    else from

  def checkIndex(index: Long, length: Long): Long =
    if index < 0 || index >= length then outOfBounds("Index " + index, length) else index

  def checkFromToIndex(from: Long, to: Long, length: Long): Long =
    if from < 0 || from > to || to > length then outOfBounds("Range [" + from + ", " + to + ")", length) else from

  def checkFromIndexSize(from: Long, size: Long, length: Long): Long =
    if from < 0 || size < 0 || size > length - from then
      outOfBounds("Range [" + from + ", " + from + " + " + size + ")", length)
    else from

  private def outOfBounds(what: String, length: Long): Nothing =
    throw new IndexOutOfBoundsException(what + " out of bounds for length " + length)
