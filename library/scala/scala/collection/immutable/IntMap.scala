// IntMap and LongMap: tree maps whose keys ascend as unsigned numbers, so the negative ones come last.
package scala.collection
package immutable

import scala.annotation.unchecked.uncheckedVariance

private[collection] abstract class UnsignedMap[K, +T, +Self[+S] <: UnsignedMap[K, S, Self]](private val tree: TreeMap[K, T])
    extends AbstractMap[K, T],
      MapOps[K, T, Map, Self[T]],
      Serializable:
  protected def around[S](tree: TreeMap[K, S]): Self[S]

  private def ofEntries[S](entries: IterableOnce[(K, S)]): Self[S] =
    around[S](TreeMap.from[K, S](entries)(tree.ordering))

  override protected def fromSpecific(coll: IterableOnce[(K, T @uncheckedVariance)]): Self[T] = ofEntries[T](coll)
  override def empty: Self[T] = around[T](tree.empty)

  override protected def newSpecificBuilder: mutable.Builder[(K, T @uncheckedVariance), Self[T]] =
    TreeMap.newBuilder[K, T](tree.ordering).mapResult[Self[T]]((built: TreeMap[K, T]) => around[T](built))

  override def size: Int = tree.size
  override def isEmpty: Boolean = tree.isEmpty
  def iterator: Iterator[(K, T)] = tree.iterator
  def get(key: K): Option[T] = tree.get(key)

  override def default(key: K): T =
    throw new IllegalArgumentException(if isEmpty then "key not found" else "Key not found")

  def firstKey: K = if isEmpty then throw new IllegalStateException("Empty set") else tree.firstKey
  def lastKey: K = if isEmpty then throw new IllegalStateException("Empty set") else tree.lastKey
  def foreachKey[U](f: K => U): Unit = keysIterator.foreach[U](f)
  def foreachValue[U](f: T => U): Unit = valuesIterator.foreach[U](f)

  def removed(key: K): Self[T] = around[T](tree.removed(key))
  def updated[S >: T](key: K, value: S): Self[S] = around[S](tree.updated[S](key, value))
  override def +[S >: T](kv: (K, S)): Self[S] = updated[S](kv._1, kv._2)
  override def concat[S >: T](suffix: IterableOnce[(K, S)]): Self[S] = around[S](tree.concat[S](suffix))
  override def ++[S >: T](xs: IterableOnce[(K, S)]): Self[S] = concat[S](xs)
  override def transform[S](f: (K, T) => S): Self[S] = around[S](tree.transform[S](f))

  def map[S](f: ((K, T)) => (K, S)): Self[S] = ofEntries[S](iterator.map[(K, S)](f))
  def flatMap[S](f: ((K, T)) => IterableOnce[(K, S)]): Self[S] = ofEntries[S](iterator.flatMap[(K, S)](f))
  def collect[S](pf: PartialFunction[(K, T), (K, S)]): Self[S] = ofEntries[S](iterator.collect[(K, S)](pf))

  /** Like `updated`, but if `key` has a value already, it gets `f` of that and `value`. */
  def updateWith[S >: T](key: K, value: S, f: (T, S) => S): Self[S] =
    updated[S](key, get(key).fold[S](value)((old: T) => f(old, value)))

  def modifyOrRemove[S](f: (K, T) => Option[S]): Self[S] =
    ofEntries[S](iterator.flatMap[(K, S)]((entry: (K, T)) => f(entry._1, entry._2).map[(K, S)]((value: S) => (entry._1, value))))

  def unionWith[S >: T](that: Self[S] @uncheckedVariance, f: (K, S, S) => S): Self[S] =
    concat[S](that.tree.transform[S]((key: K, theirs: S) => get(key).fold[S](theirs)((mine: T) => f(key, mine, theirs))))

  def intersectionWith[S, R](that: Self[S] @uncheckedVariance, f: (K, T, S) => R): Self[R] =
    modifyOrRemove[R]((key: K, mine: T) => that.get(key).map[R]((theirs: S) => f(key, mine, theirs)))

  def intersection[R](that: Self[R] @uncheckedVariance): Self[T] =
    intersectionWith[R, T](that, (_: K, mine: T, _: R) => mine)

final class IntMap[+T] private (entries: TreeMap[Int, T]) extends UnsignedMap[Int, T, IntMap](entries):
  protected def around[S](tree: TreeMap[Int, S]): IntMap[S] = new IntMap[S](tree)
  override protected def className: String = "IntMap"

object IntMap:
  private object Unsigned extends Ordering[Int]:
    def compare(x: Int, y: Int): Int = java.lang.Integer.compare(x + Int.MinValue, y + Int.MinValue)

  def empty[T]: IntMap[T] = new IntMap[T](TreeMap.empty[Int, T](Unsigned))
  def singleton[T](key: Int, value: T): IntMap[T] = empty[T].updated[T](key, value)
  def apply[T](elems: (Int, T)*): IntMap[T] = from[T](elems)
  def from[V](coll: IterableOnce[(Int, V)]): IntMap[V] = new IntMap[V](TreeMap.from[Int, V](coll)(Unsigned))
  def newBuilder[V]: mutable.Builder[(Int, V), IntMap[V]] = new UpdatingBuilder[Int, V, IntMap[V]](empty[V])

  implicit def toFactory[V](companion: IntMap.type): Factory[(Int, V), IntMap[V]] = iterableFactory[V]

  implicit def toBuildFrom[V](companion: IntMap.type): BuildFrom[Any, (Int, V), IntMap[V]] =
    BuildFrom.ignoringSource[(Int, V), IntMap[V]](iterableFactory[V])

  implicit def buildFromIntMap[V]: BuildFrom[IntMap[?], (Int, V), IntMap[V]] = toBuildFrom[V](this)

  implicit def iterableFactory[V]: Factory[(Int, V), IntMap[V]] = new Factory[(Int, V), IntMap[V]]:
    def fromSpecific(it: IterableOnce[(Int, V)]): IntMap[V] = from[V](it)
    def newBuilder: mutable.Builder[(Int, V), IntMap[V]] = IntMap.newBuilder[V]

final class LongMap[+T] private (entries: TreeMap[Long, T]) extends UnsignedMap[Long, T, LongMap](entries):
  protected def around[S](tree: TreeMap[Long, S]): LongMap[S] = new LongMap[S](tree)
  override protected def className: String = "LongMap"

object LongMap:
  private object Unsigned extends Ordering[Long]:
    def compare(x: Long, y: Long): Int = java.lang.Long.compare(x + Long.MinValue, y + Long.MinValue)

  def empty[T]: LongMap[T] = new LongMap[T](TreeMap.empty[Long, T](Unsigned))
  def singleton[T](key: Long, value: T): LongMap[T] = empty[T].updated[T](key, value)
  def apply[T](elems: (Long, T)*): LongMap[T] = from[T](elems)
  def from[V](coll: IterableOnce[(Long, V)]): LongMap[V] = new LongMap[V](TreeMap.from[Long, V](coll)(Unsigned))
  def newBuilder[V]: mutable.Builder[(Long, V), LongMap[V]] = new UpdatingBuilder[Long, V, LongMap[V]](empty[V])

  implicit def toFactory[V](companion: LongMap.type): Factory[(Long, V), LongMap[V]] = iterableFactory[V]

  implicit def toBuildFrom[V](companion: LongMap.type): BuildFrom[Any, (Long, V), LongMap[V]] =
    BuildFrom.ignoringSource[(Long, V), LongMap[V]](iterableFactory[V])

  implicit def buildFromLongMap[V]: BuildFrom[LongMap[?], (Long, V), LongMap[V]] = toBuildFrom[V](this)

  implicit def iterableFactory[V]: Factory[(Long, V), LongMap[V]] = new Factory[(Long, V), LongMap[V]]:
    def fromSpecific(it: IterableOnce[(Long, V)]): LongMap[V] = from[V](it)
    def newBuilder: mutable.Builder[(Long, V), LongMap[V]] = LongMap.newBuilder[V]
