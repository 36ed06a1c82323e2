// An immutable map on a hash trie. Lookups, updates and removals take effectively constant time.
package scala.collection
package immutable

import riser.runtime.Unboxed

final class HashMap[K, +V] private[collection] (private[collection] val root: TrieBranch)
    extends AbstractMap[K, V],
      StrictOptimizedMapOps[K, V, HashMap, HashMap[K, V]],
      MapFactoryDefaults[K, V, HashMap, Iterable],
      Serializable:
  def this() = this(HashTrie.empty)

  override def mapFactory: MapFactory[HashMap] = HashMap
  override protected def className: String = "HashMap"
  override def size: Int = root.size
  override def knownSize: Int = root.size
  override def isEmpty: Boolean = root.size == 0
  override private[collection] def isPlainMap: Boolean = true

  private def withRoot(changed: TrieBranch): HashMap[K, V] =
    if changed eq root then this else new HashMap[K, V](changed)

  override def contains(key: K): Boolean = HashTrie.find[K, V](root, key) != null

  def get(key: K): Option[V] =
    val entry = HashTrie.find[K, V](root, key)
    if entry == null then None else new Some[V](entry.value)

  override def apply(key: K): V =
    val entry = HashTrie.find[K, V](root, key)
    if entry == null then throw Keys.notFound[K](key)
    entry.value

  override def getOrElse[V1 >: V](key: K, default: => V1): V1 =
    val entry = HashTrie.find[K, V](root, key)
    if entry == null then default else entry.value

  def updated[V1 >: V](key: K, value: V1): HashMap[K, V1] =
    new HashMap[K, V1](HashTrie.put[K, V1](root, key, value, true, false))

  def removed(key: K): HashMap[K, V] = withRoot(HashTrie.remove[K, V](root, key))

  def iterator: Iterator[(K, V)] = new TrieIterator[K, V, (K, V)](root):
    def next(): (K, V) = nextEntry().pair

  override def keysIterator: Iterator[K] = new TrieIterator[K, V, K](root):
    def next(): K = nextEntry().key

  override def valuesIterator: Iterator[V] = new TrieIterator[K, V, V](root):
    def next(): V = nextEntry().value

  override def foreach[U](f: ((K, V)) => U): Unit =
    HashTrie.foreach[K, V, U](root, (entry: TrieEntry[K, V]) => f(entry.pair))

  override def foreachEntry[U](f: (K, V) => U): Unit =
    HashTrie.foreach[K, V, U](root, (entry: TrieEntry[K, V]) => f(entry.key, entry.value))

  override def keySet: Set[K] = if isEmpty then Set.empty[K] else new HashKeySet[K, V](this)
  override def head: (K, V) = HashTrie.first[K, V](root).pair
  override def last: (K, V) = HashTrie.last[K, V](root).pair
  override def tail: HashMap[K, V] = removed(head._1)
  override def init: HashMap[K, V] = removed(last._1)

  override def filter(pred: ((K, V)) => Boolean): HashMap[K, V] =
    withRoot(TrieAlgebra.filter[K, V](root, (entry: TrieEntry[K, V]) => pred(entry.pair)))

  override def filterNot(pred: ((K, V)) => Boolean): HashMap[K, V] =
    withRoot(TrieAlgebra.filter[K, V](root, (entry: TrieEntry[K, V]) => !pred(entry.pair)))

  override def transform[W](f: (K, V) => W): HashMap[K, W] = new HashMap[K, W](TrieAlgebra.transform[K, V, W](root, f))

  override def concat[V1 >: V](suffix: IterableOnce[(K, V1)]): HashMap[K, V1] = suffix match
    case other: HashMap[?, ?] => new HashMap[K, V1](TrieAlgebra.union[K, V1](root, other.root, 0, true))
    case _ => new HashMapBuilder[K, V1](root).addAll(suffix).result()

  /** The entries of both maps. For a key in both, `mergef` makes the entry from this map's and that map's. */
  def merged[V1 >: V](that: HashMap[K, V1])(mergef: ((K, V), (K, V1)) => (K, V1)): HashMap[K, V1] =
    if mergef == null then that.concat[V1](this)
    else
      val result = new HashMapBuilder[K, V1](TrieAlgebra.select[K, V, V1](root, that.root, 0, false))
      that.foreach[Any] { (theirs: (K, V1)) =>
        val mine = HashTrie.find[K, V](root, theirs._1)
        result.addOne(if mine == null then theirs else mergef(mine.pair, theirs))
      }
      result.result()

  override def removedAll(keys: IterableOnce[K]): HashMap[K, V] = keys match
    case set: HashSet[?] if set.holdsOnly[K] => withRoot(TrieAlgebra.select[K, V, Unit](root, set.root, 0, false))
    case _ => super.removedAll(keys)

  override private[collection] def hasAllOf[K2, V2](other: collection.Map[K2, V2]): Boolean = other match
    case hashed: HashMap[?, ?] if Keys.fit[K, K2] => TrieAlgebra.included[K, V2, V](hashed.root, root, 0)
    case _ => super.hasAllOf[K2, V2](other)

object HashMap extends MapFactory[HashMap]:
  def empty[K, V]: HashMap[K, V] = Empties.shared[HashMap[K, V]](new HashMap[K, V](HashTrie.empty))
  def newBuilder[K, V]: mutable.ReusableBuilder[(K, V), HashMap[K, V]] = new HashMapBuilder[K, V]

  def from[K, V](source: IterableOnce[(K, V)]): HashMap[K, V] = source match
    case map: HashMap[?, ?] if map.takesKeysOf[K] => map.asInstanceOf[HashMap[K, V]]
    case _ => new HashMapBuilder[K, V].addAll(source).result()

private[collection] final class HashMapBuilder[K, V](private var root: TrieBranch)
    extends mutable.ReusableBuilder[(K, V), HashMap[K, V]]:
  def this() = this(HashTrie.empty)

  def clear(): Unit = root = HashTrie.empty
  def result(): HashMap[K, V] = new HashMap[K, V](HashTrie.close(root))
  override def knownSize: Int = root.size

  def addOne(entry: (K, V)): this.type =
    root = HashTrie.put[K, V](root, entry._1, entry._2, true, true)
    this

/** The keys of a hash map, which change by changing the map. Nobody sees the values of the changed maps. */
private final class HashKeySet[K, V](source: HashMap[K, V]) extends ImmutableKeySet[K](source):
  override def incl(key: K): Set[K] =
    if contains(key) then this else new HashKeySet[K, V](source.updated[V](key, Unboxed.zero[V]))

  override private[collection] def widened[E](elems: Iterator[E]): Set[E] =
    HashMap.from[E, V](source.asInstanceOf[HashMap[E, V]]).keySet

  override def excl(key: K): Set[K] = if contains(key) then source.removed(key).keySet else this
  override def filter(pred: K => Boolean): Set[K] = source.filter((entry: (K, V)) => pred(entry._1)).keySet
  override def filterNot(pred: K => Boolean): Set[K] = source.filterNot((entry: (K, V)) => pred(entry._1)).keySet
