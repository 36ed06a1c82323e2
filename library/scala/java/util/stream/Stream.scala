// Elements that are computed as they are asked for, and only once. This is as much of Java's streams as the lines of a
// text, the files of a directory and the characters of a string need.
package java.util.stream

import java.util.{Comparator, Optional}

/** What the streams of objects and of primitives share. `S` is the stream's own class. */
private[java] abstract class Pipeline[T, S](elements: scala.Iterator[T], closer: () => Unit) extends AutoCloseable:
  protected def over(elements: scala.Iterator[T], closer: () => Unit): S

  private def checked(count: Long): Int =
    if count < 0L then throw new IllegalArgumentException(count.toString()) else Math.min(count, Int.MaxValue).toInt

  def filter(test: T => Boolean): S = over(elements.filter(test), closer)
  def takeWhile(test: T => Boolean): S = over(elements.takeWhile(test), closer)
  def dropWhile(test: T => Boolean): S = over(elements.dropWhile(test), closer)
  def peek(action: T => Any): S = over(elements.tapEach[Any](action), closer)
  def limit(count: Long): S = over(elements.take(checked(count)), closer)
  def skip(count: Long): S = over(elements.drop(checked(count)), closer)
  def distinct(): S = over(elements.distinct, closer)
  def sorted(): S = sortedBy(Comparator.naturalOrder[T]())

  private[stream] def sortedBy(order: Comparator[? >: T]): S =
    over(scala.Iterator.empty[T] ++ elements.toVector.sortWith((a, b) => order.compare(a, b) < 0), closer)

  def forEach(action: T => Any): Unit = elements.foreach[Any](action)
  def forEachOrdered(action: T => Any): Unit = forEach(action)
  def count(): Long = elements.size.toLong
  def anyMatch(test: T => Boolean): Boolean = elements.exists(test)
  def allMatch(test: T => Boolean): Boolean = elements.forall(test)
  def noneMatch(test: T => Boolean): Boolean = !elements.exists(test)
  def reduce(identity: T, op: (T, T) => T): T = elements.foldLeft[T](identity)(op)
  def iterator(): java.util.Iterator[T] = java.util.Iterator.of[T](elements)
  def close(): Unit = closer()

  def onClose(handler: Runnable): S = over(elements, () =>
    try closer()
    finally handler.run()
  )

final class Stream[T] private[java] (elements: scala.Iterator[T], closer: () => Unit = () => ())
    extends Pipeline[T, Stream[T]](elements, closer):
  protected def over(elements: scala.Iterator[T], closer: () => Unit): Stream[T] = new Stream[T](elements, closer)

  def map[R](f: T => R): Stream[R] = new Stream[R](elements.map[R](f), closer)
  def flatMap[R](f: T => Stream[R]): Stream[R] = new Stream[R](elements.flatMap[R](f(_).iterator().asScala), closer)
  def mapToInt(f: T => Int): IntStream = new IntStream(elements.map[Int](f), closer)
  def mapToLong(f: T => Long): LongStream = new LongStream(elements.map[Long](f), closer)
  def mapToDouble(f: T => Double): DoubleStream = new DoubleStream(elements.map[Double](f), closer)
  def sorted(order: Comparator[? >: T]): Stream[T] = sortedBy(order)
  def findFirst(): Optional[T] = new Optional[T](elements.nextOption())
  def findAny(): Optional[T] = findFirst()
  def reduce(op: (T, T) => T): Optional[T] = new Optional[T](elements.reduceOption[T](op))
  def min(order: Comparator[? >: T]): Optional[T] = reduce((a, b) => if order.compare(a, b) <= 0 then a else b)
  def max(order: Comparator[? >: T]): Optional[T] = reduce((a, b) => if order.compare(a, b) >= 0 then a else b)
  def toList(): java.util.List[T] = java.util.List.of[T](elements.toVector*)
  def toArray(): Array[Object] = toList().toArray()

object Stream:
  def of[T](elements: T*): Stream[T] = new Stream[T](elements.iterator)

final class IntStream private[java] (elements: scala.Iterator[Int], closer: () => Unit = () => ())
    extends Pipeline[Int, IntStream](elements, closer):
  protected def over(elements: scala.Iterator[Int], closer: () => Unit): IntStream = new IntStream(elements, closer)

  def map(f: Int => Int): IntStream = over(elements.map[Int](f), closer)
  def mapToObj[R](f: Int => R): Stream[R] = new Stream[R](elements.map[R](f), closer)
  def toArray(): Array[Int] = elements.toArray[Int]
  def sum(): Int = elements.sum[Int]

final class LongStream private[java] (elements: scala.Iterator[Long], closer: () => Unit = () => ())
    extends Pipeline[Long, LongStream](elements, closer):
  protected def over(elements: scala.Iterator[Long], closer: () => Unit): LongStream = new LongStream(elements, closer)

  def map(f: Long => Long): LongStream = over(elements.map[Long](f), closer)
  def mapToObj[R](f: Long => R): Stream[R] = new Stream[R](elements.map[R](f), closer)
  def toArray(): Array[Long] = elements.toArray[Long]
  def sum(): Long = elements.sum[Long]

final class DoubleStream private[java] (elements: scala.Iterator[Double], closer: () => Unit = () => ())
    extends Pipeline[Double, DoubleStream](elements, closer):
  protected def over(elements: scala.Iterator[Double], closer: () => Unit): DoubleStream = new DoubleStream(elements, closer)

  def map(f: Double => Double): DoubleStream = over(elements.map[Double](f), closer)
  def mapToObj[R](f: Double => R): Stream[R] = new Stream[R](elements.map[R](f), closer)
  def toArray(): Array[Double] = elements.toArray[Double]
