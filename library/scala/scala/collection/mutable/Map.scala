// Maps that change in place. A class needs `get`, `iterator`, `addOne` and `subtractOne`.
package scala.collection
package mutable

trait Map[K, V]
    extends Iterable[(K, V)],
      collection.Map[K, V],
      MapOps[K, V, Map, Map[K, V]],
      MapFactoryDefaults[K, V, Map, Iterable]:
  override def mapFactory: MapFactory[Map] = Map
  def withDefault(d: K => V): Map[K, V] = new Map.WithDefault[K, V](this, d)
  def withDefaultValue(d: V): Map[K, V] = withDefault((_: K) => d)

object Map extends MapFactory.Delegate[Map](HashMap):
  /** A wrapper whose changes go to `underlying`. */
  class WithDefault[K, V](val underlying: Map[K, V], val defaultValue: K => V) extends AbstractMap[K, V], Serializable:
    def get(key: K): Option[V] = underlying.get(key)
    def iterator: Iterator[(K, V)] = underlying.iterator
    override def default(key: K): V = defaultValue(key)
    override def apply(key: K): V = underlying.getOrElse[V](key, default(key))
    override def update(key: K, value: V): Unit = underlying.update(key, value)
    override def size: Int = underlying.size
    override def knownSize: Int = underlying.knownSize
    override def isEmpty: Boolean = underlying.isEmpty
    override def mapFactory: MapFactory[Map] = underlying.mapFactory
    override def clear(): Unit = underlying.clear()
    override def empty: WithDefault[K, V] = new WithDefault[K, V](underlying.empty, defaultValue)

    def addOne(entry: (K, V)): this.type =
      underlying.addOne(entry)
      this

    def subtractOne(key: K): this.type =
      underlying.subtractOne(key)
      this

    // The view passes on its size, which shows in the order of a hash map.
    override def map[K2, V2](f: ((K, V)) => (K2, V2)): Map[K2, V2] =
      mapFactory.from[K2, V2](new View.Map[(K, V), (K2, V2)](this, f))

    override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): Map[K, V2] =
      underlying.concat[V2](suffix).withDefault(defaultValue)

    override protected def fromSpecific(coll: IterableOnce[(K, V)]): WithDefault[K, V] =
      new WithDefault[K, V](mapFactory.from[K, V](coll), defaultValue)

    override protected def newSpecificBuilder: Builder[(K, V), WithDefault[K, V]] =
      Map.newBuilder[K, V].mapResult[WithDefault[K, V]]((map: Map[K, V]) => new WithDefault[K, V](map, defaultValue))

abstract class AbstractMap[K, V] extends AbstractIterable[(K, V)], Map[K, V]

/** A map that keeps its keys in the order of their arrival. */
trait SeqMap[K, V]
    extends Map[K, V],
      collection.SeqMap[K, V],
      MapOps[K, V, SeqMap, SeqMap[K, V]],
      MapFactoryDefaults[K, V, SeqMap, Iterable]:
  override def mapFactory: MapFactory[SeqMap] = SeqMap

object SeqMap extends MapFactory.Delegate[SeqMap](LinkedHashMap)

trait MapOps[K, V, +CC[_, _], +C <: MapOps[K, V, CC, C]]
    extends IterableOps[(K, V), Iterable, C],
      collection.MapOps[K, V, CC, C],
      Cloneable[C],
      Builder[(K, V), C],
      Shrinkable[K]:
  def result(): C = coll
  override def knownSize: Int = -1
  override def clone(): C = empty.addAll(this).result()
  def clear(): Unit = subtractAll(ArrayBuffer.from[K](keysIterator))
  def update(key: K, value: V): Unit = addOne((key, value))

  final def -(key: K): C = clone().subtractOne(key).result()
  final def -(key1: K, key2: K, keys: K*): C = clone().subtractOne(key1).subtractOne(key2).subtractAll(keys).result()

  def updated[V1 >: V](key: K, value: V1): CC[K, V1] =
    mapFactory.newBuilder[K, V1].addAll(this).addOne((key, value)).result()

  /** Sets the value for `key`, and returns the one before. */
  def put(key: K, value: V): Option[V] =
    val before = get(key)
    update(key, value)
    before

  def remove(key: K): Option[V] =
    val before = get(key)
    if before.isDefined then subtractOne(key)
    before

  def updateWith(key: K)(remappingFunction: Option[V] => Option[V]): Option[V] =
    val before = get(key)
    val after = remappingFunction(before)
    if after.isDefined then update(key, after.get) else if before.isDefined then remove(key)
    after

  def getOrElseUpdate(key: K, defaultValue: => V): V =
    val found = get(key)
    if found.isDefined then found.get
    else
      val value = defaultValue
      update(key, value)
      value

  final def retain(p: (K, V) => Boolean): this.type = filterInPlace(p)
  final def transform(f: (K, V) => V): this.type = mapValuesInPlace(f)

  def filterInPlace(p: (K, V) => Boolean): this.type =
    ArrayBuffer.from[(K, V)](this).foreach[Unit]((entry: (K, V)) => if !p(entry._1, entry._2) then subtractOne(entry._1))
    this

  def mapValuesInPlace(f: (K, V) => V): this.type =
    ArrayBuffer.from[(K, V)](this).foreach[Unit]((entry: (K, V)) => update(entry._1, f(entry._1, entry._2)))
    this

/** A map from keys to sets, to be mixed into a map class. */
trait MultiMap[K, V] extends Map[K, Set[V]]:
  protected def makeSet: Set[V] = new HashSet[V]
  def entryExists(key: K, p: V => Boolean): Boolean = get(key).exists((values: Set[V]) => values.exists(p))

  def addBinding(key: K, value: V): this.type =
    getOrElseUpdate(key, makeSet).addOne(value)
    this

  def removeBinding(key: K, value: V): this.type =
    if get(key).exists((values: Set[V]) => values.subtractOne(value).isEmpty) then subtractOne(key)
    this
