// The kinds of sequence that never change. A plain Seq is a List by default, and an indexed one a Vector.
package scala.collection
package immutable

trait Seq[+A] extends Iterable[A], collection.Seq[A], SeqOps[A, Seq, Seq[A]], IterableFactoryDefaults[A, Seq]:
  final override def toSeq: this.type = this
  override def iterableFactory: SeqFactory[Seq] = Seq

object Seq extends SeqFactory.Delegate[Seq](List):
  override def from[E](it: IterableOnce[E]): Seq[E] = it match
    case xs: Seq[E] => xs
    case _ => List.from[E](it)

trait SeqOps[+A, +CC[_], +C] extends Any, collection.SeqOps[A, CC, C]

abstract class AbstractSeq[+A] extends collection.AbstractSeq[A], Seq[A]

trait IndexedSeq[+A]
    extends Seq[A], collection.IndexedSeq[A], IndexedSeqOps[A, IndexedSeq, IndexedSeq[A]],
      IterableFactoryDefaults[A, IndexedSeq]:
  final override def toIndexedSeq: IndexedSeq[A] = this
  override def iterableFactory: SeqFactory[IndexedSeq] = IndexedSeq

object IndexedSeq extends SeqFactory.Delegate[IndexedSeq](Vector):
  override def from[E](it: IterableOnce[E]): IndexedSeq[E] = it match
    case xs: IndexedSeq[E] => xs
    case _ => Vector.from[E](it)

trait IndexedSeqOps[+A, +CC[_], +C] extends SeqOps[A, CC, C], collection.IndexedSeqOps[A, CC, C]

trait LinearSeq[+A]
    extends Seq[A], collection.LinearSeq[A], LinearSeqOps[A, LinearSeq, LinearSeq[A]],
      IterableFactoryDefaults[A, LinearSeq]:
  override def iterableFactory: SeqFactory[LinearSeq] = LinearSeq

object LinearSeq extends SeqFactory.Delegate[LinearSeq](List):
  override def from[E](it: IterableOnce[E]): LinearSeq[E] = it match
    case xs: LinearSeq[E] => xs
    case _ => List.from[E](it)

trait LinearSeqOps[+A, +CC[X] <: LinearSeq[X], +C <: LinearSeq[A] & LinearSeqOps[A, CC, C]]
    extends Any, SeqOps[A, CC, C], collection.LinearSeqOps[A, CC, C]

trait StrictOptimizedSeqOps[+A, +CC[_], +C] extends Any, SeqOps[A, CC, C], collection.StrictOptimizedSeqOps[A, CC, C]:
  override def updated[B >: A](index: Int, elem: B): CC[B] =
    if index < 0 && knownSize < 0 then
      throw new IndexOutOfBoundsException("" + index + " is out of bounds (min 0, max unknown)")
    val elements = Storage.of[B](this)
    if index < 0 || index >= elements.length then throw Sizes.outOfBounds(index, elements.length)
    elements(index) = elem
    iterableFactory.from[B](new ArrayIterator[B](elements, 0, elements.length))

type Traversable[+X] = Iterable[X]
def Traversable: Iterable.type = Iterable
type StringOps = collection.StringOps
type StringView = collection.StringView
