// The sorted runs that `MergeSort` has found, and their merging.
package scala.collection

import riser.runtime.Unboxed

private[collection] final class Runs[T](array: Array[T], from: Int, ord: Ordering[T]):
  /** Run `i` is from `bounds(i)` until `bounds(i + 1)`. Lengths grow as Fibonacci's numbers do towards the first. */
  private val bounds: Array[Int] = new Array[Int](Runs.MostPending)
  private var count: Int = 0
  /** How many elements in a row one side must give before a merge starts to search ahead. */
  private var patience: Int = Runs.Patience
  private var spare: Array[T] = Unboxed.array[T](0)
  bounds(0) = from

  private def length(run: Int): Int = bounds(run + 1) - bounds(run)
  private def isOutgrown(run: Int): Boolean = run >= 0 && length(run) <= length(run + 1) + length(run + 2)

  def push(end: Int): Unit =
    count += 1
    bounds(count) = end
    var settled = false
    while count > 1 && !settled do
      if isOutgrown(count - 3) || isOutgrown(count - 4) then mergeShorterPair()
      else if length(count - 2) <= length(count - 1) then mergeWithNext(count - 2)
      else settled = true

  def mergeAll(): Unit = while count > 1 do mergeShorterPair()

  private def mergeShorterPair(): Unit =
    mergeWithNext(if count > 2 && length(count - 3) < length(count - 1) then count - 3 else count - 2)

  private def mergeWithNext(run: Int): Unit =
    val middle = bounds(run + 1)
    val limit = bounds(run + 2)
    bounds(run + 1) = limit
    bounds(run + 2) = bounds(count)
    count -= 1
    // What is in place already, at either end, takes no part.
    val start = place(array(middle), true, array, bounds(run), middle, true)
    if start < middle then
      val end = place(array(middle - 1), false, array, middle, limit, false)
      if end > middle then merge(start, middle, end, middle - start <= end - middle)

  /** Where `key` belongs in a part of `run`: after its equals if it is from the right. The search takes doubling steps
    * from one end, and then halves the last step.
    */
  private def place(key: T, isRight: Boolean, run: Array[T], start: Int, end: Int, forwards: Boolean): Int =
    val least = if isRight then 0 else 1
    var low = start
    var high = end
    var offset = 0
    var passed = false
    while !passed && offset >= 0 && offset < end - start do
      val index = if forwards then start + offset else end - 1 - offset
      val isAfter = ord.compare(key, run(index)) >= least
      if isAfter then low = index + 1 else high = index
      passed = isAfter != forwards
      offset = 2 * offset + 1
    while low < high do
      val middle = (low + high) >>> 1
      if ord.compare(key, run(middle)) >= least then low = middle + 1 else high = middle
    low

  // A merge moves the shorter run to `spare`, and fills its place first: forwards for the left run, and backwards for
  // the right. The far end of the moved run is known to come last. Each side has the index of its next element, and
  // how many it has left before the merge is decided.
  private var step: Int = 0
  private var out: Int = 0
  private var moved: Int = 0
  private var movedLeft: Int = 0
  private var stayed: Int = 0
  private var stayedLeft: Int = 0

  private def isOpen: Boolean = movedLeft > 0 && stayedLeft > 0

  private def merge(start: Int, middle: Int, end: Int, forwards: Boolean): Unit =
    val size = if forwards then middle - start else end - middle
    if spare.length < size then spare = Unboxed.array[T](Math.max(size, Math.min(2 * spare.length, array.length / 2)))
    Unboxed.copy[T, T](array, if forwards then start else middle, spare, 0, size)
    step = if forwards then 1 else -1
    out = if forwards then start else end - 1
    moved = if forwards then 0 else size - 1
    movedLeft = size - 1
    stayed = if forwards then middle else middle - 1
    stayedLeft = end - start - size
    take(false, 1)
    while isOpen do
      if forwards then compareForwards() else compareBackwards()
      if isOpen then searchAhead(forwards)
    patience = Math.max(patience, 1)
    if movedLeft < 0 then throw new IllegalArgumentException("Comparison method violates its general contract!")
    take(false, stayedLeft)
    take(true, movedLeft + 1)

  private def take(isMoved: Boolean, n: Int): Unit =
    val back = if step > 0 then 0 else n - 1
    val next = if isMoved then moved else stayed
    if n > 0 then Unboxed.copy[T, T](if isMoved then spare else array, next - back, array, out - back, n)
    out += n * step
    if isMoved then
      moved += n * step
      movedLeft -= n
    else
      stayed += n * step
      stayedLeft -= n

  /** Merges an element at a time, until one side has given `patience` in a row. */
  private def compareForwards(): Unit =
    val target = array
    val source = spare
    val enough = patience
    val movedEnd = moved + movedLeft
    val stayedEnd = stayed + stayedLeft
    var i = moved
    var j = stayed
    var k = out
    var movedInRow = 0
    var stayedInRow = 0
    while i < movedEnd && j < stayedEnd && movedInRow + stayedInRow < enough do
      val left = source(i)
      val right = target(j)
      if ord.compare(right, left) < 0 then
        target(k) = right
        j += 1
        stayedInRow += 1
        movedInRow = 0
      else
        target(k) = left
        i += 1
        movedInRow += 1
        stayedInRow = 0
      k += 1
    reach(i, j, k)

  private def compareBackwards(): Unit =
    val target = array
    val source = spare
    val enough = patience
    val movedEnd = moved - movedLeft
    val stayedEnd = stayed - stayedLeft
    var i = moved
    var j = stayed
    var k = out
    var movedInRow = 0
    var stayedInRow = 0
    while i > movedEnd && j > stayedEnd && movedInRow + stayedInRow < enough do
      val right = source(i)
      val left = target(j)
      if ord.compare(right, left) < 0 then
        target(k) = left
        j -= 1
        stayedInRow += 1
        movedInRow = 0
      else
        target(k) = right
        i -= 1
        movedInRow += 1
        stayedInRow = 0
      k -= 1
    reach(i, j, k)

  private def reach(nextMoved: Int, nextStayed: Int, nextOut: Int): Unit =
    movedLeft -= (nextMoved - moved) * step
    stayedLeft -= (nextStayed - stayed) * step
    moved = nextMoved
    stayed = nextStayed
    out = nextOut

  /** Merges a stretch at a time, the left run's first, while the stretches are long. */
  private def searchAhead(forwards: Boolean): Unit =
    var pays = true
    while pays && isOpen do
      val fromLeft = takeStretch(forwards, true)
      val fromRight = if isOpen then takeStretch(!forwards, false) else 0
      if isOpen then patience -= 1
      pays = fromLeft >= Runs.Patience || fromRight >= Runs.Patience
    if isOpen then patience = Math.max(patience, 0) + 2

  /** Takes all of one side that comes before the other side's next element, and then that. */
  private def takeStretch(isMoved: Boolean, isLeft: Boolean): Int =
    val key = if isMoved then array(stayed) else spare(moved)
    val run = if isMoved then spare else array
    val next = if isMoved then moved else stayed
    val size = if isMoved then movedLeft + 1 else stayedLeft
    val n =
      if step > 0 then place(key, isLeft, run, next, next + size, true) - next
      else next + 1 - place(key, isLeft, run, next + 1 - size, next + 1, false)
    take(isMoved, n)
    if isOpen then take(!isMoved, 1)
    n

private object Runs:
  private final val Patience = 7
  private final val MostPending = 50
