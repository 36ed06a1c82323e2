// An array as a sequence, sharing its elements. Arrays get the operations that ArrayOps lacks by becoming one.
package scala.collection
package mutable

import riser.runtime.Unboxed
import scala.reflect.ClassTag

final class ArraySeq[T] private (elements: Array[T])
    extends AbstractSeq[T], IndexedSeq[T], IndexedSeqOps[T, ArraySeq, ArraySeq[T]],
      StrictOptimizedSeqOps[T, ArraySeq, ArraySeq[T]],
      IterableFactoryDefaults[T, ArraySeq], Serializable:
  override def iterableFactory: SeqFactory[ArraySeq] = ArraySeq.untagged
  override protected def className: String = "ArraySeq"

  def array: Array[?] = elements
  def elemTag: ClassTag[?] = ClassTag[T](elements.getClass.getComponentType)
  def length: Int = elements.length
  def apply(index: Int): T = elements(index)
  def update(index: Int, elem: T): Unit = elements(index) = elem
  override def iterator: Iterator[T] = new ArrayIterator[T](elements, 0, elements.length)
  override def clone(): ArraySeq[T] = new ArraySeq[T](elements.clone())

  override def foreach[U](f: T => U): Unit = new ArrayOps[T](elements).foreach[U](f)
  override def foldLeft[B](z: B)(op: (B, T) => B): B = new ArrayOps[T](elements).foldLeft[B](z)(op)
  override def map[B](f: T => B): ArraySeq[B] = new ArraySeq[B](Storage.mapped[T, B](elements, elements.length, f))
  override def slice(from: Int, until: Int): ArraySeq[T] = new ArraySeq[T](new ArrayOps[T](elements).slice(from, until))

  override def copyToArray[B >: T](dest: Array[B], start: Int, n: Int): Int =
    Storage.copyOut[T, B](elements, length, dest, start, n)

  override def sortInPlace[B >: T]()(implicit ord: Ordering[B]): this.type =
    MergeSort.sort[T](elements, 0, elements.length, ord.asInstanceOf[Ordering[T]])
    this

object ArraySeq extends StrictOptimizedClassTagSeqFactory[ArraySeq]:
  def make[T](x: Array[T]): ArraySeq[T] = if x eq null then null else new ArraySeq[T](x)
  def empty[T](implicit tag: ClassTag[T]): ArraySeq[T] = new ArraySeq[T](tag.newArray(0))

  def from[A](it: IterableOnce[A])(implicit tag: ClassTag[A]): ArraySeq[A] =
    new ArraySeq[A](it.iterator.toArray[A](tag))

  def newBuilder[A](implicit tag: ClassTag[A]): Builder[A, ArraySeq[A]] =
    ArrayBuilder.make[A](tag).mapResult[ArraySeq[A]]((array: Array[A]) => new ArraySeq[A](array))

  object untagged extends StrictOptimizedSeqFactory[ArraySeq]:
    def empty[A]: ArraySeq[A] = new ArraySeq[A](Unboxed.array[A](0))
    def from[A](it: IterableOnce[A]): ArraySeq[A] = new ArraySeq[A](Storage.of[A](it))

    def newBuilder[A]: Builder[A, ArraySeq[A]] =
      ArrayBuffer.newBuilder[A].mapResult[ArraySeq[A]](xs => new ArraySeq[A](xs.toStorage))
