// Iterators over things with an index. They skip elements without visiting them.
package scala.collection

private[scala] final class ArrayIterator[A](array: Array[A], start: Int, stop: Int) extends AbstractIterator[A]:
  private var index: Int = start
  private var end: Int = stop

  def hasNext: Boolean = index < end
  override def knownSize: Int = end - index

  def next(): A =
    val i = index
    if i >= end then throw Iterator.exhausted
    index = i + 1
    array(i)

  override protected def sliceIterator(from: Int, until: Int): Iterator[A] =
    if until >= 0 && until < end - index then end = index + until
    index += Math.min(from, end - index)
    this

/** Gives `total` elements of a sequence from index `start`, forwards if `step` is 1 and backwards if it is -1. */
private[collection] class IndexedIterator[A](elements: SeqOps[A, AnyConstr, Any], start: Int, total: Int, step: Int)
    extends AbstractIterator[A]:
  private var index: Int = start
  private var remaining: Int = total

  def hasNext: Boolean = remaining > 0
  override def knownSize: Int = remaining

  def next(): A =
    if remaining <= 0 then throw Iterator.exhausted
    val x = elements.apply(index)
    index += step
    remaining -= 1
    x

  override protected def sliceIterator(from: Int, until: Int): Iterator[A] =
    if until >= 0 && until < remaining then remaining = until
    val skipped = Math.min(from, remaining)
    index += skipped * step
    remaining -= skipped
    this
