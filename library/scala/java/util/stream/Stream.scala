package java.util.stream

import java.util.Comparator

/** Elements that are computed as they are asked for, and only once. This is as much of Java's streams as the lines of
  * a text and the files of a directory need.
  */
final class Stream[T] private[java] (elements: scala.Iterator[T]) extends AutoCloseable:
  def filter(test: T => Boolean): Stream[T] = new Stream[T](elements.filter(test))
  def map[R](f: T => R): Stream[R] = new Stream[R](elements.map[R](f))
  def limit(count: Long): Stream[T] = new Stream[T](elements.take(Math.clamp(count, 0, Int.MaxValue)))
  def skip(count: Long): Stream[T] = new Stream[T](elements.drop(Math.clamp(count, 0, Int.MaxValue)))
  def distinct(): Stream[T] = new Stream[T](elements.distinct)
  def sorted(): Stream[T] = sorted(Comparator.naturalOrder[T]())

  def sorted(order: Comparator[? >: T]): Stream[T] =
    new Stream[T](elements.toVector.sortWith((a, b) => order.compare(a, b) < 0).iterator)

  def forEach(action: T => Any): Unit = elements.foreach[Any](action)
  def count(): Long = elements.size.toLong
  def anyMatch(test: T => Boolean): Boolean = elements.exists(test)
  def allMatch(test: T => Boolean): Boolean = elements.forall(test)
  def toList(): java.util.List[T] = java.util.List.of[T](elements.toVector*)
  def iterator(): java.util.Iterator[T] = new java.util.Iterator[T](elements)

  /** No stream keeps a file open. */
  def close(): Unit = ()
