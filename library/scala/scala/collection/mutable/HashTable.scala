// The chained hash table beneath the mutable Hash and LinkedHash maps and sets. A set is a table
// whose values are Unit.
//
// Programs print these tables, so their order is part of their behaviour: buckets ascend, and a chain
// ascends by spread hash code, with ties in the order of arrival. The order therefore depends on the
// number of buckets, and the moments at which a table grows are fixed too.
package scala.collection
package mutable

private[collection] class HashNode[K, V](final val hash: Int, final val key: K, final var value: V):
  final var next: HashNode[K, V] = null
  final def pair: (K, V) = (key, value)

private[collection] class HashTable[K, V](initialCapacity: Int, loadFactor: Double):
  private var buckets: Array[HashNode[K, V]] = new Array[HashNode[K, V]](HashTable.bucketsFor(initialCapacity))
  private var limit: Int = (buckets.length * loadFactor).toInt
  private var count: Int = 0

  final def size: Int = count

  protected def newNode(hash: Int, key: K, value: V): HashNode[K, V] = new HashNode[K, V](hash, key, value)

  final def hashOf(key: K): Int =
    val hash = key.##
    hash ^ (hash >>> 16)

  /** The node for `key`, or null. */
  final def find(key: K): HashNode[K, V] = findHashed(key, hashOf(key))

  final def findHashed(key: K, hash: Int): HashNode[K, V] =
    var node = buckets(hash & (buckets.length - 1))
    while node != null && !(node.hash == hash && key == node.key) do node = node.next
    node

  /** Adds a node and returns null, or returns the node that `key` has already. */
  final def addIfAbsent(key: K, value: V): HashNode[K, V] = addHashed(key, hashOf(key), value)

  final def addHashed(key: K, hash: Int, value: V): HashNode[K, V] =
    if count + 1 >= limit then resize(buckets.length * 2)
    val index = hash & (buckets.length - 1)
    var before: HashNode[K, V] = null
    var node = buckets(index)
    while node != null && node.hash <= hash do
      if node.hash == hash && key == node.key then return node
      before = node
      node = node.next
    val added = newNode(hash, key, value)
    added.next = node
    if before == null then buckets(index) = added else before.next = added
    count += 1
    null

  final def update(key: K, value: V): Unit = updateHashed(key, hashOf(key), value)

  final def updateHashed(key: K, hash: Int, value: V): Unit =
    val node = addHashed(key, hash, value)
    if node != null then node.value = value

  /** Removes the node for `key` and returns it, or null. The node keeps its link, for an iterator that is at it. */
  def remove(key: K): HashNode[K, V] =
    val hash = hashOf(key)
    val index = hash & (buckets.length - 1)
    var before: HashNode[K, V] = null
    var node = buckets(index)
    while node != null && !(node.hash == hash && key == node.key) do
      before = node
      node = node.next
    if node != null then
      if before == null then buckets(index) = node.next else before.next = node.next
      count -= 1
    node

  def clear(): Unit =
    var index = 0
    while index < buckets.length do
      buckets(index) = null
      index += 1
    count = 0

  /** Makes room for `expected` nodes in all. */
  final def reserve(expected: Int): Unit =
    val wanted = HashTable.bucketsFor(((expected + 1).toDouble / loadFactor).toInt)
    if wanted > buckets.length then resize(wanted)

  /** The JVM's sets do not grow while they take in a hash set. This does once its chains are long. */
  final def crowding(adding: => Any): Unit =
    limit = Math.min(buckets.length.toLong * HashTable.MaxCrowding, Int.MaxValue.toLong).toInt
    try adding
    finally limit = (buckets.length * loadFactor).toInt

  private def resize(length: Int): Unit =
    val old = buckets
    buckets = new Array[HashNode[K, V]](length)
    limit = (length * loadFactor).toInt
    var index = 0
    while index < old.length do
      // A new chain draws on one old chain only, so two reversals keep it in order.
      var node = reversed(old(index))
      while node != null do
        val rest = node.next
        val target = node.hash & (length - 1)
        node.next = buckets(target)
        buckets(target) = node
        node = rest
      index += 1

  private def reversed(chain: HashNode[K, V]): HashNode[K, V] =
    var done: HashNode[K, V] = null
    var node = chain
    while node != null do
      val rest = node.next
      node.next = done
      done = node
      node = rest
    done

  /** A walk goes through this many chains, even if the table grows meanwhile. */
  def chains: Int = buckets.length
  def chain(index: Int): HashNode[K, V] = buckets(index)
  def after(node: HashNode[K, V]): HashNode[K, V] = node.next

  final def foreach[U](f: HashNode[K, V] => U): Unit =
    val end = chains
    var index = 0
    while index < end do
      var node = chain(index)
      while node != null do
        f(node)
        node = after(node)
      index += 1

  final def retain(keep: HashNode[K, V] => Boolean): Unit =
    val nodes = new TableIterator[K, V, HashNode[K, V]](this):
      def next(): HashNode[K, V] = nextNode()
    nodes.foreach[Unit](node => if !keep(node) then remove(node.key))

private[collection] object HashTable:
  final val DefaultCapacity = 16
  final val DefaultLoadFactor = 0.75
  private final val MaxCrowding = 4
  private final val MinBuckets = 8
  private final val MaxBuckets = 0x40000000

  def bucketsFor(capacity: Int): Int =
    var buckets = MinBuckets
    while buckets < capacity && buckets < MaxBuckets do buckets *= 2
    buckets

  /** The capacity of a table that is made from a collection with the given `knownSize`. */
  def capacityFor(knownSize: Int): Int =
    if knownSize > 0 then ((knownSize + 1).toDouble / DefaultLoadFactor).toInt else DefaultCapacity

/** Walks the nodes of a table, for a subclass to pick what it wants from each. */
private[collection] abstract class TableIterator[K, V, A](table: HashTable[K, V]) extends AbstractIterator[A]:
  private val end: Int = table.chains
  private var index: Int = 0
  private var node: HashNode[K, V] = null

  final def hasNext: Boolean =
    while node == null && index < end do
      node = table.chain(index)
      index += 1
    node != null

  protected final def nextNode(): HashNode[K, V] =
    if !hasNext then throw Iterator.exhausted
    val current = node
    node = table.after(current)
    current
