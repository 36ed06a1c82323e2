// LongMap and AnyRefMap. Every hash map here keeps its keys unboxed, so these are HashMap's table with the
// extra methods of their own, and they iterate in its order.
package scala.collection
package mutable

import riser.runtime.Unboxed

/** `defaultEntry` gives the value of `apply` for a key that is absent, and is null if that is an error. */
private[collection] abstract class DefaultingMap[K, V](defaultEntry: K => V, capacity: Int)
    extends TableMap[K, V](new HashTable[K, V](capacity, HashTable.DefaultLoadFactor)):

  override def default(key: K): V =
    if defaultEntry == null then throw new NoSuchElementException("" + key) else defaultEntry(key)

  def getOrNull(key: K): V = getOrElse[V](key, Unboxed.zero[V])
  def foreachKey[U](f: K => U): Unit = keysIterator.foreach[U](f)
  def foreachValue[U](f: V => U): Unit = valuesIterator.foreach[U](f)
  def transformValuesInPlace(f: V => V): this.type = mapValuesInPlace((_: K, value: V) => f(value))
  final def transformValues(f: V => V): this.type = transformValuesInPlace(f)

  /** A chained table leaves no gaps behind it when keys are removed, so it is always packed. */
  def repack(): Unit = ()

  def addOne(key: K, value: V): this.type =
    update(key, value)
    this

  def +=(key: K, value: V): this.type = addOne(key, value)

final class LongMap[V](whenAbsent: Long => V, initialBufferSize: Int)
    extends DefaultingMap[Long, V](whenAbsent, initialBufferSize),
      MapOps[Long, V, Map, LongMap[V]],
      Serializable:
  def this(defaultEntry: Long => V) = this(defaultEntry, HashTable.DefaultCapacity)
  def this(initialBufferSize: Int) = this(null, initialBufferSize)
  def this() = this(null, HashTable.DefaultCapacity)

  override protected def className: String = "LongMap"
  override protected def fromSpecific(coll: IterableOnce[(Long, V)]): LongMap[V] = LongMap.from[V](coll)
  override protected def newSpecificBuilder: Builder[(Long, V), LongMap[V]] = LongMap.newBuilder[V]
  override def empty: LongMap[V] = new LongMap[V]()
  override def clone(): LongMap[V] = new LongMap[V](whenAbsent, size).addAll(this)

  override def concat[V1 >: V](suffix: IterableOnce[(Long, V1)]): LongMap[V1] =
    new LongMap[V1](whenAbsent, size).addAll(this).addAll(suffix)

  override def ++[V1 >: V](xs: IterableOnce[(Long, V1)]): LongMap[V1] = concat[V1](xs)
  override def +[V1 >: V](kv: (Long, V1)): LongMap[V1] = concat[V1](new View.Single[(Long, V1)](kv))

  override def updated[V1 >: V](key: Long, value: V1): LongMap[V1] =
    concat[V1](new View.Single[(Long, V1)]((key, value)))

  def mapValuesNow[V1](f: V => V1): LongMap[V1] = LongMap.from[V1](view.mapValues[V1](f))
  def map[V2](f: ((Long, V)) => (Long, V2)): LongMap[V2] = LongMap.from[V2](iterator.map[(Long, V2)](f))

  def flatMap[V2](f: ((Long, V)) => IterableOnce[(Long, V2)]): LongMap[V2] =
    LongMap.from[V2](iterator.flatMap[(Long, V2)](f))

  def collect[V2](pf: PartialFunction[(Long, V), (Long, V2)]): LongMap[V2] =
    LongMap.from[V2](iterator.collect[(Long, V2)](pf))

object LongMap:
  def empty[V]: LongMap[V] = new LongMap[V]()
  def withDefault[V](default: Long => V): LongMap[V] = new LongMap[V](default)
  def apply[V](elems: (Long, V)*): LongMap[V] = from[V](elems)
  def from[V](source: IterableOnce[(Long, V)]): LongMap[V] = empty[V].addAll(source)
  def newBuilder[V]: Builder[(Long, V), LongMap[V]] = empty[V]
  def fromZip[V](keys: Array[Long], values: Array[V]): LongMap[V] = from[V](keys.iterator.zip[V](values.iterator))

  def fromZip[V](keys: collection.Iterable[Long], values: collection.Iterable[V]): LongMap[V] =
    from[V](keys.iterator.zip[V](values))

  implicit def toFactory[V](companion: LongMap.type): Factory[(Long, V), LongMap[V]] = iterableFactory[V]

  implicit def toBuildFrom[V](companion: LongMap.type): BuildFrom[Any, (Long, V), LongMap[V]] =
    BuildFrom.ignoringSource[(Long, V), LongMap[V]](iterableFactory[V])

  implicit def buildFromLongMap[V]: BuildFrom[LongMap[?], (Long, V), LongMap[V]] = toBuildFrom[V](this)

  implicit def iterableFactory[V]: Factory[(Long, V), LongMap[V]] = new Factory[(Long, V), LongMap[V]]:
    def fromSpecific(it: IterableOnce[(Long, V)]): LongMap[V] = from[V](it)
    def newBuilder: Builder[(Long, V), LongMap[V]] = empty[V]

class AnyRefMap[K <: AnyRef, V](whenAbsent: K => V, initialBufferSize: Int)
    extends DefaultingMap[K, V](whenAbsent, initialBufferSize),
      MapOps[K, V, Map, AnyRefMap[K, V]],
      Serializable:
  def this(defaultEntry: K => V) = this(defaultEntry, HashTable.DefaultCapacity)
  def this(initialBufferSize: Int) = this(null, initialBufferSize)
  def this() = this(null, HashTable.DefaultCapacity)

  override protected def className: String = "AnyRefMap"
  override protected def fromSpecific(coll: IterableOnce[(K, V)]): AnyRefMap[K, V] = AnyRefMap.from[K, V](coll)
  override protected def newSpecificBuilder: Builder[(K, V), AnyRefMap[K, V]] = AnyRefMap.newBuilder[K, V]
  override def empty: AnyRefMap[K, V] = new AnyRefMap[K, V](whenAbsent, HashTable.DefaultCapacity)

  override def concat[V1 >: V](suffix: IterableOnce[(K, V1)]): AnyRefMap[K, V1] =
    new AnyRefMap[K, V1](whenAbsent, size).addAll(this).addAll(suffix)

  override def ++[V1 >: V](xs: IterableOnce[(K, V1)]): AnyRefMap[K, V1] = concat[V1](xs)
  override def +[V1 >: V](kv: (K, V1)): AnyRefMap[K, V1] = concat[V1](new View.Single[(K, V1)](kv))

  override def updated[V1 >: V](key: K, value: V1): AnyRefMap[K, V1] =
    concat[V1](new View.Single[(K, V1)]((key, value)))

  def mapValuesNow[V1](f: V => V1): AnyRefMap[K, V1] = AnyRefMap.from[K, V1](view.mapValues[V1](f))

object AnyRefMap:
  def empty[K <: AnyRef, V]: AnyRefMap[K, V] = new AnyRefMap[K, V]()
  def withDefault[K <: AnyRef, V](default: K => V): AnyRefMap[K, V] = new AnyRefMap[K, V](default)
  def apply[K <: AnyRef, V](elems: (K, V)*): AnyRefMap[K, V] = from[K, V](elems)
  def from[K <: AnyRef, V](source: IterableOnce[(K, V)]): AnyRefMap[K, V] = empty[K, V].addAll(source)
  def newBuilder[K <: AnyRef, V]: Builder[(K, V), AnyRefMap[K, V]] = empty[K, V]

  def fromZip[K <: AnyRef, V](keys: Array[K], values: Array[V]): AnyRefMap[K, V] =
    from[K, V](keys.iterator.zip[V](values.iterator))

  def fromZip[K <: AnyRef, V](keys: collection.Iterable[K], values: collection.Iterable[V]): AnyRefMap[K, V] =
    from[K, V](keys.iterator.zip[V](values))

  implicit def toFactory[K <: AnyRef, V](companion: AnyRefMap.type): Factory[(K, V), AnyRefMap[K, V]] =
    iterableFactory[K, V]

  implicit def iterableFactory[K <: AnyRef, V]: Factory[(K, V), AnyRefMap[K, V]] = new Factory[(K, V), AnyRefMap[K, V]]:
    def fromSpecific(it: IterableOnce[(K, V)]): AnyRefMap[K, V] = from[K, V](it)
    def newBuilder: Builder[(K, V), AnyRefMap[K, V]] = empty[K, V]
