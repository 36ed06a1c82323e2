// An array that nobody changes, as a sequence. It is what a repeated parameter holds.
package scala.collection
package immutable

import riser.runtime.Unboxed
import scala.annotation.unchecked.uncheckedVariance
import scala.reflect.ClassTag

final class ArraySeq[+A] private (elements: Array[A @uncheckedVariance])
    extends AbstractSeq[A], IndexedSeq[A], IndexedSeqOps[A, ArraySeq, ArraySeq[A]],
      StrictOptimizedSeqOps[A, ArraySeq, ArraySeq[A]],
      IterableFactoryDefaults[A, ArraySeq], Serializable:
  override def iterableFactory: SeqFactory[ArraySeq] = ArraySeq.untagged
  override protected def className: String = "ArraySeq"

  def unsafeArray: Array[?] = elements
  def length: Int = elements.length
  def apply(i: Int): A = elements(i)
  override def iterator: Iterator[A] = new ArrayIterator[A](elements, 0, elements.length)

  override def foreach[U](f: A => U): Unit = new ArrayOps[A](elements).foreach[U](f)
  override def foldLeft[B](z: B)(op: (B, A) => B): B = new ArrayOps[A](elements).foldLeft[B](z)(op)

  override def copyToArray[B >: A](dest: Array[B], start: Int, n: Int): Int =
    Storage.copyOut[A, B](elements, length, dest, start, n)

  override def map[B](f: A => B): ArraySeq[B] = new ArraySeq[B](Storage.mapped[A, B](elements, elements.length, f))

  override def updated[B >: A](index: Int, elem: B): ArraySeq[B] =
    if index < 0 || index >= length then throw Sizes.outOfBounds(index, length)
    new ArraySeq[B](Storage.updated[A, B](elements, index, elem))

  override def appended[B >: A](elem: B): ArraySeq[B] = new ArraySeq[B](Storage.appended[A, B](elements, elem))
  override def prepended[B >: A](elem: B): ArraySeq[B] = new ArraySeq[B](Storage.prepended[A, B](elements, elem))

  override def tail: ArraySeq[A] =
    if isEmpty then throw new UnsupportedOperationException("tail of empty array") else drop(1)

  override def slice(from: Int, until: Int): ArraySeq[A] =
    if from <= 0 && until >= length then this else new ArraySeq[A](new ArrayOps[A](elements).slice(from, until))

object ArraySeq extends StrictOptimizedClassTagSeqFactory[ArraySeq]:
  /** Shares the array, which must not change afterwards. */
  def unsafeWrapArray[T](x: Array[T]): ArraySeq[T] = if x eq null then null else new ArraySeq[T](x)

  def empty[A](implicit tag: ClassTag[A]): ArraySeq[A] = new ArraySeq[A](Unboxed.array[A](0))

  override def apply[A](xs: A*)(implicit tag: ClassTag[A]): ArraySeq[A] = new ArraySeq[A](xs.toArray[A](tag))

  def from[A](it: IterableOnce[A])(implicit tag: ClassTag[A]): ArraySeq[A] = it match
    case xs: ArraySeq[A] => xs
    case _ => new ArraySeq[A](it.iterator.toArray[A](tag))

  def newBuilder[A](implicit tag: ClassTag[A]): mutable.Builder[A, ArraySeq[A]] =
    mutable.ArrayBuilder.make[A](tag).mapResult[ArraySeq[A]]((array: Array[A]) => new ArraySeq[A](array))

  object untagged extends StrictOptimizedSeqFactory[ArraySeq]:
    def empty[A]: ArraySeq[A] = new ArraySeq[A](Unboxed.array[A](0))

    def from[A](it: IterableOnce[A]): ArraySeq[A] = it match
      case xs: ArraySeq[A] => xs
      case _ => new ArraySeq[A](Storage.of[A](it))

    def newBuilder[A]: mutable.Builder[A, ArraySeq[A]] =
      mutable.ArrayBuffer.newBuilder[A].mapResult[ArraySeq[A]](xs => new ArraySeq[A](xs.toStorage))
