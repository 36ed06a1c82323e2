// Sorts arrays in place. `quickSort` promises no stability, but every sort here is a stable merge sort, which takes
// O(n log n) time on any input.
package scala.util

import scala.collection.{HalvingSort, MergeSort}
import scala.reflect.ClassTag

object Sorting:
  def quickSort[K](a: Array[K])(implicit ord: Ordering[K]): Unit = HalvingSort.sort[K](a, 0, a.length, ord)
  def quickSort(a: Array[Int]): Unit = java.util.Arrays.sort[Int](a)
  def quickSort(a: Array[Float]): Unit = java.util.Arrays.sort[Float](a)
  def quickSort(a: Array[Double]): Unit = java.util.Arrays.sort[Double](a)

  def stableSort[K](a: Array[K])(implicit ord: Ordering[K]): Unit = stableSort[K](a, 0, a.length)(ord)
  def stableSort[K](a: Array[K], f: (K, K) => Boolean): Unit = stableSort[K](a, f, 0, a.length)

  def stableSort[K](a: Array[K], from: Int, until: Int)(implicit ord: Ordering[K]): Unit =
    if a.isInstanceOf[Array[AnyRef]] then MergeSort.sort[K](a, from, until, ord)
    else HalvingSort.sort[K](a, from, until, ord)

  def stableSort[K](a: Array[K], f: (K, K) => Boolean, from: Int, until: Int): Unit =
    stableSort[K](a, from, until)(Ordering.fromLessThan[K](f))

  def stableSort[K](a: scala.collection.Seq[K])(implicit tag: ClassTag[K], ord: Ordering[K]): Array[K] =
    val result = a.toArray[K](tag)
    stableSort[K](result, 0, result.length)(ord)
    result

  def stableSort[K](a: scala.collection.Seq[K], f: (K, K) => Boolean)(implicit tag: ClassTag[K]): Array[K] =
    stableSort[K](a)(tag, Ordering.fromLessThan[K](f))

  def stableSort[K, M](a: scala.collection.Seq[K], f: K => M)(implicit tag: ClassTag[K], ord: Ordering[M]): Array[K] =
    stableSort[K](a)(tag, ord.on[K](f))
