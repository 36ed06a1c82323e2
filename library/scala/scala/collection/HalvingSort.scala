// The stable sort of arrays of primitives, for which the JVM does not use `MergeSort`. It sorts the two halves and
// merges them, so unlike that it never finds fault with an ordering that is not consistent.
package scala.collection

import riser.runtime.Unboxed

private[scala] final class HalvingSort[T] private (array: Array[T], spare: Array[T], ord: Ordering[T]):
  private def sort(from: Int, until: Int): Unit =
    if until - from < HalvingSort.ShortestHalved then insertEach(from, until)
    else
      val middle = (from + until) >>> 1
      sort(from, middle)
      sort(middle, until)
      if ord.compare(array(middle - 1), array(middle)) > 0 then merge(from, middle, until)

  private def merge(from: Int, middle: Int, until: Int): Unit =
    val target = array
    val left = spare
    val count = middle - from
    Unboxed.copy[T, T](target, from, left, 0, count)
    var i = 0
    var j = middle
    var out = from
    while i < count && j < until do
      val x = left(i)
      val y = target(j)
      if ord.compare(y, x) < 0 then
        target(out) = y
        j += 1
      else
        target(out) = x
        i += 1
      out += 1
    Unboxed.copy[T, T](left, i, target, out, count - i)

  private def insertEach(from: Int, until: Int): Unit =
    val target = array
    if until - from >= 2 && ord.compare(target(from), target(from + 1)) > 0 then Storage.swap[T](target, from, from + 1)
    var end = from + 2
    while end < until do
      val x = target(end)
      if ord.compare(x, target(end - 1)) < 0 then MergeSort.insert[T](target, x, placeOf(x, from, end - 1), end)
      end += 1

  /** Where `x` belongs, if that is not after `last`. The element at `first` is asked about only at the end. */
  private def placeOf(x: T, first: Int, last: Int): Int =
    var low = first
    var high = last
    while high - low > 1 do
      val middle = (low + high) >>> 1
      if ord.compare(x, array(middle)) < 0 then high = middle else low = middle
    if ord.compare(x, array(low)) < 0 then low else low + 1

private[scala] object HalvingSort:
  private final val ShortestHalved = 32

  def sort[T](array: Array[T], from: Int, until: Int, ord: Ordering[T]): Unit =
    val isShort = until - from < ShortestHalved
    if !isShort && MergeSort.isNaturalOrder[T](array, ord) then java.util.Arrays.sort[T](array, from, until)
    else
      val spare = if isShort then null else Unboxed.array[T]((until - from) / 2)
      new HalvingSort[T](array, spare, ord).sort(from, until)
