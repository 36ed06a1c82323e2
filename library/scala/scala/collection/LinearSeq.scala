// Sequences with a quick `head` and `tail`. A subclass defines those two and `isEmpty`, and the rest follows links.
package scala.collection

trait LinearSeq[+A] extends Seq[A], LinearSeqOps[A, LinearSeq, LinearSeq[A]], IterableFactoryDefaults[A, LinearSeq]:
  override def iterableFactory: SeqFactory[LinearSeq] = LinearSeq
  override protected def stringPrefix: String = "LinearSeq"

object LinearSeq extends SeqFactory.Delegate[LinearSeq](immutable.LinearSeq)

trait LinearSeqOps[+A, +CC[X] <: LinearSeq[X], +C <: LinearSeq[A] & LinearSeqOps[A, CC, C]]
    extends Any, SeqOps[A, CC, C]:
  def iterator: Iterator[A] = new LinearSeqIterator[A](coll)
  override def headOption: Option[A] = if isEmpty then None else new Some[A](head)

  override def lengthCompare(len: Int): Int = Integer.signum(super.lengthCompare(len))

  def length: Int =
    var rest: LinearSeq[A] = coll
    var total = 0
    while !rest.isEmpty do
      total += 1
      rest = rest.tail
    total

  /** What is left after taking `n` tails, or as many as there are. */
  private[collection] final def nthTail(n: Int): C =
    var rest: C = coll
    var toSkip = n
    while toSkip > 0 && !rest.isEmpty do
      rest = (rest: LinearSeqOps[A, CC, C]).tail
      toSkip -= 1
    rest

  def apply(n: Int): A =
    val rest: LinearSeq[A] = nthTail(n)
    if n < 0 || rest.isEmpty then throw Sizes.noSuchIndex(n)
    rest.head

  override def last: A =
    if isEmpty then throw new NoSuchElementException("LinearSeq.last")
    super.last

  override def lastIndexWhere(p: A => Boolean, end: Int): Int =
    val it = iterator
    var latest = -1
    var i = 0
    while i <= end && it.hasNext do
      if p(it.next()) then latest = i
      i += 1
    latest

  override def findLast(p: A => Boolean): Option[A] =
    foldLeft[Option[A]](None)((latest: Option[A], x: A) => if p(x) then new Some[A](x) else latest)

  override def tails: Iterator[C] =
    val nonEmptyTails =
      Iterator.iterate[C](coll)((xs: C) => (xs: LinearSeqOps[A, CC, C]).tail).takeWhile((xs: C) => !xs.isEmpty)
    val builder = newSpecificBuilder
    nonEmptyTails.concat[C](Iterator.single[C](builder.result()))

trait StrictOptimizedLinearSeqOps[
    +A,
    +CC[X] <: LinearSeq[X],
    +C <: LinearSeq[A] & StrictOptimizedLinearSeqOps[A, CC, C]
] extends Any, LinearSeqOps[A, CC, C], StrictOptimizedSeqOps[A, CC, C]

/** Takes a tail only when the element after it is wanted, since that may compute something. */
private[collection] final class LinearSeqIterator[A](private var current: LinearSeq[A]) extends AbstractIterator[A]:
  private var headGiven: Boolean = false

  def hasNext: Boolean =
    if headGiven then
      current = current.tail
      headGiven = false
    !current.isEmpty

  def next(): A =
    if !hasNext then throw Iterator.exhausted
    headGiven = true
    current.head
