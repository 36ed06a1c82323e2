package scala

import riser.runtime.Unboxed
import scala.collection.{immutable, ArrayOps, Factory, LazyZip2}
import scala.collection.mutable.Builder
import scala.reflect.ClassTag

/** An array that nobody may change. */
opaque type IArray[+T] = Array[? <: T]

/** The operations whose result is again an `IArray`. The rest come from the conversion to `ArraySeq`. */
object IArray:
  private def storage[T](arr: IArray[T]): Array[T] = Unboxed.cast[Array[T]](arr)
  private def ops[T](arr: IArray[T]): ArrayOps[T] = new ArrayOps[T](storage[T](arr))

  implicit def genericWrapArray[T](arr: IArray[T]): immutable.ArraySeq[T] =
    if arr == null then null else immutable.ArraySeq.unsafeWrapArray[T](storage[T](arr))

  implicit def toFactory[T: ClassTag](dummy: IArray.type): Factory[T, IArray[T]] = Factory.arrayFactory[T]

  def unsafeFromArray[T](s: Array[T]): IArray[T] = s
  def empty[T: ClassTag]: IArray[T] = Array.empty[T]
  def emptyBooleanIArray: IArray[Boolean] = Array.emptyBooleanArray
  def emptyByteIArray: IArray[Byte] = Array.emptyByteArray
  def emptyCharIArray: IArray[Char] = Array.emptyCharArray
  def emptyShortIArray: IArray[Short] = Array.emptyShortArray
  def emptyIntIArray: IArray[Int] = Array.emptyIntArray
  def emptyLongIArray: IArray[Long] = Array.emptyLongArray
  def emptyFloatIArray: IArray[Float] = Array.emptyFloatArray
  def emptyDoubleIArray: IArray[Double] = Array.emptyDoubleArray
  def emptyObjectIArray: IArray[Object] = Array.emptyObjectArray
  def apply[T: ClassTag](xs: T*): IArray[T] = xs.toArray[T]
  def from[T: ClassTag](it: IterableOnce[T]): IArray[T] = Array.from[T](it)
  def newBuilder[T: ClassTag]: Builder[T, IArray[T]] = Array.newBuilder[T]
  def concat[T: ClassTag](xss: IArray[T]*): IArray[T] = Array.concat[T](xss.map[Array[T]](xs => storage[T](xs))*)
  def fill[T: ClassTag](n: Int)(elem: => T): IArray[T] = Array.fill[T](n)(elem)
  def fill[T: ClassTag](n1: Int, n2: Int)(elem: => T): IArray[IArray[T]] = Array.fill[T](n1, n2)(elem)

  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int)(elem: => T): IArray[IArray[IArray[T]]] =
    Array.fill[T](n1, n2, n3)(elem)

  def tabulate[T: ClassTag](n: Int)(f: Int => T): IArray[T] = Array.tabulate[T](n)(f)
  def tabulate[T: ClassTag](n1: Int, n2: Int)(f: (Int, Int) => T): IArray[IArray[T]] = Array.tabulate[T](n1, n2)(f)

  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => T): IArray[IArray[IArray[T]]] =
    Array.tabulate[T](n1, n2, n3)(f)

  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int)(elem: => T)
      : IArray[IArray[IArray[IArray[T]]]] =
    Array.fill[T](n1, n2, n3, n4)(elem)

  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int)(f: (Int, Int, Int, Int) => T)
      : IArray[IArray[IArray[IArray[T]]]] =
    Array.tabulate[T](n1, n2, n3, n4)(f)

  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(elem: => T)
      : IArray[IArray[IArray[IArray[IArray[T]]]]] =
    Array.fill[T](n1, n2, n3, n4, n5)(elem)

  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(f: (Int, Int, Int, Int, Int) => T)
      : IArray[IArray[IArray[IArray[IArray[T]]]]] =
    Array.tabulate[T](n1, n2, n3, n4, n5)(f)

  def range(start: Int, end: Int): IArray[Int] = Array.range(start, end)
  def range(start: Int, end: Int, step: Int): IArray[Int] = Array.range(start, end, step)
  def iterate[T: ClassTag](start: T, len: Int)(f: T => T): IArray[T] = Array.iterate[T](start, len)(f)
  def equals(xs: IArray[AnyRef], ys: IArray[AnyRef]): Boolean = genericWrapArray(xs) == genericWrapArray(ys)
  def unapplySeq[T](x: IArray[T]): Array.UnapplySeqWrapper[T] = Array.unapplySeq[T](storage[T](x))

  extension [T](arr: IArray[T])
    def apply(n: Int): T = storage[T](arr)(n)
    def length: Int = storage[T](arr).length
    def size: Int = storage[T](arr).length
    def unsafeArray: Array[T] = storage[T](arr)
    def foreach[U](f: T => U): Unit = ops(arr).foreach[U](f)
    def withFilter(p: T => Boolean): WithFilter[T] = new WithFilter[T](ops(arr).withFilter(p))
    def distinct: IArray[T] = ops(arr).distinct
    def init: IArray[T] = ops(arr).init
    def tail: IArray[T] = ops(arr).tail
    def reverse: IArray[T] = ops(arr).reverse
    def drop(n: Int): IArray[T] = ops(arr).drop(n)
    def dropRight(n: Int): IArray[T] = ops(arr).dropRight(n)
    def take(n: Int): IArray[T] = ops(arr).take(n)
    def takeRight(n: Int): IArray[T] = ops(arr).takeRight(n)
    def slice(from: Int, until: Int): IArray[T] = ops(arr).slice(from, until)
    def filter(p: T => Boolean): IArray[T] = ops(arr).filter(p)
    def filterNot(p: T => Boolean): IArray[T] = ops(arr).filterNot(p)
    def dropWhile(p: T => Boolean): IArray[T] = ops(arr).dropWhile(p)
    def takeWhile(p: T => Boolean): IArray[T] = ops(arr).takeWhile(p)
    def sortWith(lt: (T, T) => Boolean): IArray[T] = ops(arr).sortWith(lt)
    def distinctBy[U](f: T => U): IArray[T] = ops(arr).distinctBy[U](f)
    def diff[U >: T](that: Seq[U]): IArray[T] = ops(arr).diff[U](that)
    def intersect[U >: T](that: Seq[U]): IArray[T] = ops(arr).intersect[U](that)
    def sorted(using ord: Ordering[T]): IArray[T] = ops(arr).sorted[T](using ord)
    def sortBy[U](f: T => U)(using ord: Ordering[U]): IArray[T] = ops(arr).sortBy[U](f)(using ord)

    def tapEach[U](f: T => U): IArray[T] =
      ops(arr).foreach[U](f)
      arr

    def partition(p: T => Boolean): (IArray[T], IArray[T]) = ops(arr).partition(p)
    def span(p: T => Boolean): (IArray[T], IArray[T]) = ops(arr).span(p)
    def splitAt(n: Int): (IArray[T], IArray[T]) = ops(arr).splitAt(n)
    def grouped(size: Int): Iterator[IArray[T]] = ops(arr).grouped(size)
    def sliding(size: Int, step: Int = 1): Iterator[IArray[T]] = ops(arr).sliding(size, step)
    def inits: Iterator[IArray[T]] = ops(arr).inits
    def tails: Iterator[IArray[T]] = ops(arr).tails
    def permutations: Iterator[IArray[T]] = ops(arr).permutations
    def combinations(n: Int): Iterator[IArray[T]] = ops(arr).combinations(n)
    def groupBy[K](f: T => K): Map[K, IArray[T]] = ops(arr).groupBy[K](f)
    def groupMap[K, U: ClassTag](key: T => K)(f: T => U): Map[K, IArray[U]] = ops(arr).groupMap[K, U](key)(f)

    def map[U: ClassTag](f: T => U): IArray[U] = ops(arr).map[U](f)
    def flatMap[U: ClassTag](f: T => IterableOnce[U]): IArray[U] = Array.from[U](ops(arr).iterator.flatMap[U](f))
    def collect[U: ClassTag](pf: PartialFunction[T, U]): IArray[U] = ops(arr).collect[U](pf)
    def scan[U >: T: ClassTag](z: U)(op: (U, U) => U): IArray[U] = ops(arr).scanLeft[U](z)(op)
    def scanLeft[U: ClassTag](z: U)(op: (U, T) => U): IArray[U] = ops(arr).scanLeft[U](z)(op)
    def scanRight[U: ClassTag](z: U)(op: (T, U) => U): IArray[U] = ops(arr).scanRight[U](z)(op)
    def zip[U](that: IterableOnce[U]): IArray[(T, U)] = ops(arr).zip[U](that)
    def zipWithIndex: IArray[(T, Int)] = ops(arr).zipWithIndex

    def lazyZip[U](that: Iterable[U]): LazyZip2[T, U, IArray[T]] =
      new LazyZip2[T, U, IArray[T]](arr, genericWrapArray[T](arr), that)

    def flatten[U](using asIterable: T => Iterable[U], tag: ClassTag[U]): IArray[U] =
      Array.from[U](ops(arr).iterator.flatMap[U](asIterable))

    def zipAll[A >: T, B](that: Iterable[B], thisElem: A, thatElem: B): IArray[(A, B)] =
      ops(arr).zipAll[A, B](that, thisElem, thatElem)

    def partitionMap[A: ClassTag, B: ClassTag](f: T => Either[A, B]): (IArray[A], IArray[B]) =
      ops(arr).partitionMap[A, B](f)

    def updated[U >: T: ClassTag](index: Int, elem: U): IArray[U] = ops(arr).updated[U](index, elem)
    def padTo[U >: T: ClassTag](len: Int, elem: U): IArray[U] = ops(arr).padTo[U](len, elem)
    def appended[U >: T: ClassTag](x: U): IArray[U] = ops(arr).appended[U](x)
    def prepended[U >: T: ClassTag](x: U): IArray[U] = ops(arr).prepended[U](x)
    def appendedAll[U >: T: ClassTag](suffix: IterableOnce[U]): IArray[U] = ops(arr).appendedAll[U](suffix)
    def prependedAll[U >: T: ClassTag](prefix: IterableOnce[U]): IArray[U] = ops(arr).prependedAll[U](prefix)
    def concat[U >: T: ClassTag](suffix: IterableOnce[U]): IArray[U] = ops(arr).appendedAll[U](suffix)
    def ++[U >: T: ClassTag](suffix: IterableOnce[U]): IArray[U] = ops(arr).appendedAll[U](suffix)
    def :++[U >: T: ClassTag](suffix: IterableOnce[U]): IArray[U] = ops(arr).appendedAll[U](suffix)
    def :+[U >: T: ClassTag](x: U): IArray[U] = ops(arr).appended[U](x)

    def patch[U >: T: ClassTag](from: Int, other: IterableOnce[U], replaced: Int): IArray[U] =
      ops(arr).patch[U](from, other, replaced)

  extension [A: ClassTag, B: ClassTag](arr: IArray[(A, B)])
    def unzip: (IArray[A], IArray[B]) = (ops(arr).map[A](_._1), ops(arr).map[B](_._2))

  extension [T, U >: T: ClassTag](x: U) def +:(arr: IArray[T]): IArray[U] = ops(arr).prepended[U](x)

  extension [T, U >: T: ClassTag](prefix: IterableOnce[U])
    def ++:(arr: IArray[T]): IArray[U] = ops(arr).prependedAll[U](prefix)

  extension [A: ClassTag, B: ClassTag, C: ClassTag](arr: IArray[(A, B, C)])
    def unzip3: (IArray[A], IArray[B], IArray[C]) =
      (ops(arr).map[A](_._1), ops(arr).map[B](_._2), ops(arr).map[C](_._3))

  extension [T](arr: IArray[IArray[T]])
    def transpose: IArray[IArray[T]] = ops(arr).transpose[T](using row => storage[T](row))

  final class WithFilter[T] private[IArray] (filtered: ArrayOps.WithFilter[T]):
    def foreach[U](f: T => U): Unit = filtered.foreach[U](f)
    def map[U: ClassTag](f: T => U): IArray[U] = filtered.map[U](f)
    def flatMap[U: ClassTag](f: T => IterableOnce[U]): IArray[U] = filtered.flatMap[U](f)
    def withFilter(q: T => Boolean): WithFilter[T] = new WithFilter[T](filtered.withFilter(q))
