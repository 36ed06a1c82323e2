package java.util

import riser.natives.Objects as Heap
import riser.runtime.Unboxed

/** Java's operations on arrays. Where Java has an overload for each primitive, one generic method serves. */
object Arrays:
  private def checkRange(length: Int, from: Int, to: Int): Unit =
    if from > to then throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")")
    if from < 0 then throw new ArrayIndexOutOfBoundsException(from)
    if to > length then throw new ArrayIndexOutOfBoundsException(to)

  def fill[T](array: Array[T], value: T): Unit = fill[T](array, 0, array.length, value)

  def fill[T](array: Array[T], from: Int, to: Int, value: T): Unit =
    checkRange(array.length, from, to)
    var i = from
    while i < to do
      array(i) = value
      i += 1

  def setAll[T](array: Array[T], generator: Int => T): Unit =
    var i = 0
    while i < array.length do
      array(i) = generator(i)
      i += 1

  def copyOf[T](original: Array[T], newLength: Int): Array[T] =
    val copy = Unboxed.cast[Array[T]](Heap.arrayLike(original, newLength))
    System.arraycopy(original, 0, copy, 0, Math.min(original.length, newLength))
    copy

  def copyOfRange[T](original: Array[T], from: Int, to: Int): Array[T] =
    if from > to then throw new IllegalArgumentException(Integer.toString(from) + " > " + to)
    val copy = Unboxed.cast[Array[T]](Heap.arrayLike(original, to - from))
    System.arraycopy(original, from, copy, 0, Math.min(original.length, to) - from)
    copy

  /** The order of primitives, or that of `Comparable`. */
  private def natural[T](a: T, b: T): Int = a match
    case a: Int => Integer.compare(a, Unboxed.cast[Int](b))
    case a: Long => java.lang.Long.compare(a, Unboxed.cast[Long](b))
    case a: Double => java.lang.Double.compare(a, Unboxed.cast[Double](b))
    case a: Char => Character.compare(a, Unboxed.cast[Char](b))
    case _ => a.asInstanceOf[Comparable[T]].compareTo(b)

  private def orNatural[T](comparator: Comparator[? >: T]): Ordering[T] = new Ordering[T]:
    def compare(a: T, b: T): Int = if comparator == null then natural[T](a, b) else comparator.compare(a, b)

  def sort[T](array: Array[T]): Unit = sort[T](array, 0, array.length)
  def sort[T](array: Array[T], comparator: Comparator[? >: T]): Unit = sort[T](array, 0, array.length, comparator)
  def parallelSort[T](array: Array[T]): Unit = sort[T](array)
  def parallelSort[T](array: Array[T], from: Int, to: Int): Unit = sort[T](array, from, to)
  def parallelSort[T](array: Array[T], comparator: Comparator[? >: T]): Unit = sort[T](array, comparator)
  def parallelSetAll[T](array: Array[T], generator: Int => T): Unit = setAll[T](array, generator)
  def parallelPrefix[T](array: Array[T], op: (T, T) => T): Unit = parallelPrefix[T](array, 0, array.length, op)

  def parallelSort[T](array: Array[T], from: Int, to: Int, comparator: Comparator[? >: T]): Unit =
    sort[T](array, from, to, comparator)

  def parallelPrefix[T](array: Array[T], from: Int, to: Int, op: (T, T) => T): Unit =
    checkRange(array.length, from, to)
    for i <- from + 1 until to do array(i) = op(array(i - 1), array(i))

  def sort[T](array: Array[T], from: Int, to: Int): Unit =
    checkRange(array.length, from, to)
    if !Heap.sortPrimitives(array, from, to) then sort[T](array, from, to, null)

  def sort[T](array: Array[T], from: Int, to: Int, comparator: Comparator[? >: T]): Unit =
    checkRange(array.length, from, to)
    scala.util.Sorting.stableSort[T](array, from, to)(using orNatural[T](comparator))

  def binarySearch[T](array: Array[T], key: T): Int = binarySearch[T](array, 0, array.length, key, null)
  def binarySearch[T](array: Array[T], from: Int, to: Int, key: T): Int = binarySearch[T](array, from, to, key, null)

  def binarySearch[T](array: Array[T], key: T, comparator: Comparator[? >: T]): Int =
    binarySearch[T](array, 0, array.length, key, comparator)

  def binarySearch[T](array: Array[T], from: Int, to: Int, key: T, comparator: Comparator[? >: T]): Int =
    checkRange(array.length, from, to)
    var start = from
    var end = to
    while start < end do
      val middle = (start + end - 1) >>> 1
      val order = if comparator == null then natural[T](array(middle), key) else comparator.compare(array(middle), key)
      if order == 0 then return middle
      if order < 0 then start = middle + 1 else end = middle
    ~start

  def mismatch[A, B](a: Array[A], b: Array[B]): Int =
    val shared = Math.min(a.length, b.length)
    var i = 0
    while i < shared && (if a(i) == null then b(i) == null else a(i).equals(b(i))) do i += 1
    if i == a.length && i == b.length then -1 else i

  def equals[A, B](a: Array[A], b: Array[B]): Boolean =
    if a == null || b == null then a eq b else mismatch[A, B](a, b) < 0

  def compare[T](a: Array[T], b: Array[T]): Int =
    val at = mismatch[T, T](a, b)
    if at >= 0 && at < a.length && at < b.length then natural[T](a(at), b(at)) else a.length - b.length

  def compare[T](a: Array[T], b: Array[T], comparator: Comparator[? >: T]): Int =
    val at = mismatch[T](a, b, comparator)
    if at >= 0 && at < a.length && at < b.length then comparator.compare(a(at), b(at)) else a.length - b.length

  def mismatch[T](a: Array[T], b: Array[T], comparator: Comparator[? >: T]): Int =
    val shared = a.iterator.zip(b.iterator).takeWhile(pair => comparator.compare(pair._1, pair._2) == 0).size
    if shared == a.length && shared == b.length then -1 else shared

  def equals[T](a: Array[T], b: Array[T], comparator: Comparator[? >: T]): Boolean = mismatch[T](a, b, comparator) < 0

  def compareUnsigned[T](a: Array[T], b: Array[T]): Int = compare[T](a, b, (x: T, y: T) =>
    x match
      case x: Byte => java.lang.Byte.compareUnsigned(x, Unboxed.cast[Byte](y))
      case x: Short => java.lang.Short.compareUnsigned(x, Unboxed.cast[Short](y))
      case x: Int => Integer.compareUnsigned(x, Unboxed.cast[Int](y))
      case _ => java.lang.Long.compareUnsigned(Unboxed.cast[Long](x), Unboxed.cast[Long](y))
  )

  private def part[T](array: Array[T], from: Int, to: Int): Array[T] =
    checkRange(array.length, from, to)
    copyOfRange[T](array, from, to)

  def equals[T](a: Array[T], aFrom: Int, aTo: Int, b: Array[T], bFrom: Int, bTo: Int): Boolean =
    equals[T, T](part[T](a, aFrom, aTo), part[T](b, bFrom, bTo))

  def mismatch[T](a: Array[T], aFrom: Int, aTo: Int, b: Array[T], bFrom: Int, bTo: Int): Int =
    mismatch[T, T](part[T](a, aFrom, aTo), part[T](b, bFrom, bTo))

  def compare[T](a: Array[T], aFrom: Int, aTo: Int, b: Array[T], bFrom: Int, bTo: Int): Int =
    compare[T](part[T](a, aFrom, aTo), part[T](b, bFrom, bTo))

  def compareUnsigned[T](a: Array[T], aFrom: Int, aTo: Int, b: Array[T], bFrom: Int, bTo: Int): Int =
    compareUnsigned[T](part[T](a, aFrom, aTo), part[T](b, bFrom, bTo))

  def asList[T](elements: T*): List[T] = List.of[T](elements*)
  def stream[T <: AnyRef](array: Array[T]): java.util.stream.Stream[T] = new java.util.stream.Stream[T](array.iterator)
  def stream(array: Array[Int]): java.util.stream.IntStream = new java.util.stream.IntStream(array.iterator)
  def stream(array: Array[Long]): java.util.stream.LongStream = new java.util.stream.LongStream(array.iterator)
  def stream(array: Array[Double]): java.util.stream.DoubleStream = new java.util.stream.DoubleStream(array.iterator)

  def hashCode[T](array: Array[T]): Int =
    if array == null then 0
    else array.foldLeft[Int](1)((hash, element) => 31 * hash + (if element == null then 0 else element.hashCode()))

  def toString[T](array: Array[T]): String = if array == null then "null" else array.mkString("[", ", ", "]")

  def deepEquals(a: Array[? <: AnyRef], b: Array[? <: AnyRef]): Boolean =
    if a == null || b == null then a eq b
    else a.length == b.length && (0 until a.length).forall(i => Objects.deepEquals(a(i), b(i)))

  def deepHashCode(array: Array[? <: AnyRef]): Int = nestedHash(array)
  def deepToString(array: Array[? <: AnyRef]): String =
    val text = new java.lang.StringBuilder()
    appendNested(array, text, scala.collection.mutable.Set.empty[AnyRef])
    text.toString()

  private def nestedHash(value: Any): Int = value match
    case array: Array[?] => array.foldLeft[Int](1)((hash, element) => 31 * hash + nestedHash(element))
    case _ => Objects.hashCode(value)

  private def appendNested(value: Any, text: java.lang.StringBuilder, within: scala.collection.mutable.Set[AnyRef]): Unit =
    value match
      case array: Array[?] if within.add(array) =>
        text.append('[')
        for i <- 0 until array.length do appendNested(array(i), if i == 0 then text else text.append(", "), within)
        text.append(']')
        within.remove(array)
      case _: Array[?] => text.append("[...]")
      case _ => text.append(String.valueOf(value))
