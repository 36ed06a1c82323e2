// An array as a sequence, sharing its elements. Arrays get the operations that ArrayOps lacks by becoming one.
package scala.collection
package mutable

import riser.runtime.Unboxed
import scala.reflect.ClassTag

sealed abstract class ArraySeq[T] private (elements: Array[T])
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
  override def clone(): ArraySeq[T] = ArraySeq.make[T](elements.clone())

  override def foreach[U](f: T => U): Unit = new ArrayOps[T](elements).foreach[U](f)
  override def foldLeft[B](z: B)(op: (B, T) => B): B = new ArrayOps[T](elements).foldLeft[B](z)(op)
  override def map[B](f: T => B): ArraySeq[B] =
    new ArraySeq.ofRef[B](Storage.mapped[T, B](elements, elements.length, f))
  override def slice(from: Int, until: Int): ArraySeq[T] =
    ArraySeq.make[T](new ArrayOps[T](elements).slice(from, until))

  override def copyToArray[B >: T](dest: Array[B], start: Int, n: Int): Int =
    Storage.copyOut[T, B](elements, length, dest, start, n)

  override def sortInPlace[B >: T]()(implicit ord: Ordering[B]): this.type =
    if isBoxed then MergeSort.sort[T](elements, 0, elements.length, ord.asInstanceOf[Ordering[T]])
    else HalvingSort.sort[T](elements, 0, elements.length, ord.asInstanceOf[Ordering[T]])
    this

  override def sorted[B >: T](implicit ord: Ordering[B]): ArraySeq[T] =
    if isBoxed then super.sorted[B](ord) else ArraySeq.make[T](new ArrayOps[T](elements).sorted[B](ord))

  /** Whether the JVM would hold the elements as references. */
  private def isBoxed: Boolean = this.isInstanceOf[ArraySeq.ofRef[?]]

object ArraySeq extends StrictOptimizedClassTagSeqFactory[ArraySeq]:
  def make[T](x: Array[T]): ArraySeq[T] =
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

  def empty[T](implicit tag: ClassTag[T]): ArraySeq[T] = make[T](tag.newArray(0))

  def from[A](it: IterableOnce[A])(implicit tag: ClassTag[A]): ArraySeq[A] =
    make[A](it.iterator.toArray[A](tag))

  def newBuilder[A](implicit tag: ClassTag[A]): Builder[A, ArraySeq[A]] =
    ArrayBuilder.make[A](tag).mapResult[ArraySeq[A]]((array: Array[A]) => make[A](array))

  /** On the JVM this is the class for boxes too. Here its array is unboxed if `T` is a primitive. */
  final class ofRef[T](wrapped: Array[T]) extends ArraySeq[T](wrapped):
    override def array: Array[T] = Unboxed.cast[Array[T]](super.array)

  final class ofInt(wrapped: Array[Int]) extends ArraySeq[Int](wrapped):
    override def array: Array[Int] = super.array.asInstanceOf[Array[Int]]

  final class ofLong(wrapped: Array[Long]) extends ArraySeq[Long](wrapped):
    override def array: Array[Long] = super.array.asInstanceOf[Array[Long]]

  final class ofDouble(wrapped: Array[Double]) extends ArraySeq[Double](wrapped):
    override def array: Array[Double] = super.array.asInstanceOf[Array[Double]]

  final class ofChar(wrapped: Array[Char]) extends ArraySeq[Char](wrapped):
    override def array: Array[Char] = super.array.asInstanceOf[Array[Char]]

  final class ofByte(wrapped: Array[Byte]) extends ArraySeq[Byte](wrapped):
    override def array: Array[Byte] = super.array.asInstanceOf[Array[Byte]]

  final class ofShort(wrapped: Array[Short]) extends ArraySeq[Short](wrapped):
    override def array: Array[Short] = super.array.asInstanceOf[Array[Short]]

  final class ofFloat(wrapped: Array[Float]) extends ArraySeq[Float](wrapped):
    override def array: Array[Float] = super.array.asInstanceOf[Array[Float]]

  final class ofBoolean(wrapped: Array[Boolean]) extends ArraySeq[Boolean](wrapped):
    override def array: Array[Boolean] = super.array.asInstanceOf[Array[Boolean]]

  final class ofUnit(wrapped: Array[Unit]) extends ArraySeq[Unit](wrapped):
    override def array: Array[Unit] = super.array.asInstanceOf[Array[Unit]]

  object untagged extends StrictOptimizedSeqFactory[ArraySeq]:
    def empty[A]: ArraySeq[A] = new ofRef[A](Unboxed.array[A](0))
    def from[A](it: IterableOnce[A]): ArraySeq[A] = new ofRef[A](Storage.of[A](it))

    def newBuilder[A]: Builder[A, ArraySeq[A]] =
      ArrayBuffer.newBuilder[A].mapResult[ArraySeq[A]](xs => new ofRef[A](xs.toStorage))
