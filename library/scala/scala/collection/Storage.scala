// Arrays as the insides of collections. They hold elements unboxed and need no ClassTag, which also means that
// their class says nothing of reference elements: they are never handed to a program as an Array[A].
package scala.collection

import riser.runtime.Unboxed

private[scala] object Storage:
  /** A new array of exactly these elements. */
  def of[A](source: IterableOnce[A]): Array[A] =
    val known = source.knownSize
    if known < 0 then new mutable.ArrayBuffer[A]().addAll(source).toStorage
    else
      val result = Unboxed.array[A](known)
      write[A](source, result, 0, known)
      result

  /** Writes the `count` elements of a source whose size is known. */
  def write[A](source: IterableOnce[A], target: Array[A], at: Int, count: Int): Unit = source match
    case xs: Iterable[A] => xs.copyToArray[A](target, at, count)
    case _ => source.iterator.copyToArray[A](target, at, count)

  def slice[A](array: Array[A], from: Int, until: Int): Array[A] =
    val result = Unboxed.array[A](until - from)
    Unboxed.copy[A, A](array, from, result, 0, until - from)
    result

  def resized[A](array: Array[A], length: Int): Array[A] =
    val result = Unboxed.array[A](length)
    Unboxed.copy[A, A](array, 0, result, 0, Math.min(length, array.length))
    result

  def appended[A, B](array: Array[A], elem: B): Array[B] =
    val result = Unboxed.array[B](array.length + 1)
    Unboxed.copy[A, B](array, 0, result, 0, array.length)
    result(array.length) = elem
    result

  def prepended[A, B](array: Array[A], elem: B): Array[B] =
    val result = Unboxed.array[B](array.length + 1)
    Unboxed.copy[A, B](array, 0, result, 1, array.length)
    result(0) = elem
    result

  def updated[A, B](array: Array[A], index: Int, elem: B): Array[B] =
    val result = Unboxed.array[B](array.length)
    Unboxed.copy[A, B](array, 0, result, 0, array.length)
    result(index) = elem
    result

  /** Maps the first `length` elements. */
  def mapped[A, B](array: Array[A], length: Int, f: A => B): Array[B] =
    val result = Unboxed.array[B](length)
    var i = 0
    while i < length do
      result(i) = f(array(i))
      i += 1
    result

  /** `copyToArray` for a collection that is the first `length` elements of an array. */
  def copyOut[A, B](array: Array[A], length: Int, dest: Array[B], start: Int, wanted: Int): Int =
    val count = IterableOnce.copyCount(length, dest.length, start, wanted)
    if count > 0 then Unboxed.copy[A, B](array, 0, dest, start, count)
    count

  /** Lets go of the objects in slots that are no longer in use. */
  def release[A](array: Array[A], from: Int, until: Int): Unit =
    if Unboxed.isReference[A] then
      var i = from
      while i < until do
        array(i) = Unboxed.zero[A]
        i += 1

  def swap[A](array: Array[A], i: Int, j: Int): Unit =
    val x = array(i)
    array(i) = array(j)
    array(j) = x

  def reverse[A](array: Array[A], from: Int, until: Int): Unit =
    var i = from
    var j = until - 1
    while i < j do
      swap[A](array, i, j)
      i += 1
      j -= 1
