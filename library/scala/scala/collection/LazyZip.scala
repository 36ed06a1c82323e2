// Two, three or four collections walked in step, with no tuples made unless the result is of tuples.
package scala.collection

final class LazyZip2[+El1, +El2, C1] private[scala] (
    src: C1,
    coll1: Iterable[El1],
    coll2: Iterable[El2]
):
  private def walk[B](f: (El1, El2) => B): Iterator[B] = new AbstractIterator[B]:
    private val it1: Iterator[El1] = coll1.iterator
    private val it2: Iterator[El2] = coll2.iterator
    def hasNext: Boolean = it1.hasNext && it2.hasNext
    def next(): B = f(it1.next(), it2.next())

  private def results[B](f: (El1, El2) => B): View[B] = new AbstractView[B]:
    def iterator: Iterator[B] = walk[B](f)
    override def knownSize: Int = Sizes.least(coll1.knownSize, coll2.knownSize)

  private def tuples: View[(El1, El2)] = results[(El1, El2)]((x1: El1, x2: El2) => (x1, x2))

  def lazyZip[B](that: Iterable[B]): LazyZip3[El1, El2, B, C1] = new LazyZip3[El1, El2, B, C1](src, coll1, coll2, that)
  def map[B, C](f: (El1, El2) => B)(implicit bf: BuildFrom[C1, B, C]): C = bf.fromSpecific(src)(results[B](f))
  def exists(p: (El1, El2) => Boolean): Boolean = walk[Boolean](p).indexOf[Boolean](true) >= 0
  def forall(p: (El1, El2) => Boolean): Boolean = walk[Boolean](p).indexOf[Boolean](false) < 0
  override def toString(): String = "" + coll1 + ".lazyZip(" + coll2 + ")"

  def flatMap[B, C](f: (El1, El2) => IterableOnce[B])(implicit bf: BuildFrom[C1, B, C]): C =
    bf.fromSpecific(src)(results[IterableOnce[B]](f).flatMap[B]((xs: IterableOnce[B]) => xs))

  def filter[C](p: (El1, El2) => Boolean)(implicit bf: BuildFrom[C1, (El1, El2), C]): C =
    bf.fromSpecific(src)(tuples.filter((t: (El1, El2)) => p(t._1, t._2)))

  def foreach[U](f: (El1, El2) => U): Unit =
    val it = walk[U](f)
    while it.hasNext do it.next()

object LazyZip2:
  implicit def lazyZip2ToIterable[El1, El2](zipped: LazyZip2[El1, El2, ?]): View[(El1, El2)] = zipped.tuples

final class LazyZip3[+El1, +El2, +El3, C1] private[scala] (
    src: C1,
    coll1: Iterable[El1],
    coll2: Iterable[El2],
    coll3: Iterable[El3]
):
  private def walk[B](f: (El1, El2, El3) => B): Iterator[B] = new AbstractIterator[B]:
    private val it1: Iterator[El1] = coll1.iterator
    private val it2: Iterator[El2] = coll2.iterator
    private val it3: Iterator[El3] = coll3.iterator
    def hasNext: Boolean = it1.hasNext && it2.hasNext && it3.hasNext
    def next(): B = f(it1.next(), it2.next(), it3.next())

  private def results[B](f: (El1, El2, El3) => B): View[B] = new AbstractView[B]:
    def iterator: Iterator[B] = walk[B](f)
    override def knownSize: Int = Sizes.least(Sizes.least(coll1.knownSize, coll2.knownSize), coll3.knownSize)

  private def tuples: View[(El1, El2, El3)] = results[(El1, El2, El3)]((x1: El1, x2: El2, x3: El3) => (x1, x2, x3))

  def lazyZip[B](that: Iterable[B]): LazyZip4[El1, El2, El3, B, C1] =
    new LazyZip4[El1, El2, El3, B, C1](src, coll1, coll2, coll3, that)

  def map[B, C](f: (El1, El2, El3) => B)(implicit bf: BuildFrom[C1, B, C]): C = bf.fromSpecific(src)(results[B](f))
  def exists(p: (El1, El2, El3) => Boolean): Boolean = walk[Boolean](p).indexOf[Boolean](true) >= 0
  def forall(p: (El1, El2, El3) => Boolean): Boolean = walk[Boolean](p).indexOf[Boolean](false) < 0
  override def toString(): String = "" + coll1 + ".lazyZip(" + coll2 + ").lazyZip(" + coll3 + ")"

  def flatMap[B, C](f: (El1, El2, El3) => IterableOnce[B])(implicit bf: BuildFrom[C1, B, C]): C =
    bf.fromSpecific(src)(results[IterableOnce[B]](f).flatMap[B]((xs: IterableOnce[B]) => xs))

  def filter[C](p: (El1, El2, El3) => Boolean)(implicit bf: BuildFrom[C1, (El1, El2, El3), C]): C =
    bf.fromSpecific(src)(tuples.filter((t: (El1, El2, El3)) => p(t._1, t._2, t._3)))

  def foreach[U](f: (El1, El2, El3) => U): Unit =
    val it = walk[U](f)
    while it.hasNext do it.next()

object LazyZip3:
  implicit def lazyZip3ToIterable[El1, El2, El3](zipped: LazyZip3[El1, El2, El3, ?]): View[(El1, El2, El3)] =
    zipped.tuples

final class LazyZip4[+El1, +El2, +El3, +El4, C1] private[scala] (
    src: C1,
    coll1: Iterable[El1],
    coll2: Iterable[El2],
    coll3: Iterable[El3],
    coll4: Iterable[El4]
):
  private def walk[B](f: (El1, El2, El3, El4) => B): Iterator[B] = new AbstractIterator[B]:
    private val it1: Iterator[El1] = coll1.iterator
    private val it2: Iterator[El2] = coll2.iterator
    private val it3: Iterator[El3] = coll3.iterator
    private val it4: Iterator[El4] = coll4.iterator
    def hasNext: Boolean = it1.hasNext && it2.hasNext && it3.hasNext && it4.hasNext
    def next(): B = f(it1.next(), it2.next(), it3.next(), it4.next())

  private def results[B](f: (El1, El2, El3, El4) => B): View[B] = new AbstractView[B]:
    def iterator: Iterator[B] = walk[B](f)
    override def knownSize: Int =
      Sizes.least(Sizes.least(Sizes.least(coll1.knownSize, coll2.knownSize), coll3.knownSize), coll4.knownSize)

  private def tuples: View[(El1, El2, El3, El4)] =
    results[(El1, El2, El3, El4)]((x1: El1, x2: El2, x3: El3, x4: El4) => (x1, x2, x3, x4))

  def map[B, C](f: (El1, El2, El3, El4) => B)(implicit bf: BuildFrom[C1, B, C]): C = bf.fromSpecific(src)(results[B](f))
  def exists(p: (El1, El2, El3, El4) => Boolean): Boolean = walk[Boolean](p).indexOf[Boolean](true) >= 0
  def forall(p: (El1, El2, El3, El4) => Boolean): Boolean = walk[Boolean](p).indexOf[Boolean](false) < 0
  override def toString(): String = "" + coll1 + ".lazyZip(" + coll2 + ").lazyZip(" + coll3 + ").lazyZip(" + coll4 + ")"

  def flatMap[B, C](f: (El1, El2, El3, El4) => IterableOnce[B])(implicit bf: BuildFrom[C1, B, C]): C =
    bf.fromSpecific(src)(results[IterableOnce[B]](f).flatMap[B]((xs: IterableOnce[B]) => xs))

  def filter[C](p: (El1, El2, El3, El4) => Boolean)(implicit bf: BuildFrom[C1, (El1, El2, El3, El4), C]): C =
    bf.fromSpecific(src)(tuples.filter((t: (El1, El2, El3, El4)) => p(t._1, t._2, t._3, t._4)))

  def foreach[U](f: (El1, El2, El3, El4) => U): Unit =
    val it = walk[U](f)
    while it.hasNext do it.next()

object LazyZip4:
  implicit def lazyZip4ToIterable[El1, El2, El3, El4](zipped: LazyZip4[El1, El2, El3, El4, ?])
      : View[(El1, El2, El3, El4)] = zipped.tuples
