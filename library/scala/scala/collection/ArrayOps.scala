// The collection operations of arrays that give arrays. A result with the same elements has the class of the
// original, and one with other elements takes its class from a ClassTag.
package scala.collection

import riser.runtime.Unboxed
import scala.collection.mutable.ArrayBuilder
import scala.reflect.ClassTag

final class ArrayOps[A](private val xs: Array[A]) extends AnyVal:
  private def wrapped: immutable.ArraySeq[A] = immutable.ArraySeq.unsafeWrapArray[A](xs)
  private def builder: ArrayBuilder[A] = new ArrayBuilder[A](Unboxed.arrayLike[A](xs, 0))
  private def like(elems: IterableOnce[A]): Array[A] = builder.addAll(elems).result()
  private def arrays(parts: Iterator[Seq[A]]): Iterator[Array[A]] = parts.map[Array[A]]((part: Seq[A]) => like(part))

  def size: Int = xs.length
  def knownSize: Int = xs.length
  def isEmpty: Boolean = xs.length == 0
  def nonEmpty: Boolean = xs.length != 0
  def sizeCompare(otherSize: Int): Int = Integer.compare(xs.length, otherSize)
  def lengthCompare(len: Int): Int = Integer.compare(xs.length, len)
  def sizeIs: Int = xs.length
  def lengthIs: Int = xs.length
  def indices: immutable.Range = new immutable.Range.Exclusive(0, xs.length, 1)
  def iterator: Iterator[A] = new ArrayIterator[A](xs, 0, xs.length)
  def reverseIterator: Iterator[A] = wrapped.reverseIterator
  def view: IndexedSeqView[A] = new ArrayOps.ArrayView[A](xs)
  def lazyZip[B](that: Iterable[B]): LazyZip2[A, B, Array[A]] = new LazyZip2[A, B, Array[A]](xs, wrapped, that)

  def head: A = if xs.length == 0 then throw new NoSuchElementException("head of empty array") else xs(0)
  def last: A = if xs.length == 0 then throw new NoSuchElementException("last of empty array") else xs(xs.length - 1)
  def headOption: Option[A] = if xs.length == 0 then None else new Some[A](xs(0))
  def lastOption: Option[A] = if xs.length == 0 then None else new Some[A](xs(xs.length - 1))

  def tail: Array[A] =
    if xs.length == 0 then throw new UnsupportedOperationException("tail of empty array") else drop(1)

  def init: Array[A] =
    if xs.length == 0 then throw new UnsupportedOperationException("init of empty array") else dropRight(1)

  def slice(from: Int, until: Int): Array[A] =
    val start = Sizes.clamp(from, xs.length)
    val result = Unboxed.arrayLike[A](xs, Math.max(Sizes.clamp(until, xs.length) - start, 0))
    Unboxed.copy[A, A](xs, start, result, 0, result.length)
    result

  def take(n: Int): Array[A] = slice(0, n)
  def drop(n: Int): Array[A] = slice(n, xs.length)
  def takeRight(n: Int): Array[A] = drop(xs.length - Math.max(n, 0))
  def dropRight(n: Int): Array[A] = take(xs.length - Math.max(n, 0))
  def takeWhile(p: A => Boolean): Array[A] = take(seek(p, false, 0))
  def dropWhile(p: A => Boolean): Array[A] = drop(seek(p, false, 0))
  def splitAt(n: Int): (Array[A], Array[A]) = (take(n), drop(n))
  def span(p: A => Boolean): (Array[A], Array[A]) = splitAt(seek(p, false, 0))
  def tails: Iterator[Array[A]] = Iterator.tabulate[Array[A]](xs.length + 1)((n: Int) => drop(n))
  def inits: Iterator[Array[A]] = Iterator.tabulate[Array[A]](xs.length + 1)((n: Int) => dropRight(n))
  def grouped(size: Int): Iterator[Array[A]] = arrays(iterator.grouped[A](size))
  def sliding(size: Int, step: Int = 1): Iterator[Array[A]] = arrays(iterator.sliding[A](size, step))
  def combinations(n: Int): Iterator[Array[A]] = arrays(wrapped.combinations(n))
  def permutations: Iterator[Array[A]] = arrays(wrapped.permutations)

  /** The first index from `from` on where `p` gives `wanted`, or one that is past the end. */
  private def seek(p: A => Boolean, wanted: Boolean, from: Int): Int =
    var i = from
    while i < xs.length && p(xs(i)) != wanted do i += 1
    i

  def exists(p: A => Boolean): Boolean = seek(p, true, 0) < xs.length
  def forall(p: A => Boolean): Boolean = seek(p, false, 0) == xs.length
  def contains(elem: A): Boolean = indexOf(elem, 0) >= 0
  def lastIndexOf(elem: A, end: Int = Int.MaxValue): Int = wrapped.lastIndexOf[A](elem, end)
  def lastIndexWhere(p: A => Boolean, end: Int = Int.MaxValue): Int = wrapped.lastIndexWhere(p, end)
  def collectFirst[B](pf: PartialFunction[A, B]): Option[B] = iterator.collectFirst[B](pf)

  def indexOf(elem: A, from: Int = 0): Int =
    var i = from
    while i < xs.length && elem != xs(i) do i += 1
    if i < xs.length then i else -1

  def indexWhere(p: A => Boolean, from: Int = 0): Int =
    val index = seek(p, true, from)
    if index < xs.length then index else -1

  def find(p: A => Boolean): Option[A] =
    val index = seek(p, true, 0)
    if index < xs.length then new Some[A](xs(index)) else None

  def startsWith[B >: A](that: Array[B]): Boolean = startsWith[B](that, 0)

  def startsWith[B >: A](that: Array[B], offset: Int): Boolean =
    wrapped.startsWith[B](new ArrayOps[B](that).wrapped, offset)

  def startsWith[B >: A](that: IterableOnce[B], offset: Int = 0): Boolean = wrapped.startsWith[B](that, offset)
  def endsWith[B >: A](that: Array[B]): Boolean = wrapped.endsWith[B](new ArrayOps[B](that).wrapped)
  def endsWith[B >: A](that: Iterable[B]): Boolean = wrapped.endsWith[B](that)

  def foreach[U](f: A => U): Unit =
    val array = xs
    var i = 0
    while i < array.length do
      f(array(i))
      i += 1

  def count(p: A => Boolean): Int =
    val array = xs
    var total = 0
    var i = 0
    while i < array.length do
      if p(array(i)) then total += 1
      i += 1
    total

  def foldLeft[B](z: B)(op: (B, A) => B): B =
    val array = xs
    var result = z
    var i = 0
    while i < array.length do
      result = op(result, array(i))
      i += 1
    result

  def foldRight[B](z: B)(op: (A, B) => B): B = wrapped.foldRight[B](z)(op)
  def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1 = foldLeft[A1](z)(op)
  def scan[B >: A](z: B)(op: (B, B) => B)(implicit tag: ClassTag[B]): Array[B] = scanLeft[B](z)(op)(tag)

  def scanLeft[B](z: B)(op: (B, A) => B)(implicit tag: ClassTag[B]): Array[B] =
    iterator.scanLeft[B](z)(op).toArray[B](tag)

  def scanRight[B](z: B)(op: (A, B) => B)(implicit tag: ClassTag[B]): Array[B] =
    wrapped.scanRight[B](z)(op).toArray[B](tag)

  def map[B](f: A => B)(implicit ct: ClassTag[B]): Array[B] =
    val array = xs
    val result = ct.newArray(array.length)
    var i = 0
    while i < array.length do
      result(i) = f(array(i))
      i += 1
    result

  def mapInPlace(f: A => A): Array[A] =
    val array = xs
    var i = 0
    while i < array.length do
      array(i) = f(array(i))
      i += 1
    array

  def flatMap[B](f: A => IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] =
    val result = ArrayBuilder.make[B](tag)
    var i = 0
    while i < xs.length do
      result.addAll(f(xs(i)))
      i += 1
    result.result()

  def flatMap[BS, B](f: A => BS)(implicit asIterable: BS => Iterable[B], m: ClassTag[B]): Array[B] =
    ArrayBuilder.make[B](m).addAll(iterator.flatMap[B]((x: A) => asIterable(f(x)))).result()

  def flatten[B](implicit asIterable: A => IterableOnce[B], m: ClassTag[B]): Array[B] = flatMap[B](asIterable)(m)

  def collect[B](pf: PartialFunction[A, B])(implicit tag: ClassTag[B]): Array[B] =
    iterator.collect[B](pf).toArray[B](tag)

  def filter(p: A => Boolean): Array[A] = keeping(p, true)
  def filterNot(p: A => Boolean): Array[A] = keeping(p, false)
  def withFilter(p: A => Boolean): ArrayOps.WithFilter[A] = new ArrayOps.WithFilter[A](p, xs)

  private def keeping(p: A => Boolean, keep: Boolean): Array[A] =
    val result = builder
    var i = 0
    while i < xs.length do
      val x = xs(i)
      if p(x) == keep then result.addOne(x)
      i += 1
    result.result()

  def partition(p: A => Boolean): (Array[A], Array[A]) =
    val sides = wrapped.partition(p)
    (like(sides._1), like(sides._2))

  def partitionMap[A1, A2](f: A => Either[A1, A2])(implicit
      tag1: ClassTag[A1], tag2: ClassTag[A2]
  ): (Array[A1], Array[A2]) =
    val sides = wrapped.partitionMap[A1, A2](f)
    (sides._1.toArray[A1](tag1), sides._2.toArray[A2](tag2))

  def groupBy[K](f: A => K): immutable.Map[K, Array[A]] = groups[K, A](f, (x: A) => x, () => builder)

  def groupMap[K, B](key: A => K)(f: A => B)(implicit tag: ClassTag[B]): immutable.Map[K, Array[B]] =
    groups[K, B](key, f, () => ArrayBuilder.make[B](tag))

  private def groups[K, B](key: A => K, f: A => B, newGroup: () => ArrayBuilder[B]): immutable.Map[K, Array[B]] =
    val builders = mutable.HashMap.empty[K, ArrayBuilder[B]]
    foreach[Unit]((x: A) => builders.getOrElseUpdate(key(x), newGroup()).addOne(f(x)))
    val result = immutable.Map.newBuilder[K, Array[B]]
    builders.foreachEntry[Unit]((k: K, group: ArrayBuilder[B]) => result.addOne((k, group.result())))
    result.result()

  def reverse: Array[A] =
    val result = xs.clone()
    Storage.reverse[A](result, 0, result.length)
    result

  def sorted[B >: A](implicit ord: Ordering[B]): Array[A] =
    val result = xs.clone()
    if xs.isInstanceOf[Array[AnyRef]] then MergeSort.sort[A](result, 0, result.length, ord.asInstanceOf[Ordering[A]])
    else HalvingSort.sort[A](result, 0, result.length, ord.asInstanceOf[Ordering[A]])
    result

  def sortWith(lt: (A, A) => Boolean): Array[A] = sorted[A](Ordering.fromLessThan[A](lt))
  def sortBy[B](f: A => B)(implicit ord: Ordering[B]): Array[A] = sorted[A](ord.on[A](f))
  def distinct: Array[A] = like(iterator.distinct)
  def distinctBy[B](f: A => B): Array[A] = like(iterator.distinctBy[B](f))
  def diff[B >: A](that: Seq[B]): Array[A] = like(wrapped.diff[B](that))
  def intersect[B >: A](that: Seq[B]): Array[A] = like(wrapped.intersect[B](that))

  def zip[B](that: IterableOnce[B]): Array[(A, B)] = ArrayOps.pairs[A, B](iterator.zip[B](that))
  def zipWithIndex: Array[(A, Int)] = ArrayOps.pairs[A, Int](iterator.zipWithIndex)

  def zipAll[A1 >: A, B](that: Iterable[B], thisElem: A1, thatElem: B): Array[(A1, B)] =
    ArrayOps.pairs[A1, B](iterator.zipAll[A1, B](that, thisElem, thatElem))

  def unzip[A1, A2](implicit asPair: A => (A1, A2), ct1: ClassTag[A1], ct2: ClassTag[A2]): (Array[A1], Array[A2]) =
    val parts = wrapped.unzip[A1, A2](asPair)
    (parts._1.toArray[A1](ct1), parts._2.toArray[A2](ct2))

  def unzip3[A1, A2, A3](implicit
      asTriple: A => (A1, A2, A3),
      ct1: ClassTag[A1],
      ct2: ClassTag[A2],
      ct3: ClassTag[A3]
  ): (Array[A1], Array[A2], Array[A3]) =
    val parts = wrapped.unzip3[A1, A2, A3](asTriple)
    (parts._1.toArray[A1](ct1), parts._2.toArray[A2](ct2), parts._3.toArray[A3](ct3))

  /** Rows after the first may be shorter than it, but not longer. */
  def transpose[B](implicit asArray: A => Array[B]): Array[Array[B]] =
    val result = new ArrayBuilder[Array[B]](Unboxed.cast[Array[Array[B]]](Unboxed.arrayLike[A](xs, 0)))
    if xs.length > 0 then
      val model = asArray(xs(0))
      val columns =
        Storage.of[ArrayBuilder[B]](Iterator.fill[ArrayBuilder[B]](model.length)(new ArrayOps[B](model).builder))
      foreach[Unit] { (row: A) =>
        val cells = asArray(row)
        var i = 0
        while i < cells.length do
          columns(i).addOne(cells(i))
          i += 1
      }
      new ArrayOps[ArrayBuilder[B]](columns).foreach[Unit]((column: ArrayBuilder[B]) => result.addOne(column.result()))
    result.result()

  /** These elements in a new array, with empty slots before and after them. */
  private def padded[B](before: Int, after: Int, tag: ClassTag[B]): Array[B] =
    val result = tag.newArray(before + xs.length + after)
    Unboxed.copy[A, B](xs, 0, result, before, xs.length)
    result

  def toArray[B >: A](implicit tag: ClassTag[B]): Array[B] = padded[B](0, 0, tag)

  def updated[B >: A](index: Int, elem: B)(implicit tag: ClassTag[B]): Array[B] =
    if index < 0 || index >= xs.length then throw Sizes.outOfBounds(index, xs.length)
    val result = padded[B](0, 0, tag)
    result(index) = elem
    result

  def appended[B >: A](x: B)(implicit tag: ClassTag[B]): Array[B] =
    val result = padded[B](0, 1, tag)
    result(xs.length) = x
    result

  def prepended[B >: A](x: B)(implicit tag: ClassTag[B]): Array[B] =
    val result = padded[B](1, 0, tag)
    result(0) = x
    result

  def appendedAll[B >: A](suffix: Array[? <: B])(implicit tag: ClassTag[B]): Array[B] =
    val result = padded[B](0, suffix.length, tag)
    Unboxed.copy[B, B](Unboxed.cast[Array[B]](suffix), 0, result, xs.length, suffix.length)
    result

  def prependedAll[B >: A](prefix: Array[? <: B])(implicit tag: ClassTag[B]): Array[B] =
    val result = padded[B](prefix.length, 0, tag)
    Unboxed.copy[B, B](Unboxed.cast[Array[B]](prefix), 0, result, 0, prefix.length)
    result

  def appendedAll[B >: A](suffix: IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] =
    appendedAll[B](Storage.of[B](suffix))(tag)

  def prependedAll[B >: A](prefix: IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] =
    prependedAll[B](Storage.of[B](prefix))(tag)

  def :+[B >: A](x: B)(implicit tag: ClassTag[B]): Array[B] = appended[B](x)(tag)
  def +:[B >: A](x: B)(implicit tag: ClassTag[B]): Array[B] = prepended[B](x)(tag)
  def :++[B >: A](suffix: IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] = appendedAll[B](suffix)(tag)
  def :++[B >: A](suffix: Array[? <: B])(implicit tag: ClassTag[B]): Array[B] = appendedAll[B](suffix)(tag)
  def ++:[B >: A](prefix: IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] = prependedAll[B](prefix)(tag)
  def ++:[B >: A](prefix: Array[? <: B])(implicit tag: ClassTag[B]): Array[B] = prependedAll[B](prefix)(tag)
  def concat[B >: A](suffix: IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] = appendedAll[B](suffix)(tag)
  def concat[B >: A](suffix: Array[? <: B])(implicit tag: ClassTag[B]): Array[B] = appendedAll[B](suffix)(tag)
  def ++[B >: A](suffix: IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] = appendedAll[B](suffix)(tag)
  def ++[B >: A](suffix: Array[? <: B])(implicit tag: ClassTag[B]): Array[B] = appendedAll[B](suffix)(tag)

  def padTo[B >: A](len: Int, elem: B)(implicit tag: ClassTag[B]): Array[B] =
    iterator.padTo[B](len, elem).toArray[B](tag)

  def patch[B >: A](from: Int, other: IterableOnce[B], replaced: Int)(implicit tag: ClassTag[B]): Array[B] =
    iterator.patch[B](from, other.iterator, replaced).toArray[B](tag)

  def toSeq: immutable.Seq[A] = toIndexedSeq
  def toIndexedSeq: immutable.IndexedSeq[A] = immutable.ArraySeq.unsafeWrapArray[A](xs.clone())
  def copyToArray[B >: A](dest: Array[B]): Int = copyToArray[B](dest, 0, Int.MaxValue)
  def copyToArray[B >: A](dest: Array[B], start: Int): Int = copyToArray[B](dest, start, Int.MaxValue)

  def copyToArray[B >: A](dest: Array[B], start: Int, n: Int): Int =
    Storage.copyOut[A, B](xs, xs.length, dest, start, n)

object ArrayOps:
  private def pairs[A, B](it: Iterator[(A, B)]): Array[(A, B)] =
    new ArrayBuilder[(A, B)](Unboxed.exactArray[(A, B)](0)).addAll(it).result()

  private final class ArrayView[A](xs: Array[A]) extends AbstractIndexedSeqView[A]:
    def length: Int = xs.length
    def apply(n: Int): A = xs(n)
    override def iterator: Iterator[A] = new ArrayIterator[A](xs, 0, xs.length)
    override def toString(): String = mkString("ArrayView(", ", ", ")")

  class WithFilter[A](p: A => Boolean, xs: Array[A]):
    private def kept: Iterator[A] = new ArrayIterator[A](xs, 0, xs.length).filter(p)

    def foreach[U](f: A => U): Unit = new ArrayOps[A](xs).foreach[Unit]((x: A) => if p(x) then f(x))
    def map[B](f: A => B)(implicit tag: ClassTag[B]): Array[B] = kept.map[B](f).toArray[B](tag)
    def flatMap[B](f: A => IterableOnce[B])(implicit tag: ClassTag[B]): Array[B] = kept.flatMap[B](f).toArray[B](tag)
    def withFilter(q: A => Boolean): WithFilter[A] = new WithFilter[A]((x: A) => p(x) && q(x), xs)

    def flatMap[BS, B](f: A => BS)(implicit asIterable: BS => Iterable[B], m: ClassTag[B]): Array[B] =
      kept.flatMap[B]((x: A) => asIterable(f(x))).toArray[B](m)
