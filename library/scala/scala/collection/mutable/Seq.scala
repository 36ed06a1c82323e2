// The kinds of sequence whose elements can be replaced. The default for both is an ArrayBuffer.
package scala.collection
package mutable

trait Seq[A] extends Iterable[A], collection.Seq[A], SeqOps[A, Seq, Seq[A]], IterableFactoryDefaults[A, Seq]:
  override def iterableFactory: SeqFactory[Seq] = Seq

object Seq extends SeqFactory.Delegate[Seq](ArrayBuffer)

abstract class AbstractSeq[A] extends collection.AbstractSeq[A], Seq[A]

trait SeqOps[A, +CC[_], +C <: AnyRef] extends collection.SeqOps[A, CC, C], Cloneable[C]:
  def update(idx: Int, elem: A): Unit
  override def clone(): C = newSpecificBuilder.addAll(this).result()

  final def transform(f: A => A): this.type =
    val end = length
    var i = 0
    while i < end do
      update(i, f(apply(i)))
      i += 1
    this

trait IndexedSeq[T]
    extends Seq[T], collection.IndexedSeq[T], IndexedSeqOps[T, IndexedSeq, IndexedSeq[T]],
      IterableFactoryDefaults[T, IndexedSeq]:
  override def iterableFactory: SeqFactory[IndexedSeq] = IndexedSeq

object IndexedSeq extends SeqFactory.Delegate[IndexedSeq](ArrayBuffer)

trait IndexedSeqOps[A, +CC[_], +C <: AnyRef] extends collection.IndexedSeqOps[A, CC, C], SeqOps[A, CC, C]:
  def mapInPlace(f: A => A): this.type = transform(f)
  def sortInPlaceWith(lt: (A, A) => Boolean): this.type = sortInPlace[A]()(Ordering.fromLessThan[A](lt))
  def sortInPlaceBy[B](f: A => B)(implicit ord: Ordering[B]): this.type = sortInPlace[A]()(ord.on[A](f))

  def sortInPlace[B >: A]()(implicit ord: Ordering[B]): this.type =
    val elements = Storage.of[A](this)
    MergeSort.sort[A](elements, 0, elements.length, ord.asInstanceOf[Ordering[A]])
    var i = 0
    while i < elements.length do
      update(i, elements(i))
      i += 1
    this

/** Lets an iterator notice that its collection has changed under it. */
private[collection] object MutationTracker:
  def checkIteration(expected: Int, actual: Int): Unit =
    if expected != actual then throw new java.util.ConcurrentModificationException("mutation occurred during iteration")

type WrappedArray[X] = ArraySeq[X]
type ArrayStack[X] = Stack[X]
type LinearSeq[X] = Seq[X] & collection.LinearSeq[X]
type Traversable[X] = Iterable[X]
type GrowingBuilder[Elem, To <: Growable[Elem]] = GrowableBuilder[Elem, To]

def WrappedArray: ArraySeq.type = ArraySeq
def ArrayStack: Stack.type = Stack
def Traversable: Iterable.type = Iterable
