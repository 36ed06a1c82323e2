// The default mutable map, and what it shares with LinkedHashMap: each operation on a hash table.
package scala.collection
package mutable

class HashMap[K, V](initialCapacity: Int, loadFactor: Double)
    extends TableMap[K, V](new HashTable[K, V](initialCapacity, loadFactor)),
      MapOps[K, V, HashMap, HashMap[K, V]],
      StrictOptimizedIterableOps[(K, V), Iterable, HashMap[K, V]],
      StrictOptimizedMapOps[K, V, HashMap, HashMap[K, V]],
      MapFactoryDefaults[K, V, HashMap, Iterable],
      Serializable:
  def this() = this(HashTable.DefaultCapacity, HashTable.DefaultLoadFactor)

  override def mapFactory: MapFactory[HashMap] = HashMap
  override protected def stringPrefix: String = "HashMap"

  // A part's table is sized for it, which shows in its order, so it is made from a collection that knows its size.
  override def slice(from: Int, until: Int): HashMap[K, V] =
    fromSpecific(ArrayBuffer.from[(K, V)](iterator.slice(from, until)))

  override def take(n: Int): HashMap[K, V] = slice(0, n)
  override def drop(n: Int): HashMap[K, V] = slice(n, size)

object HashMap extends MapFactory[HashMap]:
  final def defaultLoadFactor: Double = HashTable.DefaultLoadFactor
  final def defaultInitialCapacity: Int = HashTable.DefaultCapacity

  def empty[K, V]: HashMap[K, V] = new HashMap[K, V]()
  def newBuilder[K, V]: Builder[(K, V), HashMap[K, V]] = new HashMap[K, V]()

  def newBuilder[K, V](initialCapacity: Int, loadFactor: Double): Builder[(K, V), HashMap[K, V]] =
    new HashMap[K, V](initialCapacity, loadFactor)

  def from[K, V](it: IterableOnce[(K, V)]): HashMap[K, V] =
    new HashMap[K, V](HashTable.capacityFor(it.knownSize), HashTable.DefaultLoadFactor).addAll(it)

private[collection] abstract class TableMap[K, V](hashTable: HashTable[K, V]) extends AbstractMap[K, V], Chained:
  /** A user's subclass may override `get` and `update`, and then expects what is defined by them to follow. */
  private val subclassed: Boolean =
    val own = riser.natives.Classes.classObject(riser.natives.Classes.idOf(this))
    (own ne classOf[HashMap[?, ?]]) && (own ne classOf[LinkedHashMap[?, ?]]) && (own ne classOf[LongMap[?]])

  override def size: Int = hashTable.size
  override def knownSize: Int = hashTable.size
  override def isEmpty: Boolean = hashTable.size == 0
  override def sizeHint(size: Int): Unit = hashTable.reserve(size)
  override def clear(): Unit = hashTable.clear()
  override def contains(key: K): Boolean = hashTable.find(key) != null
  override def update(key: K, value: V): Unit = hashTable.update(key, value)
  override def remove(key: K): Option[V] = valueOf(hashTable.remove(key))
  def get(key: K): Option[V] = valueOf(hashTable.find(key))

  private def valueOf(node: HashNode[K, V]): Option[V] = if node == null then None else new Some[V](node.value)

  override def apply(key: K): V =
    val node = hashTable.find(key)
    if node == null then default(key) else node.value

  override def getOrElse[V1 >: V](key: K, default: => V1): V1 =
    if subclassed then super.getOrElse[V1](key, default)
    else
      val node = hashTable.find(key)
      if node == null then default else node.value

  override def getOrElseUpdate(key: K, defaultValue: => V): V =
    if subclassed then super.getOrElseUpdate(key, defaultValue)
    else
      val hash = hashTable.hashOf(key)
      val node = hashTable.findHashed(key, hash)
      if node != null then node.value
      else
        val value = defaultValue
        hashTable.updateHashed(key, hash, value)
        value

  override def put(key: K, value: V): Option[V] =
    val node = hashTable.addIfAbsent(key, value)
    val before = valueOf(node)
    if node != null then node.value = value
    before

  def addOne(entry: (K, V)): this.type =
    hashTable.update(entry._1, entry._2)
    this

  def subtractOne(key: K): this.type =
    hashTable.remove(key)
    this

  override def addAll(entries: IterableOnce[(K, V)]): this.type =
    hashTable.reserve(entries.knownSize)
    super.addAll(entries)

  override def filterInPlace(p: (K, V) => Boolean): this.type =
    hashTable.retain((node: HashNode[K, V]) => p(node.key, node.value))
    this

  override def mapValuesInPlace(f: (K, V) => V): this.type =
    hashTable.foreach[Unit]((node: HashNode[K, V]) => node.value = f(node.key, node.value))
    this

  // An update of a key that is there must not make the table grow, as `update` can.
  override def updateWith(key: K)(remappingFunction: Option[V] => Option[V]): Option[V] =
    if subclassed then super.updateWith(key)(remappingFunction)
    else
      val node = hashTable.find(key)
      val after = remappingFunction(valueOf(node))
      if after.isEmpty then remove(key) else if node == null then update(key, after.get) else node.value = after.get
      after

  def iterator: Iterator[(K, V)] = new TableIterator[K, V, (K, V)](hashTable):
    def next(): (K, V) = nextNode().pair

  override def keysIterator: Iterator[K] = new TableIterator[K, V, K](hashTable):
    def next(): K = nextNode().key

  override def valuesIterator: Iterator[V] = new TableIterator[K, V, V](hashTable):
    def next(): V = nextNode().value

  override def foreach[U](f: ((K, V)) => U): Unit = hashTable.foreach[U]((node: HashNode[K, V]) => f(node.pair))

  override def foreachEntry[U](f: (K, V) => U): Unit =
    hashTable.foreach[U]((node: HashNode[K, V]) => f(node.key, node.value))
