// Sets that iterate in the order of an Ordering, which also decides which elements are the same.
package scala.collection

trait SortedOps[A, +C]:
  def ordering: Ordering[A]
  def firstKey: A
  def lastKey: A

  /** The part from `from`, which is included, until `until`, which is not. An absent bound is no bound. */
  def rangeImpl(from: Option[A], until: Option[A]): C
  def rangeTo(to: A): C

  def range(from: A, until: A): C = rangeImpl(new Some[A](from), new Some[A](until))
  def rangeFrom(from: A): C = rangeImpl(new Some[A](from), None)
  def rangeUntil(until: A): C = rangeImpl(None, new Some[A](until))
  final def from(from: A): C = rangeFrom(from)
  final def until(until: A): C = rangeUntil(until)
  final def to(to: A): C = rangeTo(to)
  def compare(k0: A, k1: A): Int = ordering.compare(k0, k1)

trait SortedSet[A]
    extends Set[A],
      SortedSetOps[A, SortedSet, SortedSet[A]],
      SortedSetFactoryDefaults[A, SortedSet, Set]:
  def unsorted: Set[A] = this
  def sortedIterableFactory: SortedIterableFactory[SortedSet] = SortedSet
  override protected def stringPrefix: String = "SortedSet"

object SortedSet extends SortedIterableFactory.Delegate[SortedSet](immutable.SortedSet)

trait SortedSetOps[A, +CC[X] <: SortedSet[X], +C <: SortedSetOps[A, CC, C]] extends SetOps[A, Set, C], SortedOps[A, C]:
  def sortedIterableFactory: SortedIterableFactory[CC]
  def unsorted: Set[A]

  /** The elements that are not less than `start`. */
  def iteratorFrom(start: A): Iterator[A]
  def keysIteratorFrom(start: A): Iterator[A] = iteratorFrom(start)

  def firstKey: A = head
  def lastKey: A = last
  def minAfter(key: A): Option[A] = iteratorFrom(key).nextOption()
  def maxBefore(key: A): Option[A] = rangeUntil(key).lastOption
  def rangeTo(to: A): C = rangeImpl(None, iteratorFrom(to).find((elem: A) => ordering.compare(elem, to) > 0))

  override def min[B >: A](implicit ord: Ordering[B]): A =
    if isEmpty then iterator.min[B](ord)
    else if ord == ordering then head
    else if ord.isReverseOf(ordering) then last
    else iterator.min[B](ord)

  override def max[B >: A](implicit ord: Ordering[B]): A =
    if isEmpty then iterator.max[B](ord)
    else if ord == ordering then last
    else if ord.isReverseOf(ordering) then head
    else iterator.max[B](ord)

  def map[B](f: A => B)(implicit ev: Ordering[B]): CC[B] = sortedIterableFactory.from[B](iterator.map[B](f))(ev)

  def flatMap[B](f: A => IterableOnce[B])(implicit ev: Ordering[B]): CC[B] =
    sortedIterableFactory.from[B](iterator.flatMap[B](f))(ev)

  def collect[B](pf: PartialFunction[A, B])(implicit ev: Ordering[B]): CC[B] =
    sortedIterableFactory.from[B](iterator.collect[B](pf))(ev)

  def zip[B](that: IterableOnce[B])(implicit ev: Ordering[(A, B)]): CC[(A, B)] =
    sortedIterableFactory.from[(A, B)](iterator.zip[B](that))(ev)

object SortedSetOps:
  class WithFilter[+A, +IterableCC[_], +CC[X] <: SortedSet[X]] private[collection] (
      self: IterableOps[A, IterableCC, Any],
      factory: SortedIterableFactory[CC],
      p: A => Boolean
  ) extends IterableOps.WithFilter[A, IterableCC](self, p):
    def map[B](f: A => B)(implicit ev: Ordering[B]): CC[B] = factory.from[B](new View.Map[A, B](filtered, f))(ev)

    def flatMap[B](f: A => IterableOnce[B])(implicit ev: Ordering[B]): CC[B] =
      factory.from[B](new View.FlatMap[A, B](filtered, f))(ev)

    override def withFilter(q: A => Boolean): WithFilter[A, IterableCC, CC] =
      new WithFilter[A, IterableCC, CC](self, factory, (elem: A) => p(elem) && q(elem))

/** For the usual sorted set, whose own type is just `CC[A]`: its factory makes everything. */
trait SortedSetFactoryDefaults[A, +CC[X] <: SortedSet[X] & SortedSetOps[X, CC, CC[X]], +WithFilterCC[X] <: Set[X]]
    extends SortedSetOps[A, CC, CC[A]],
      IterableOps[A, WithFilterCC, CC[A]]:
  override protected def fromSpecific(coll: IterableOnce[A]): CC[A] = sortedIterableFactory.from[A](coll)(ordering)
  override protected def newSpecificBuilder: mutable.Builder[A, CC[A]] = sortedIterableFactory.newBuilder[A](ordering)
  override def empty: CC[A] = sortedIterableFactory.empty[A](ordering)

  override def withFilter(p: A => Boolean): SortedSetOps.WithFilter[A, WithFilterCC, CC] =
    new SortedSetOps.WithFilter[A, WithFilterCC, CC](this, sortedIterableFactory, p)

trait StrictOptimizedSortedSetOps[A, +CC[X] <: SortedSet[X], +C <: SortedSetOps[A, CC, C]]
    extends SortedSetOps[A, CC, C],
      StrictOptimizedSetOps[A, Set, C]:
  // Defined here, below both parents, these win over the overloads that make unsorted sets.
  override def map[B](f: A => B)(implicit ev: Ordering[B]): CC[B] =
    strictOptimizedMap[B, CC[B]](sortedIterableFactory.newBuilder[B](ev), f)

  override def flatMap[B](f: A => IterableOnce[B])(implicit ev: Ordering[B]): CC[B] =
    strictOptimizedFlatMap[B, CC[B]](sortedIterableFactory.newBuilder[B](ev), f)

  override def collect[B](pf: PartialFunction[A, B])(implicit ev: Ordering[B]): CC[B] =
    strictOptimizedCollect[B, CC[B]](sortedIterableFactory.newBuilder[B](ev), pf)

  override def zip[B](that: IterableOnce[B])(implicit ev: Ordering[(A, B)]): CC[(A, B)] =
    strictOptimizedZip[B, CC[(A, B)]](that, sortedIterableFactory.newBuilder[(A, B)](ev))

trait SortedIterableFactory[+CC[_]] extends EvidenceIterableFactory[CC, Ordering]

object SortedIterableFactory:
  class Delegate[CC[_]](delegate: EvidenceIterableFactory[CC, Ordering])
      extends EvidenceIterableFactory.Delegate[CC, Ordering](delegate),
        SortedIterableFactory[CC]
