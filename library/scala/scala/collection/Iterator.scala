// Iterators give their elements once, on demand. Transforming one wraps it in a stage and evaluates nothing.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

trait Iterator[+A] extends IterableOnce[A], IterableOnceOps[A, Iterator, Iterator[A]]:
  def hasNext: Boolean
  def next(): A

  final def iterator: Iterator[A] = this
  def seq: this.type = this
  final override def hasDefiniteSize: Boolean = isEmpty
  override def isEmpty: Boolean = !hasNext
  final def length: Int = size
  override def toString(): String = "<iterator>"

  type GroupedIterator[B] = collection.GroupedIterator[B]

  /** Whether a slot for a `B` can hold whatever this iterator gives. */
  private[collection] final def givesOnly[B]: Boolean = Keys.fit[B, A]

  def nextOption(): Option[A] = if hasNext then new Some[A](next()) else None
  def contains(elem: Any): Boolean = indexOf[Any](elem, 0) >= 0
  def indexOf[B >: A](elem: B): Int = indexOf[B](elem, 0)
  def indexOf[B >: A](elem: B, from: Int): Int = indexWhere((x: A) => x == elem, from)

  def indexWhere(p: A => Boolean, from: Int = 0): Int =
    var i = 0
    while hasNext do
      val x = next()
      if i >= from && p(x) then return i
      i += 1
    -1

  def sameElements[B >: A](that: IterableOnce[B]): Boolean = that.iterator.matches[A](this)

  /** The other half of a double dispatch, after which both element types are known and neither needs boxes. */
  private[collection] final def matches[B](other: Iterator[B]): Boolean =
    while other.hasNext && hasNext do if other.next() != next() then return false
    other.hasNext == hasNext

  def map[B](f: A => B): Iterator[B] = new MapIterator[A, B](this, f)
  def flatMap[B](f: A => IterableOnce[B]): Iterator[B] = new FlatMapIterator[A, B](this, f)
  def flatten[B](implicit asIterable: A => IterableOnce[B]): Iterator[B] = flatMap[B](asIterable)
  def collect[B](pf: PartialFunction[A, B]): Iterator[B] = new CollectIterator[A, B](this, pf)
  def filter(p: A => Boolean): Iterator[A] = new FilterIterator[A](this, p, true)
  def filterNot(p: A => Boolean): Iterator[A] = new FilterIterator[A](this, p, false)
  def withFilter(p: A => Boolean): Iterator[A] = filter(p)
  def distinct: Iterator[A] = distinctBy[A]((x: A) => x)
  def scanLeft[B](z: B)(op: (B, A) => B): Iterator[B] = new ScanIterator[A, B](this, z, op)
  def scanRight[B](z: B)(op: (A, B) => B): Iterator[B] = mutable.ArrayBuffer.from[A](this).scanRight[B](z)(op).iterator

  def distinctBy[B](f: A => B): Iterator[A] =
    val seen = mutable.HashSet.empty[B]
    filter((x: A) => seen.add(f(x)))

  def tapEach[U](f: A => U): Iterator[A] = map[A] { (x: A) =>
    f(x)
    x
  }

  def take(n: Int): Iterator[A] = sliceIterator(0, Math.max(n, 0))
  def drop(n: Int): Iterator[A] = sliceIterator(Math.max(n, 0), -1)
  def slice(from: Int, until: Int): Iterator[A] = sliceIterator(Math.max(from, 0), Math.max(until, 0))

  /** Slices from an index that is not negative. A negative `until` means to the end. */
  protected def sliceIterator(from: Int, until: Int): Iterator[A] =
    new SliceIterator[A](this, from, if until < 0 then -1 else Math.max(until - from, 0))

  def takeWhile(p: A => Boolean): Iterator[A] = new TakeWhileIterator[A](this, p)

  def dropWhile(p: A => Boolean): Iterator[A] =
    var dropping = true
    filterNot { (x: A) =>
      dropping = dropping && p(x)
      dropping
    }

  def span(p: A => Boolean): (Iterator[A], Iterator[A]) =
    val front = new SpanIterator[A](this, p)
    (front, Iterator.empty[A].concat[A](front.remainder()))

  def duplicate: (Iterator[A], Iterator[A]) =
    val forFirst = new mutable.ArrayDeque[A]()
    val forSecond = new mutable.ArrayDeque[A]()
    (new TwinIterator[A](this, forFirst, forSecond), new TwinIterator[A](this, forSecond, forFirst))

  def partition(p: A => Boolean): (Iterator[A], Iterator[A]) =
    val twins = duplicate
    (twins._1.filter(p), twins._2.filterNot(p))

  def concat[B >: A](xs: => IterableOnce[B]): Iterator[B] = new ConcatIterator[B](this).concat[B](xs)
  final def ++[B >: A](xs: => IterableOnce[B]): Iterator[B] = concat[B](xs)
  def padTo[B >: A](len: Int, elem: B): Iterator[B] = new PadIterator[B](this, len, elem)

  def patch[B >: A](from: Int, patchElems: Iterator[B], replaced: Int): Iterator[B] =
    new SliceIterator[B](this, 0, Math.max(from, 0)).concat[B](patchElems).concat[B](drop(replaced))

  def zip[B](that: IterableOnce[B]): Iterator[(A, B)] = new ZipIterator[A, B](this, that.iterator)

  def zipAll[A1 >: A, B](that: IterableOnce[B], thisElem: A1, thatElem: B): Iterator[(A1, B)] =
    new ZipAllIterator[A1, B](this, that.iterator, thisElem, thatElem)

  def zipWithIndex: Iterator[(A @uncheckedVariance, Int)] =
    var index = -1
    map[(A, Int)] { (x: A) =>
      index += 1
      (x, index)
    }

  def buffered: BufferedIterator[A] = new PeekingIterator[A](this)
  def grouped[B >: A](size: Int): GroupedIterator[B] = new GroupedIterator[B](this, size, size)
  def sliding[B >: A](size: Int, step: Int = 1): GroupedIterator[B] = new GroupedIterator[B](this, size, step)

abstract class AbstractIterator[+A] extends Iterator[A]

object Iterator extends IterableFactory[Iterator]:
  private object Empty extends AbstractIterator[Nothing]:
    def hasNext: Boolean = false
    def next(): Nothing = throw exhausted
    override def knownSize: Int = 0

  private[scala] def exhausted: NoSuchElementException = new NoSuchElementException("next on empty iterator")

  def empty[T]: Iterator[T] = Empty
  def from[A](it: IterableOnce[A]): Iterator[A] = it.iterator
  def single[A](a: A): Iterator[A] = new PadIterator[A](Empty, 1, a)
  override def apply[A](xs: A*): Iterator[A] = xs.iterator
  override def fill[A](len: Int)(elem: => A): Iterator[A] = tabulate[A](len)((_: Int) => elem)

  def newBuilder[A]: mutable.Builder[A, Iterator[A]] = new mutable.ImmutableBuilder[A, Iterator[A]](Empty):
    def addOne(elem: A): this.type =
      elems = elems.concat[A](single[A](elem))
      this

  override def tabulate[A](end: Int)(f: Int => A): Iterator[A] = new AbstractIterator[A]:
    private var i: Int = 0
    def hasNext: Boolean = i < end
    override def knownSize: Int = Math.max(end - i, 0)

    def next(): A =
      if i >= end then throw exhausted
      val x = f(i)
      i += 1
      x

  def range(start: Int, end: Int): Iterator[Int] = range(start, end, 1)

  def range(start: Int, end: Int, step: Int): Iterator[Int] =
    if step == 0 then throw new IllegalArgumentException("zero step")
    immutable.Range(start, end, step).iterator

  def from(start: Int): Iterator[Int] = from(start, 1)

  def from(start: Int, step: Int): Iterator[Int] = new AbstractIterator[Int]:
    private var current: Int = start - step
    def hasNext: Boolean = true

    def next(): Int =
      current += step
      current

  def iterate[T](start: T)(f: T => T): Iterator[T] = new IterateIterator[T](start, f)

  def continually[A](elem: => A): Iterator[A] = new AbstractIterator[A]:
    def hasNext: Boolean = true
    def next(): A = elem

  override def unfold[A, S](init: S)(f: S => Option[(A, S)]): Iterator[A] = new UnfoldIterator[A, S](init, f)
