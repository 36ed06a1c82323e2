// The operations of sequences that keep state as they go: multiset difference, slice search, permutations
// and combinations.
package scala.collection

import riser.runtime.Unboxed

/** Counts how often each element occurs. As a predicate it uses up one occurrence, if any is left. */
private[collection] final class Tally[A](elements: Seq[A]) extends (A => Boolean):
  private val counts: mutable.HashMap[A, Int] = mutable.HashMap.empty[A, Int]
  elements.foreach[Unit]((x: A) => counts.update(x, counts.getOrElse[Int](x, 0) + 1))

  def apply(x: A): Boolean =
    val left = counts.getOrElse[Int](x, 0)
    if left > 0 then counts.update(x, left - 1)
    left > 0

/** Replaces the element at `index`, and fails at the end if there was none. */
private[collection] final class UpdateIterator[A](source: Iterator[A], index: Int, elem: A) extends AbstractIterator[A]:
  private var position: Int = 0

  override def knownSize: Int = source.knownSize
  def hasNext: Boolean = source.hasNext || (position <= index && (throw Sizes.noSuchIndex(index)))

  def next(): A =
    val x = source.next()
    position += 1
    if position - 1 == index then elem else x

/** Finds where a non-empty pattern occurs, reading the text once (Knuth, Morris and Pratt). */
private[collection] final class SliceSearch[A, B](text: Iterator[A], slice: Seq[B]):
  private val pattern: Array[B] = Storage.of[B](slice)

  /** For each length matched, the length of the longest shorter match that ends at the same place. */
  private val fallback: Array[Int] = new Array[Int](pattern.length + 1)
  private var matched: Int = 0
  private var consumed: Int = 0

  tabulateFallbacks()

  private def tabulateFallbacks(): Unit =
    var i = 1
    while i < pattern.length do
      fallback(i + 1) = extend[B](fallback(i), pattern(i))
      i += 1

  /** The length matched after `x`, if it was `before` until then. */
  private def extend[X](before: Int, x: X): Int =
    var length = before
    while length > 0 && (length == pattern.length || pattern(length) != x) do length = fallback(length)
    if pattern(length) == x then length + 1 else 0

  /** The index at which the next occurrence starts, or -1. */
  def nextMatch(): Int =
    while text.hasNext do
      matched = extend[A](matched, text.next())
      consumed += 1
      if matched == pattern.length then return consumed - matched
    -1

/** Elements with equal ones side by side, in the order of their first appearance, which `ranks` numbers. */
private[collection] final class Ranked[A](source: IterableOnce[A]):
  private val pairs: mutable.ArrayBuffer[(A, Int)] =
    val numbers = mutable.HashMap.empty[A, Int]
    val numbered = source.iterator.map[(A, Int)]((x: A) => (x, numbers.getOrElseUpdate(x, numbers.size)))
    mutable.ArrayBuffer.from[(A, Int)](numbered).sortInPlaceBy[Int]((pair: (A, Int)) => pair._2)(Ordering.Int)

  val elements: Array[A] = Storage.of[A](pairs.map[A]((pair: (A, Int)) => pair._1))
  val ranks: Array[Int] = Storage.of[Int](pairs.map[Int]((pair: (A, Int)) => pair._2))

/** The distinct permutations, in lexicographic order of their ranks. */
private[collection] final class Permutations[A](ranked: Ranked[A]) extends AbstractIterator[Seq[A]]:
  private var more: Boolean = true

  def hasNext: Boolean = more

  def next(): Seq[A] =
    if !more then throw Iterator.exhausted
    val current = Storage.slice[A](ranked.elements, 0, ranked.elements.length)
    more = advance(ranked.elements, ranked.ranks)
    immutable.ArraySeq.unsafeWrapArray[A](current)

  /** Raises the element before the falling end by as little as possible, and turns that end around. */
  private def advance(elements: Array[A], ranks: Array[Int]): Boolean =
    var falling = ranks.length - 1
    while falling > 0 && ranks(falling - 1) >= ranks(falling) do falling -= 1
    if falling > 0 then
      var higher = ranks.length - 1
      while ranks(higher) <= ranks(falling - 1) do higher -= 1
      Storage.swap[Int](ranks, falling - 1, higher)
      Storage.swap[A](elements, falling - 1, higher)
      Storage.reverse[Int](ranks, falling, ranks.length)
      Storage.reverse[A](elements, falling, ranks.length)
    falling > 0

/** The distinct choices of `n` elements, in lexicographic order of their ranks. */
private[collection] final class Combinations[A](ranked: Ranked[A], n: Int) extends AbstractIterator[Seq[A]]:
  private var more: Boolean = n >= 0 && n <= ranked.ranks.length
  private val chosen: Array[Int] = new Array[Int](if more then n else 0)

  chooseRun(0, 0)

  /** Chooses neighbouring elements, from the one at `first`, for `place` and all places after it. */
  private def chooseRun(place: Int, first: Int): Unit =
    var i = place
    while i < chosen.length do
      chosen(i) = first + i - place
      i += 1

  def hasNext: Boolean = more

  def next(): Seq[A] =
    if !more then throw Iterator.exhausted
    val current = Unboxed.array[A](n)
    var i = 0
    while i < n do
      current(i) = ranked.elements(chosen(i))
      i += 1
    more = advance(ranked.ranks)
    immutable.ArraySeq.unsafeWrapArray[A](current)

  /** Moves the last place that can go on to a higher rank and still leave enough elements for those after it. */
  private def advance(ranks: Array[Int]): Boolean =
    var place = n - 1
    while place >= 0 do
      var higher = chosen(place) + 1
      while higher < ranks.length && ranks(higher) == ranks(chosen(place)) do higher += 1
      if higher + n - place <= ranks.length then
        chooseRun(place, higher)
        return true
      place -= 1
    false
