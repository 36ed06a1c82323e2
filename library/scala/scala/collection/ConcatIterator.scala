// One iterator after another.
package scala.collection

/** Two iterators that are both at hand, so that their sizes may be known. */
private[collection] final class JoinedIterator[A](first: Iterator[A], second: Iterator[A]) extends AbstractIterator[A]:
  def hasNext: Boolean = first.hasNext || second.hasNext
  def next(): A = if first.hasNext then first.next() else second.next()
  override def knownSize: Int = Sizes.sum(first.knownSize, second.knownSize)

/** Any number of iterators, each made only when its turn comes. Joining splices the queues of parts and never
  * nests, so chains built by a loop or by recursion need no stack to walk.
  */
private[collection] final class ConcatIterator[A](first: Iterator[A]) extends AbstractIterator[A]:
  private var current: Iterator[A] = first
  private var pending: ConcatPart = null
  private var lastPending: ConcatPart = null
  private var ready: Boolean = false

  def hasNext: Boolean =
    if !ready then
      while !current.hasNext do
        if pending eq null then return false
        val part = pending
        pending = part.next
        start(part.make().iterator.asInstanceOf[Iterator[A]])
      ready = true
    true

  def next(): A =
    if !ready && !hasNext then throw Iterator.exhausted
    ready = false
    current.next()

  private def start(it: Iterator[A]): Unit = it match
    case chain: ConcatIterator[A] =>
      if chain.pending ne null then
        chain.lastPending.next = pending
        if pending eq null then lastPending = chain.lastPending
        pending = chain.pending
      current = chain.current
    case _ => current = it

  // The elements may widen here, so the parts move to an iterator of the wider type.
  override def concat[B >: A](xs: => IterableOnce[B]): Iterator[B] =
    val longer = new ConcatIterator[B](current)
    val part = new ConcatPart(() => xs)
    if pending eq null then longer.pending = part
    else
      longer.pending = pending
      lastPending.next = part
    longer.lastPending = part
    longer

private final class ConcatPart(val make: () => IterableOnce[Any]):
  var next: ConcatPart = null
