// The stable sort behind `sorted`, `sortBy`, `sortWith` and their in-place forms. Short stretches are sorted by
// insertion, and halves that are already in order are not merged, so sorted input takes linear time.
package scala.collection

import riser.runtime.Unboxed

private[scala] object MergeSort:
  /** The longest stretch that is sorted by insertion. */
  private final val ShortStretch = 12

  def sort[T](array: Array[T], from: Int, until: Int, ord: Ordering[T]): Unit =
    if until - from <= ShortStretch then insertionSort[T](array, from, until, ord)
    else if isNaturalOrder[T](array, ord) then java.util.Arrays.sort[T](array, from, until)
    else sortHalves[T](array, from, until, Unboxed.array[T]((until - from) / 2), ord)

  /** Equal integers cannot be told apart, so in their own order they can go to a quicker sort that is not stable. */
  private def isNaturalOrder[T](array: Array[T], ord: AnyRef): Boolean = (array: AnyRef) match
    case _: Array[Int] => ord eq Ordering.Int
    case _: Array[Long] => ord eq Ordering.Long
    case _: Array[Char] => ord eq Ordering.Char
    case _ => false

  private def insertionSort[T](array: Array[T], from: Int, until: Int, ord: Ordering[T]): Unit =
    var i = from + 1
    while i < until do
      val x = array(i)
      var j = i
      while j > from && ord.compare(x, array(j - 1)) < 0 do
        array(j) = array(j - 1)
        j -= 1
      array(j) = x
      i += 1

  private def sortHalves[T](array: Array[T], from: Int, until: Int, spare: Array[T], ord: Ordering[T]): Unit =
    if until - from <= ShortStretch then insertionSort[T](array, from, until, ord)
    else
      val middle = from + (until - from) / 2
      sortHalves[T](array, from, middle, spare, ord)
      sortHalves[T](array, middle, until, spare, ord)
      if ord.compare(array(middle), array(middle - 1)) < 0 then merge[T](array, from, middle, until, spare, ord)

  /** Moves the left half aside and merges into its place. Ties go to the left, which makes the sort stable. */
  private def merge[T](array: Array[T], from: Int, middle: Int, until: Int, spare: Array[T], ord: Ordering[T]): Unit =
    val leftCount = middle - from
    Unboxed.copy[T, T](array, from, spare, 0, leftCount)
    var left = 0
    var right = middle
    var out = from
    while left < leftCount && right < until do
      val a = spare(left)
      val b = array(right)
      if ord.compare(b, a) < 0 then
        array(out) = b
        right += 1
      else
        array(out) = a
        left += 1
      out += 1
    Unboxed.copy[T, T](spare, left, array, out, leftCount - left)
