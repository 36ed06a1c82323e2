// The stages that give a part of another iterator's elements, or share them out between two readers.
package scala.collection

import riser.runtime.Unboxed

/** Skips elements when first asked for one, then gives at most `limit`, or all if that is negative. */
private[collection] final class SliceIterator[A](source: Iterator[A], start: Int, limit: Int)
    extends AbstractIterator[A]:
  private var toSkip: Int = start
  private var remaining: Int = limit

  def hasNext: Boolean =
    if toSkip > 0 && remaining != 0 then skip()
    remaining != 0 && source.hasNext

  def next(): A =
    if remaining == 0 then throw Iterator.exhausted
    if toSkip > 0 then skip()
    if remaining > 0 then remaining -= 1
    source.next()

  private def skip(): Unit =
    while toSkip > 0 && source.hasNext do
      source.next()
      toSkip -= 1
    toSkip = 0

  override def knownSize: Int =
    val known = source.knownSize
    if known < 0 then -1
    else Sizes.clamp(known - toSkip, if remaining < 0 then Int.MaxValue else remaining)

  // Narrowing in place keeps a loop of `it = it.drop(1)` from stacking up stages.
  override protected def sliceIterator(from: Int, until: Int): Iterator[A] =
    if toSkip + from < 0 then super.sliceIterator(from, until)
    else
      val end = if until < 0 then remaining else if remaining < 0 then until else Math.min(until, remaining)
      toSkip += from
      remaining = if end < 0 then -1 else Math.max(end - from, 0)
      this

/** The last `n` elements. Without a known size it has to read to the end, keeping the latest. */
private[collection] final class TakeRightIterator[A](source: Iterator[A], n: Int) extends AbstractIterator[A]:
  private var latest: Iterator[A] =
    if n <= 0 then Iterator.empty[A] else if source.knownSize >= 0 then source.drop(source.knownSize - n) else null

  private def elements: Iterator[A] =
    if latest eq null then
      val window = new mutable.ArrayDeque[A]()
      while source.hasNext do
        if window.length == n then window.removeHead()
        window.addOne(source.next())
      latest = window.iterator
    latest

  def hasNext: Boolean = elements.hasNext
  def next(): A = elements.next()
  override def knownSize: Int = if latest eq null then -1 else latest.knownSize

/** All but the last `n` elements. Without a known size it stays `n` elements ahead of its reader. */
private[collection] final class DropRightIterator[A](source: Iterator[A], n: Int) extends AbstractIterator[A]:
  private val lag: Int = Math.max(n, 0)
  private var remaining: Int = if source.knownSize < 0 then -1 else Math.max(source.knownSize - lag, 0)
  private val window: mutable.ArrayDeque[A] = if remaining < 0 then new mutable.ArrayDeque[A]() else null

  override def knownSize: Int = remaining

  def hasNext: Boolean =
    if window eq null then remaining > 0
    else
      while window.length < lag && source.hasNext do window.addOne(source.next())
      source.hasNext

  def next(): A =
    if !hasNext then throw Iterator.exhausted
    if window eq null then
      remaining -= 1
      source.next()
    else window.addOne(source.next()).removeHead()

/** The front half of `span`. If the back half is read first, what is left of the front waits in a queue. */
private[collection] final class SpanIterator[A](source: Iterator[A], p: A => Boolean) extends AbstractIterator[A]:
  private val waiting: mutable.ArrayDeque[A] = new mutable.ArrayDeque[A]()

  /** The back half, once the front has ended. */
  private var rest: Iterator[A] = null

  private def advance(): Unit =
    if !source.hasNext then rest = source
    else
      val x = source.next()
      if p(x) then waiting.addOne(x) else rest = Iterator.single[A](x).concat[A](source)

  def hasNext: Boolean =
    if waiting.isEmpty && (rest eq null) then advance()
    !waiting.isEmpty

  def next(): A = if hasNext then waiting.removeHead() else throw Iterator.exhausted

  def remainder(): Iterator[A] =
    while rest eq null do advance()
    rest

/** One half of `duplicate`. Whichever twin is ahead leaves what it has read in the other's queue. */
private[collection] final class TwinIterator[A](
    source: Iterator[A],
    mine: mutable.ArrayDeque[A],
    theirs: mutable.ArrayDeque[A]
) extends AbstractIterator[A]:
  def hasNext: Boolean = !mine.isEmpty || source.hasNext
  override def knownSize: Int = Sizes.sum(source.knownSize, mine.length)

  def next(): A =
    if !mine.isEmpty then mine.removeHead()
    else
      val x = source.next()
      theirs.addOne(x)
      x

/** Windows of `width` elements, each starting `step` after the one before. A window needs one new element. */
final class GroupedIterator[A] private[collection] (source: Iterator[A], width: Int, step: Int)
    extends AbstractIterator[immutable.Seq[A]]:
  Sizes.requireWindow(width, step)

  private var window: Array[A] = null
  private var holding: Boolean = false
  private var partial: Boolean = true
  private var padding: () => A = null

  /** Fills a short last window up with `x`. */
  def withPadding(x: => A): this.type =
    padding = () => x
    partial = true
    this

  /** Says whether a short last window is given or left out. */
  def withPartial(x: Boolean): this.type =
    partial = x
    padding = null
    this

  def hasNext: Boolean =
    if !holding then holding = advance()
    holding

  def next(): immutable.Seq[A] =
    if !hasNext then throw Iterator.exhausted
    holding = false
    new immutable.ArraySeq.ofRef[A](window)

  private def advance(): Boolean =
    var gap = if window eq null then 0 else step - width
    while gap > 0 && source.hasNext do
      source.next()
      gap -= 1
    if !source.hasNext then return false
    var filled = if window eq null then 0 else Math.max(window.length - step, 0)
    var slots = Unboxed.array[A](Math.min(width, filled + GroupedIterator.FirstGuess))
    if filled > 0 then Unboxed.copy[A, A](window, step, slots, 0, filled)
    while filled < width && (source.hasNext || (padding ne null)) do
      if filled == slots.length then slots = Storage.resized[A](slots, Math.min(width, Sizes.grown(filled, filled + 1)))
      slots(filled) = if source.hasNext then source.next() else padding()
      filled += 1
    window = if filled == slots.length then slots else Storage.resized[A](slots, filled)
    partial || filled == width

private object GroupedIterator:
  /** Room for new elements in a window at first, since its width may be far more than there are. */
  final val FirstGuess = 64
