// Iterators that can show their next element without giving it up.
package scala.collection

import riser.runtime.Unboxed

trait BufferedIterator[+A] extends Iterator[A]:
  def head: A
  def headOption: Option[A] = if hasNext then new Some[A](head) else None
  override def buffered: this.type = this

private[collection] final class PeekingIterator[A](source: Iterator[A])
    extends AbstractIterator[A], BufferedIterator[A]:
  private var peeked: A = Unboxed.zero[A]
  private var holding: Boolean = false

  def hasNext: Boolean = holding || source.hasNext
  override def knownSize: Int = Sizes.sum(source.knownSize, if holding then 1 else 0)

  def head: A =
    if !holding then
      peeked = source.next()
      holding = true
    peeked

  def next(): A =
    val x = head
    holding = false
    x
