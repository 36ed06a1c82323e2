// The stable sort behind `sorted`, `sortBy` and `sortWith`, except on arrays of primitives: Tim Peters' merge sort,
// with the JVM's parameters. Programs can tell which comparisons are made, when their ordering has effects or is not
// consistent, as `sortWith(_ <= _)` is not.
package scala.collection

private[scala] object MergeSort:
  /** Fewer elements than this are sorted by insertion alone. */
  private final val ShortestMerged = 32

  def sort[T](array: Array[T], from: Int, until: Int, ord: Ordering[T]): Unit =
    if until - from < ShortestMerged then extendRun[T](array, from, until, until, ord)
    else sortLong[T](array, from, until, ord)

  private def sortLong[T](array: Array[T], from: Int, until: Int, ord: Ordering[T]): Unit =
    if isNaturalOrder[T](array, ord) then java.util.Arrays.sort[T](array, from, until)
    else
      // Runs of this length number a power of two or a little less, so that their merges are balanced.
      var shortest = until - from
      var inexact = 0
      while shortest >= ShortestMerged do
        inexact |= shortest & 1
        shortest >>= 1
      val runs = new Runs[T](array, from, ord)
      var start = from
      while start < until do
        start = extendRun[T](array, start, start + Math.min(shortest + inexact, until - start), until, ord)
        runs.push(start)
      runs.mergeAll()

  /** Puts `x` at `place`, and moves the elements from there up by one, over that at `end`. */
  def insert[T](array: Array[T], x: T, place: Int, end: Int): Unit =
    var hole = end
    while hole > place do
      array(hole) = array(hole - 1)
      hole -= 1
    array(place) = x

  /** Equal numbers cannot be told apart, so in their own order they can go to a quicker sort that is not stable. */
  def isNaturalOrder[T](array: Array[T], ord: AnyRef): Boolean = (array: AnyRef) match
    case _: Array[Int] => ord eq Ordering.Int
    case _: Array[Long] => ord eq Ordering.Long
    case _: Array[Char] => ord eq Ordering.Char
    case _: Array[Double] => (ord eq Ordering.DeprecatedDoubleOrdering) || (ord eq Ordering.Double.TotalOrdering)
    case _ => false

  /** Makes a sorted run from `from` to `least` or further, and gives its end. It starts with what is in order already,
    * or in strictly the opposite order.
    */
  private def extendRun[T](array: Array[T], from: Int, least: Int, until: Int, ord: Ordering[T]): Int =
    if until - from < 2 then return until
    val falls = ord.compare(array(from + 1), array(from)) < 0
    var end = from + 2
    while end < until && (ord.compare(array(end), array(end - 1)) < 0) == falls do end += 1
    if falls then Storage.reverse[T](array, from, end)
    while end < least do
      val x = array(end)
      var low = from
      var high = end
      while low < high do
        val middle = (low + high) >>> 1
        if ord.compare(x, array(middle)) < 0 then high = middle else low = middle + 1
      MergeSort.insert[T](array, x, low, end)
      end += 1
    end
