// Sequences that grow and shrink in place. `insertAll` and `remove` are enough to define most of the rest.
package scala.collection
package mutable

trait Buffer[A]
    extends Seq[A], Growable[A], Shrinkable[A], SeqOps[A, Buffer, Buffer[A]], IterableFactoryDefaults[A, Buffer]:
  override def iterableFactory: SeqFactory[Buffer] = Buffer
  override def knownSize: Int = super[Seq].knownSize
  override protected def stringPrefix: String = "Buffer"

  def prepend(elem: A): this.type
  def insert(idx: Int, elem: A): Unit
  def insertAll(idx: Int, elems: IterableOnce[A]): Unit
  def remove(idx: Int): A
  def remove(idx: Int, count: Int): Unit
  def patchInPlace(from: Int, patch: IterableOnce[A], replaced: Int): this.type

  final def append(elem: A): this.type = addOne(elem)
  final def append(elems: A*): this.type = addAll(elems)
  final def appendAll(elems: IterableOnce[A]): this.type = addAll(elems)
  final def +=:(elem: A): this.type = prepend(elem)
  final def prepend(elems: A*): this.type = prependAll(elems)
  final def ++=:(elems: IterableOnce[A]): this.type = prependAll(elems)

  def prependAll(elems: IterableOnce[A]): this.type =
    insertAll(0, elems)
    this

  def subtractOne(x: A): this.type =
    val index = indexOf[A](x, 0)
    if index >= 0 then remove(index)
    this

  def trimStart(n: Int): Unit = dropInPlace(n)
  def trimEnd(n: Int): Unit = dropRightInPlace(n)
  def dropInPlace(n: Int): this.type = sliceInPlace(n, length)
  def dropRightInPlace(n: Int): this.type = sliceInPlace(0, length - Math.max(n, 0))
  def takeInPlace(n: Int): this.type = sliceInPlace(0, n)
  def takeRightInPlace(n: Int): this.type = sliceInPlace(length - Math.max(n, 0), length)
  def dropWhileInPlace(p: A => Boolean): this.type = dropInPlace(segmentLength(p, 0))
  def takeWhileInPlace(p: A => Boolean): this.type = takeInPlace(segmentLength(p, 0))

  def sliceInPlace(start: Int, end: Int): this.type =
    val kept = Sizes.clamp(end, length)
    remove(kept, length - kept)
    remove(0, Sizes.clamp(start, kept))
    this

  def padToInPlace(len: Int, elem: A): this.type =
    while length < len do addOne(elem)
    this

  /** `patchInPlace` for a buffer that is quick to insert into and remove from in bulk. */
  private[mutable] final def splice(from: Int, patch: IterableOnce[A], replaced: Int): this.type =
    val inserted = ArrayBuffer.from[A](patch)
    val start = Sizes.clamp(from, length)
    remove(start, Sizes.clamp(replaced, length - start))
    insertAll(start, inserted)
    this

object Buffer extends SeqFactory.Delegate[Buffer](ArrayBuffer):
  private[mutable] def negativeCount(count: Int): IllegalArgumentException =
    new IllegalArgumentException("removing negative number of elements: " + count)

abstract class AbstractBuffer[A] extends AbstractSeq[A], Buffer[A]

trait IndexedBuffer[A]
    extends IndexedSeq[A], IndexedSeqOps[A, IndexedBuffer, IndexedBuffer[A]], Buffer[A],
      IterableFactoryDefaults[A, IndexedBuffer]:
  override def iterableFactory: SeqFactory[IndexedBuffer] = IndexedBuffer
  override def knownSize: Int = length

  def patchInPlace(from: Int, patch: IterableOnce[A], replaced: Int): this.type = splice(from, patch, replaced)
  def flatMapInPlace(f: A => IterableOnce[A]): this.type = splice(0, iterator.flatMap[A](f), length)

  def filterInPlace(p: A => Boolean): this.type =
    var kept = 0
    var i = 0
    while i < length do
      val x = apply(i)
      if p(x) then
        if kept != i then update(kept, x)
        kept += 1
      i += 1
    takeInPlace(kept)

object IndexedBuffer extends SeqFactory.Delegate[IndexedBuffer](ArrayBuffer)
