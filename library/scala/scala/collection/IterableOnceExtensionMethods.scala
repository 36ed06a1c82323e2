// The operations that older programs call on a bare IterableOnce. Each goes through its iterator.
package scala.collection

import scala.reflect.ClassTag

final class IterableOnceExtensionMethods[A](it: IterableOnce[A]):
  def foreach[U](f: A => U): Unit = it.iterator.foreach[U](f)
  def withFilter(f: A => Boolean): Iterator[A] = it.iterator.filter(f)
  def filter(f: A => Boolean): Iterator[A] = it.iterator.filter(f)
  def forall(f: A => Boolean): Boolean = it.iterator.forall(f)
  def exists(f: A => Boolean): Boolean = it.iterator.exists(f)
  def count(f: A => Boolean): Int = it.iterator.count(f)
  def find(p: A => Boolean): Option[A] = it.iterator.find(p)
  def collectFirst[B](f: PartialFunction[A, B]): Option[B] = it.iterator.collectFirst[B](f)
  def sameElements[B >: A](that: IterableOnce[B]): Boolean = it.iterator.sameElements[B](that)
  def isEmpty: Boolean = !it.iterator.hasNext
  def nonEmpty: Boolean = it.iterator.hasNext
  def size: Int = it.iterator.size

  def map[B](f: A => B): IterableOnce[B] = it match
    case xs: Iterable[A] => xs.map[B](f)
    case _ => it.iterator.map[B](f)

  def flatMap[B](f: A => IterableOnce[B]): IterableOnce[B] = it match
    case xs: Iterable[A] => xs.flatMap[B](f)
    case _ => it.iterator.flatMap[B](f)

  def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1 = it.iterator.fold[A1](z)(op)
  def foldLeft[B](z: B)(op: (B, A) => B): B = it.iterator.foldLeft[B](z)(op)
  def foldRight[B](z: B)(op: (A, B) => B): B = it.iterator.foldRight[B](z)(op)
  def /:[B](z: B)(op: (B, A) => B): B = foldLeft[B](z)(op)
  def :\[B](z: B)(op: (A, B) => B): B = foldRight[B](z)(op)
  def reduce(f: (A, A) => A): A = it.iterator.reduce[A](f)
  def reduceLeft(f: (A, A) => A): A = it.iterator.reduceLeft[A](f)
  def reduceRight(f: (A, A) => A): A = it.iterator.reduceRight[A](f)
  def reduceOption(f: (A, A) => A): Option[A] = it.iterator.reduceOption[A](f)
  def reduceLeftOption(f: (A, A) => A): Option[A] = it.iterator.reduceLeftOption[A](f)
  def reduceRightOption(f: (A, A) => A): Option[A] = it.iterator.reduceRightOption[A](f)
  def sum(implicit num: Numeric[A]): A = it.iterator.sum[A](num)
  def product(implicit num: Numeric[A]): A = it.iterator.product[A](num)
  def min(implicit ord: Ordering[A]): A = it.iterator.min[A](ord)
  def max(implicit ord: Ordering[A]): A = it.iterator.max[A](ord)
  def minBy[B](f: A => B)(implicit cmp: Ordering[B]): A = it.iterator.minBy[B](f)(cmp)
  def maxBy[B](f: A => B)(implicit cmp: Ordering[B]): A = it.iterator.maxBy[B](f)(cmp)

  def mkString(start: String, sep: String, end: String): String = it.iterator.mkString(start, sep, end)
  def mkString(sep: String): String = it.iterator.mkString(sep)
  def mkString: String = it.iterator.mkString("")

  def copyToBuffer(dest: mutable.Buffer[A]): Unit = dest.addAll(it)
  def to[C1](factory: Factory[A, C1]): C1 = factory.fromSpecific(it)
  def toArray[B >: A](implicit tag: ClassTag[B]): Array[B] = it.iterator.toArray[B](tag)
  def toBuffer[B >: A]: mutable.Buffer[B] = mutable.ArrayBuffer.from[B](it)
  def toIterable: Iterable[A] = Iterable.from[A](it)
  def toTraversable: Iterable[A] = toIterable
  def toIterator: Iterator[A] = it.iterator
  def toList: immutable.List[A] = immutable.List.from[A](it)
  def toVector: immutable.Vector[A] = immutable.Vector.from[A](it)
  def toSeq: immutable.Seq[A] = immutable.Seq.from[A](it)
  def toIndexedSeq: immutable.IndexedSeq[A] = immutable.IndexedSeq.from[A](it)
  def toStream: immutable.Stream[A] = immutable.Stream.from[A](it)
  def toSet[B >: A]: immutable.Set[B] = immutable.Set.from[B](it)
  def toMap[K, V](implicit ev: A <:< (K, V)): immutable.Map[K, V] = it.iterator.toMap[K, V](ev)
