package java.util

/** A total order, as Java's methods take it. A key is given by a Scala function. */
trait Comparator[T]:
  def compare(a: T, b: T): Int
  def reversed(): Comparator[T] = (a, b) => compare(b, a)

  def thenComparing(other: Comparator[? >: T]): Comparator[T] = (a, b) =>
    val order = compare(a, b)
    if order != 0 then order else other.compare(a, b)

  def thenComparing[U](key: T => U): Comparator[T] = thenComparing(Comparator.comparing[T, U](key))

  def thenComparing[U](key: T => U, keys: Comparator[? >: U]): Comparator[T] =
    thenComparing(Comparator.comparing[T, U](key, keys))

  def thenComparingInt(key: T => Int): Comparator[T] = thenComparing(Comparator.comparingInt[T](key))
  def thenComparingLong(key: T => Long): Comparator[T] = thenComparing(Comparator.comparingLong[T](key))
  def thenComparingDouble(key: T => Double): Comparator[T] = thenComparing(Comparator.comparingDouble[T](key))

object Comparator:
  def naturalOrder[T](): Comparator[T] = (a, b) => a.asInstanceOf[Comparable[T]].compareTo(b)
  def reverseOrder[T](): Comparator[T] = naturalOrder[T]().reversed()
  def comparing[T, U](key: T => U): Comparator[T] = comparing[T, U](key, naturalOrder[U]())
  def comparing[T, U](key: T => U, keys: Comparator[? >: U]): Comparator[T] = (a, b) => keys.compare(key(a), key(b))
  def comparingInt[T](key: T => Int): Comparator[T] = (a, b) => Integer.compare(key(a), key(b))
  def comparingLong[T](key: T => Long): Comparator[T] = (a, b) => java.lang.Long.compare(key(a), key(b))
  def comparingDouble[T](key: T => Double): Comparator[T] = (a, b) => java.lang.Double.compare(key(a), key(b))

  def nullsFirst[T](rest: Comparator[? >: T]): Comparator[T] = (a, b) =>
    if a == null || b == null then java.lang.Boolean.compare(b == null, a == null) else rest.compare(a, b)

  def nullsLast[T](rest: Comparator[? >: T]): Comparator[T] = (a, b) =>
    if a == null || b == null then java.lang.Boolean.compare(a == null, b == null) else rest.compare(a, b)
