// The stages that transform elements one by one as they pass. A stage that must look ahead to answer `hasNext`
// holds that one element until `next` asks for it.
package scala.collection

import riser.runtime.Unboxed

private[collection] final class MapIterator[A, B](source: Iterator[A], f: A => B) extends AbstractIterator[B]:
  def hasNext: Boolean = source.hasNext
  def next(): B = f(source.next())
  override def knownSize: Int = source.knownSize

private[collection] final class FilterIterator[A](source: Iterator[A], p: A => Boolean, keep: Boolean)
    extends AbstractIterator[A]:
  private var found: A = Unboxed.zero[A]
  private var holding: Boolean = false

  def hasNext: Boolean =
    while !holding && source.hasNext do
      found = source.next()
      holding = p(found) == keep
    holding

  def next(): A =
    if !holding && !hasNext then throw Iterator.exhausted
    holding = false
    found

private[collection] final class CollectIterator[A, B](source: Iterator[A], pf: PartialFunction[A, B])
    extends AbstractIterator[B]:
  private val attempt: Attempt[A, B] = new Attempt[A, B](pf)
  private var found: B = Unboxed.zero[B]
  private var holding: Boolean = false

  def hasNext: Boolean =
    while !holding && source.hasNext do
      found = attempt.on(source.next())
      holding = attempt.matched
    holding

  def next(): B =
    if !holding && !hasNext then throw Iterator.exhausted
    holding = false
    found

private[collection] final class TakeWhileIterator[A](source: Iterator[A], p: A => Boolean) extends AbstractIterator[A]:
  private var found: A = Unboxed.zero[A]
  private var holding: Boolean = false
  private var stopped: Boolean = false

  def hasNext: Boolean =
    if !holding && !stopped && source.hasNext then
      found = source.next()
      holding = p(found)
      stopped = !holding
    holding

  def next(): A =
    if !holding && !hasNext then throw Iterator.exhausted
    holding = false
    found

private[collection] final class FlatMapIterator[A, B](source: Iterator[A], f: A => IterableOnce[B])
    extends AbstractIterator[B]:
  private var inner: Iterator[B] = Iterator.empty[B]

  /** Remembering the answer keeps nested stages from asking each other a quadratic number of times. */
  private var ready: Boolean = false

  def hasNext: Boolean =
    if !ready then
      while !inner.hasNext do
        if !source.hasNext then return false
        inner = f(source.next()).iterator
      ready = true
    true

  def next(): B =
    if !ready && !hasNext then throw Iterator.exhausted
    ready = false
    inner.next()

private[collection] final class ScanIterator[A, B](source: Iterator[A], z: B, op: (B, A) => B)
    extends AbstractIterator[B]:
  private var total: B = z
  private var started: Boolean = false

  def hasNext: Boolean = !started || source.hasNext
  override def knownSize: Int = Sizes.sum(source.knownSize, if started then 0 else 1)

  def next(): B =
    if started then total = op(total, source.next()) else started = true
    total

/** Holds only the latest element, so that the cells of a lazy list before it can be collected. */
private[collection] final class IterateIterator[A](private var current: A, f: A => A) extends AbstractIterator[A]:
  private var started: Boolean = false
  def hasNext: Boolean = true

  def next(): A =
    if started then current = f(current) else started = true
    current

private[collection] final class UnfoldIterator[A, S](init: S, f: S => Option[(A, S)]) extends AbstractIterator[A]:
  private var state: S = init

  /** The outcome for `state`, or null before it has been asked for. */
  private var outcome: Option[(A, S)] = null

  def hasNext: Boolean =
    if outcome eq null then outcome = f(state)
    outcome.isDefined

  def next(): A =
    if !hasNext then throw Iterator.exhausted
    val pair = outcome.get
    outcome = null
    state = pair._2
    pair._1

private[collection] final class ZipIterator[A, B](left: Iterator[A], right: Iterator[B])
    extends AbstractIterator[(A, B)]:
  def hasNext: Boolean = left.hasNext && right.hasNext
  def next(): (A, B) = (left.next(), right.next())
  override def knownSize: Int = Sizes.least(left.knownSize, right.knownSize)

private[collection] final class ZipAllIterator[A, B](left: Iterator[A], right: Iterator[B], leftPad: A, rightPad: B)
    extends AbstractIterator[(A, B)]:
  def hasNext: Boolean = left.hasNext || right.hasNext

  override def knownSize: Int =
    if left.knownSize < 0 || right.knownSize < 0 then -1 else Math.max(left.knownSize, right.knownSize)

  def next(): (A, B) =
    if !hasNext then throw Iterator.exhausted
    (if left.hasNext then left.next() else leftPad, if right.hasNext then right.next() else rightPad)

private[collection] final class PadIterator[A](source: Iterator[A], wanted: Int, filler: A) extends AbstractIterator[A]:
  private var missing: Int = Math.max(wanted, 0)

  def hasNext: Boolean = source.hasNext || missing > 0
  override def knownSize: Int = if source.knownSize < 0 then -1 else Math.max(source.knownSize, missing)

  def next(): A =
    val x = if source.hasNext then source.next() else if missing > 0 then filler else throw Iterator.exhausted
    if missing > 0 then missing -= 1
    x
