// An array that nobody changes, as a sequence. It is what a repeated parameter holds.
package scala.collection
package immutable

import riser.runtime.Unboxed
import scala.annotation.unchecked.uncheckedVariance
import scala.reflect.ClassTag

sealed abstract class ArraySeq[+A] private (elements: Array[A @uncheckedVariance])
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

  override def map[B](f: A => B): ArraySeq[B] =
    new ArraySeq.ofRef[B](Storage.mapped[A, B](elements, elements.length, f))

  override def updated[B >: A](index: Int, elem: B): ArraySeq[B] =
    if index < 0 || index >= length then throw Sizes.outOfBounds(index, length)
    new ArraySeq.ofRef[B](Storage.updated[A, B](elements, index, elem))

  override def appended[B >: A](elem: B): ArraySeq[B] =
    new ArraySeq.ofRef[B](Storage.appended[A, B](elements, elem))
  override def prepended[B >: A](elem: B): ArraySeq[B] =
    new ArraySeq.ofRef[B](Storage.prepended[A, B](elements, elem))

  override def tail: ArraySeq[A] =
    if isEmpty then throw new UnsupportedOperationException("tail of empty array") else drop(1)

  override def slice(from: Int, until: Int): ArraySeq[A] =
    if from <= 0 && until >= length then this else ArraySeq.unsafeWrapArray[A](new ArrayOps[A](elements).slice(from, until))

object ArraySeq extends StrictOptimizedClassTagSeqFactory[ArraySeq]:
  /** Shares the array, which must not change afterwards. */
  def unsafeWrapArray[T](x: Array[T]): ArraySeq[T] =
    if x eq null then null else if x.isInstanceOf[Array[AnyRef]] then new ofRef[T](x) else ofPrimitives[T](x)

  private def ofPrimitives[T](x: Array[T]): ArraySeq[T] =
    val wrapped: AnyRef = (x: AnyRef) match
      case xs: Array[Int] => ints(xs)
      case xs: Array[Long] => longs(xs)
      case xs: Array[Double] => doubles(xs)
      case xs: Array[Char] => chars(xs)
      case xs: Array[Byte] => bytes(xs)
      case xs: Array[Short] => shorts(xs)
      case xs: Array[Float] => floats(xs)
      case xs: Array[Boolean] => booleans(xs)
    Unboxed.cast[ArraySeq[T]](wrapped)

  // A method for each, so that only the classes that are used get loaded.
  private def ints(xs: Array[Int]): AnyRef = new ofInt(xs)
  private def longs(xs: Array[Long]): AnyRef = new ofLong(xs)
  private def doubles(xs: Array[Double]): AnyRef = new ofDouble(xs)
  private def chars(xs: Array[Char]): AnyRef = new ofChar(xs)
  private def bytes(xs: Array[Byte]): AnyRef = new ofByte(xs)
  private def shorts(xs: Array[Short]): AnyRef = new ofShort(xs)
  private def floats(xs: Array[Float]): AnyRef = new ofFloat(xs)
  private def booleans(xs: Array[Boolean]): AnyRef = new ofBoolean(xs)


  def empty[A](implicit tag: ClassTag[A]): ArraySeq[A] = new ofRef[A](Unboxed.array[A](0))

  override def apply[A](xs: A*)(implicit tag: ClassTag[A]): ArraySeq[A] = unsafeWrapArray[A](xs.toArray[A](tag))

  def from[A](it: IterableOnce[A])(implicit tag: ClassTag[A]): ArraySeq[A] = it match
    case xs: ArraySeq[A] => xs
    case _ => unsafeWrapArray[A](it.iterator.toArray[A](tag))

  def newBuilder[A](implicit tag: ClassTag[A]): mutable.Builder[A, ArraySeq[A]] =
    mutable.ArrayBuilder.make[A](tag).mapResult[ArraySeq[A]]((array: Array[A]) => unsafeWrapArray[A](array))

  /** On the JVM this is the class for boxes too. Here its array is unboxed if `T` is a primitive. */
  final class ofRef[T](wrapped: Array[T]) extends ArraySeq[T](wrapped):
    override def unsafeArray: Array[T] = Unboxed.cast[Array[T]](super.unsafeArray)

  final class ofInt(wrapped: Array[Int]) extends ArraySeq[Int](wrapped):
    override def unsafeArray: Array[Int] = super.unsafeArray.asInstanceOf[Array[Int]]

  final class ofLong(wrapped: Array[Long]) extends ArraySeq[Long](wrapped):
    override def unsafeArray: Array[Long] = super.unsafeArray.asInstanceOf[Array[Long]]

  final class ofDouble(wrapped: Array[Double]) extends ArraySeq[Double](wrapped):
    override def unsafeArray: Array[Double] = super.unsafeArray.asInstanceOf[Array[Double]]

  final class ofChar(wrapped: Array[Char]) extends ArraySeq[Char](wrapped):
    override def unsafeArray: Array[Char] = super.unsafeArray.asInstanceOf[Array[Char]]

  final class ofByte(wrapped: Array[Byte]) extends ArraySeq[Byte](wrapped):
    override def unsafeArray: Array[Byte] = super.unsafeArray.asInstanceOf[Array[Byte]]

  final class ofShort(wrapped: Array[Short]) extends ArraySeq[Short](wrapped):
    override def unsafeArray: Array[Short] = super.unsafeArray.asInstanceOf[Array[Short]]

  final class ofFloat(wrapped: Array[Float]) extends ArraySeq[Float](wrapped):
    override def unsafeArray: Array[Float] = super.unsafeArray.asInstanceOf[Array[Float]]

  final class ofBoolean(wrapped: Array[Boolean]) extends ArraySeq[Boolean](wrapped):
    override def unsafeArray: Array[Boolean] = super.unsafeArray.asInstanceOf[Array[Boolean]]

  final class ofUnit(wrapped: Array[Unit]) extends ArraySeq[Unit](wrapped):
    override def unsafeArray: Array[Unit] = super.unsafeArray.asInstanceOf[Array[Unit]]

  object untagged extends StrictOptimizedSeqFactory[ArraySeq]:
    def empty[A]: ArraySeq[A] = new ofRef[A](Unboxed.array[A](0))

    def from[A](it: IterableOnce[A]): ArraySeq[A] = it match
      case xs: ArraySeq[A] => xs
      case _ => new ofRef[A](Storage.of[A](it))

    def newBuilder[A]: mutable.Builder[A, ArraySeq[A]] =
      mutable.ArrayBuffer.newBuilder[A].mapResult[ArraySeq[A]](xs => new ofRef[A](xs.toStorage))
