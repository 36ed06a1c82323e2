// Sorts arrays in place. `quickSort` promises no stability, but every sort here is the one stable merge sort,
// which takes O(n log n) time on any input.
package scala.util

import scala.collection.MergeSort
import scala.reflect.ClassTag

object Sorting:
  def quickSort[K](a: Array[K])(implicit ord: Ordering[K]): Unit = MergeSort.sort[K](a, 0, a.length, ord)
  def quickSort(a: Array[Int]): Unit = MergeSort.sort[Int](a, 0, a.length, Ordering.Int)
  def quickSort(a: Array[Float]): Unit = MergeSort.sort[Float](a, 0, a.length, Ordering.Float.TotalOrdering)
  def quickSort(a: Array[Double]): Unit = MergeSort.sort[Double](a, 0, a.length, Ordering.Double.TotalOrdering)

  def stableSort[K](a: Array[K])(implicit ord: Ordering[K]): Unit = MergeSort.sort[K](a, 0, a.length, ord)

  def stableSort[K](a: Array[K], from: Int, until: Int)(implicit ord: Ordering[K]): Unit =
    MergeSort.sort[K](a, from, until, ord)

  def stableSort[K](a: Array[K], f: (K, K) => Boolean): Unit =
    MergeSort.sort[K](a, 0, a.length, Ordering.fromLessThan[K](f))

  def stableSort[K](a: Array[K], f: (K, K) => Boolean, from: Int, until: Int): Unit =
    MergeSort.sort[K](a, from, until, Ordering.fromLessThan[K](f))

  def stableSort[K](a: scala.collection.Seq[K])(implicit tag: ClassTag[K], ord: Ordering[K]): Array[K] =
    a.sorted[K](ord).toArray[K](tag)

  def stableSort[K](a: scala.collection.Seq[K], f: (K, K) => Boolean)(implicit tag: ClassTag[K]): Array[K] =
    a.sortWith(f).toArray[K](tag)

  def stableSort[K, M](a: scala.collection.Seq[K], f: K => M)(implicit tag: ClassTag[K], ord: Ordering[M]): Array[K] =
    a.sortBy[M](f)(ord).toArray[K](tag)
