// A buffer that is quick at both ends and keeps its elements in arrays. One ring serves for that here, in place
// of a chain of short arrays, so `concat` has to copy.
package scala.collection
package mutable

import scala.reflect.ClassTag

sealed class UnrolledBuffer[T](implicit val tag: ClassTag[T])
    extends AbstractBuffer[T], SeqOps[T, UnrolledBuffer, UnrolledBuffer[T]],
      StrictOptimizedSeqOps[T, UnrolledBuffer, UnrolledBuffer[T]], Builder[T, UnrolledBuffer[T]],
      IterableFactoryDefaults[T, UnrolledBuffer], Serializable:
  private val elements: ArrayDeque[T] = ArrayDeque.empty[T]

  override def iterableFactory: SeqFactory[UnrolledBuffer] = UnrolledBuffer.untagged
  override protected def className: String = "UnrolledBuffer"
  def length: Int = elements.length
  override def knownSize: Int = elements.length
  def iterator: Iterator[T] = elements.iterator
  def result(): this.type = this

  def apply(idx: Int): T = elements(idx)
  def update(idx: Int, newelem: T): Unit = elements.update(idx, newelem)
  def insert(idx: Int, elem: T): Unit = elements.insert(idx, elem)
  def insertAll(idx: Int, elems: IterableOnce[T]): Unit = elements.insertAll(idx, elems)
  def remove(idx: Int): T = elements.remove(idx)
  def remove(idx: Int, count: Int): Unit = elements.remove(idx, count)
  def clear(): Unit = elements.clear()
  def patchInPlace(from: Int, patch: IterableOnce[T], replaced: Int): this.type = splice(from, patch, replaced)

  def classTagCompanion: UnrolledBuffer.type = UnrolledBuffer

  def mapInPlace(f: T => T): this.type =
    elements.mapInPlace(f)
    this

  def addOne(elem: T): this.type =
    elements.addOne(elem)
    this

  def prepend(elem: T): this.type =
    elements.prepend(elem)
    this

  /** Moves all elements of `that` to the end of this buffer. */
  def concat(that: UnrolledBuffer[T]): this.type =
    addAll(that)
    that.clear()
    this

object UnrolledBuffer extends StrictOptimizedClassTagSeqFactory[UnrolledBuffer]:
  def empty[A](implicit tag: ClassTag[A]): UnrolledBuffer[A] = new UnrolledBuffer[A]()(tag)
  def from[A](source: IterableOnce[A])(implicit tag: ClassTag[A]): UnrolledBuffer[A] = empty[A](tag).addAll(source)
  def newBuilder[A](implicit tag: ClassTag[A]): UnrolledBuffer[A] = empty[A](tag)

  object untagged extends StrictOptimizedSeqFactory[UnrolledBuffer]:
    def empty[A]: UnrolledBuffer[A] = new UnrolledBuffer[A]()(ClassTag.Any.asInstanceOf[ClassTag[A]])
    def from[A](source: IterableOnce[A]): UnrolledBuffer[A] = empty[A].addAll(source)
    def newBuilder[A]: Builder[A, UnrolledBuffer[A]] = empty[A]
