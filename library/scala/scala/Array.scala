package scala

import riser.runtime.Unboxed
import scala.collection.Factory
import scala.collection.immutable.ArraySeq
import scala.collection.mutable.ArrayBuilder
import scala.reflect.ClassTag

/** A mutable sequence of fixed length, whose elements are stored at their own width. */
final class Array[T](_length: Int) extends java.io.Serializable, java.lang.Cloneable:
  @native def length: Int
  @native def apply(i: Int): T
  @native def update(i: Int, x: T): Unit
  @native override def clone(): Array[T]

object Array:
  def emptyByteArray: Array[Byte] = new Array[Byte](0)
  def emptyShortArray: Array[Short] = new Array[Short](0)
  def emptyCharArray: Array[Char] = new Array[Char](0)
  def emptyIntArray: Array[Int] = new Array[Int](0)
  def emptyLongArray: Array[Long] = new Array[Long](0)
  def emptyFloatArray: Array[Float] = new Array[Float](0)
  def emptyDoubleArray: Array[Double] = new Array[Double](0)
  def emptyBooleanArray: Array[Boolean] = new Array[Boolean](0)
  def emptyObjectArray: Array[Object] = new Array[Object](0)

  implicit def toFactory[A: ClassTag](dummy: Array.type): Factory[A, Array[A]] = Factory.arrayFactory[A]
  def newBuilder[T](implicit t: ClassTag[T]): ArrayBuilder[T] = ArrayBuilder.make[T](using t)
  def empty[T: ClassTag]: Array[T] = new Array[T](0)
  def from[A: ClassTag](it: IterableOnce[A]): Array[A] = it match
    case items: Iterable[A @unchecked] => items.toArray[A]
    case _ => it.iterator.toArray[A]

  def apply[T: ClassTag](xs: T*): Array[T] = xs.toArray[T]
  def apply(x: Byte, xs: Byte*): Array[Byte] = startingWith[Byte](x, xs, new Array[Byte](xs.length + 1))
  def apply(x: Short, xs: Short*): Array[Short] = startingWith[Short](x, xs, new Array[Short](xs.length + 1))
  def apply(x: Char, xs: Char*): Array[Char] = startingWith[Char](x, xs, new Array[Char](xs.length + 1))
  def apply(x: Int, xs: Int*): Array[Int] = startingWith[Int](x, xs, new Array[Int](xs.length + 1))
  def apply(x: Long, xs: Long*): Array[Long] = startingWith[Long](x, xs, new Array[Long](xs.length + 1))
  def apply(x: Float, xs: Float*): Array[Float] = startingWith[Float](x, xs, new Array[Float](xs.length + 1))
  def apply(x: Double, xs: Double*): Array[Double] = startingWith[Double](x, xs, new Array[Double](xs.length + 1))
  def apply(x: Boolean, xs: Boolean*): Array[Boolean] = startingWith[Boolean](x, xs, new Array[Boolean](xs.length + 1))
  def apply(x: Unit, xs: Unit*): Array[Unit] = startingWith[Unit](x, xs, new Array[Unit](xs.length + 1))

  private def startingWith[T](first: T, rest: Seq[T], target: Array[T]): Array[T] =
    target(0) = first
    rest.copyToArray[T](target, 1)
    target

  /** Unlike `System.arraycopy`, converts between arrays of boxes and of primitives. */
  def copy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit =
    if dest.getClass().isAssignableFrom(src.getClass()) then System.arraycopy(src, srcPos, dest, destPos, length)
    else copyEach(src.asInstanceOf[Array[?]], srcPos, dest.asInstanceOf[Array[?]], destPos, length)

  private def copyEach[A, B](src: Array[A], srcPos: Int, dest: Array[B], destPos: Int, length: Int): Unit =
    Unboxed.copy[A, B](src, srcPos, dest, destPos, length)

  def copyOf[A](original: Array[A], newLength: Int): Array[A] = java.util.Arrays.copyOf[A](original, newLength)

  def copyAs[A](original: Array[?], newLength: Int)(implicit ct: ClassTag[A]): Array[A] =
    val result = ct.newArray(newLength)
    copy(original, 0, result, 0, Math.min(original.length, newLength))
    result

  def concat[T: ClassTag](xss: Array[T]*): Array[T] =
    val result = new Array[T](xss.foldLeft[Int](0)((total, xs) => total + xs.length))
    var at = 0
    for xs <- xss do
      Unboxed.copy[T, T](xs, 0, result, at, xs.length)
      at += xs.length
    result

  def ofDim[T: ClassTag](n1: Int): Array[T] = new Array[T](n1)

  def fill[T: ClassTag](n: Int)(elem: => T): Array[T] =
    val result = new Array[T](Math.max(n, 0))
    var i = 0
    while i < result.length do
      result(i) = elem
      i += 1
    result

  def tabulate[T: ClassTag](n: Int)(f: Int => T): Array[T] =
    val result = new Array[T](Math.max(n, 0))
    var i = 0
    while i < result.length do
      result(i) = f(i)
      i += 1
    result

  def ofDim[T: ClassTag](n1: Int, n2: Int): Array[Array[T]] =
    fill[Array[T]](n1)(ofDim[T](n2))

  def fill[T: ClassTag](n1: Int, n2: Int)(elem: => T): Array[Array[T]] =
    fill[Array[T]](n1)(fill[T](n2)(elem))

  def tabulate[T: ClassTag](n1: Int, n2: Int)(
      f: (Int, Int) => T
  ): Array[Array[T]] =
    tabulate[Array[T]](n1)(i => tabulate[T](n2)(j => f(i, j)))

  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int): Array[Array[Array[T]]] =
    fill[Array[Array[T]]](n1)(ofDim[T](n2, n3))

  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int)(elem: => T): Array[Array[Array[T]]] =
    fill[Array[Array[T]]](n1)(fill[T](n2, n3)(elem))

  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int)(
      f: (Int, Int, Int) => T
  ): Array[Array[Array[T]]] =
    tabulate[Array[Array[T]]](n1)(i => tabulate[T](n2, n3)((j, k) => f(i, j, k)))

  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int): Array[Array[Array[Array[T]]]] =
    fill[Array[Array[Array[T]]]](n1)(ofDim[T](n2, n3, n4))

  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int)(elem: => T): Array[Array[Array[Array[T]]]] =
    fill[Array[Array[Array[T]]]](n1)(fill[T](n2, n3, n4)(elem))

  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int)(
      f: (Int, Int, Int, Int) => T
  ): Array[Array[Array[Array[T]]]] =
    tabulate[Array[Array[Array[T]]]](n1)(i => tabulate[T](n2, n3, n4)((j, k, l) => f(i, j, k, l)))

  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int): Array[Array[Array[Array[Array[T]]]]] =
    fill[Array[Array[Array[Array[T]]]]](n1)(ofDim[T](n2, n3, n4, n5))

  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(elem: => T): Array[Array[Array[Array[Array[T]]]]] =
    fill[Array[Array[Array[Array[T]]]]](n1)(fill[T](n2, n3, n4, n5)(elem))

  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(
      f: (Int, Int, Int, Int, Int) => T
  ): Array[Array[Array[Array[Array[T]]]]] =
    tabulate[Array[Array[Array[Array[T]]]]](n1)(i => tabulate[T](n2, n3, n4, n5)((j, k, l, m) => f(i, j, k, l, m)))

  def range(start: Int, end: Int): Array[Int] = range(start, end, 1)

  def range(start: Int, end: Int, step: Int): Array[Int] =
    if step == 0 then throw new IllegalArgumentException("zero step")
    tabulate[Int](Range(start, end, step).length)(i => start + i * step)

  def iterate[T: ClassTag](start: T, len: Int)(f: T => T): Array[T] =
    val result = new Array[T](Math.max(len, 0))
    var i = 0
    while i < result.length do
      result(i) = if i == 0 then start else f(result(i - 1))
      i += 1
    result

  def equals(xs: Array[AnyRef], ys: Array[AnyRef]): Boolean = xs.sameElements(ys)

  def unapplySeq[T](x: Array[T]): UnapplySeqWrapper[T] = new UnapplySeqWrapper[T](x)

  /** Lets a pattern read an array in place. */
  final class UnapplySeqWrapper[T](private val array: Array[T]) extends AnyVal:
    def isEmpty: false = false
    def get: UnapplySeqWrapper[T] = this
    def lengthCompare(len: Int): Int = Integer.compare(array.length, len)
    def apply(i: Int): T = array(i)
    def drop(n: Int): Seq[T] = ArraySeq.unsafeWrapArray[T](array.drop(n))
    def toSeq: Seq[T] = drop(0)
