// The default mutable set, and what it shares with LinkedHashSet: each operation on a hash table.
package scala.collection
package mutable

final class HashSet[A](initialCapacity: Int, loadFactor: Double)
    extends TableSet[A](new HashTable[A, Unit](initialCapacity, loadFactor)),
      SetOps[A, HashSet, HashSet[A]],
      StrictOptimizedIterableOps[A, HashSet, HashSet[A]],
      IterableFactoryDefaults[A, HashSet],
      Serializable:
  def this() = this(HashTable.DefaultCapacity, HashTable.DefaultLoadFactor)

  override def iterableFactory: IterableFactory[HashSet] = HashSet
  override protected def className: String = "HashSet"

  // A part's table is sized for it, which shows in its order, so it is made from a collection that knows its size.
  override def slice(from: Int, until: Int): HashSet[A] = fromSpecific(ArrayBuffer.from[A](iterator.slice(from, until)))
  override def take(n: Int): HashSet[A] = slice(0, n)
  override def drop(n: Int): HashSet[A] = slice(n, size)

object HashSet extends IterableFactory[HashSet]:
  final def defaultLoadFactor: Double = HashTable.DefaultLoadFactor
  final def defaultInitialCapacity: Int = HashTable.DefaultCapacity

  def empty[A]: HashSet[A] = new HashSet[A]()
  def newBuilder[A]: Builder[A, HashSet[A]] = new HashSet[A]()

  def newBuilder[A](initialCapacity: Int, loadFactor: Double): Builder[A, HashSet[A]] =
    new HashSet[A](initialCapacity, loadFactor)

  def from[A](it: IterableOnce[A]): HashSet[A] =
    new HashSet[A](HashTable.capacityFor(it.knownSize), HashTable.DefaultLoadFactor).addAll(it)

private[collection] abstract class TableSet[A](hashTable: HashTable[A, Unit]) extends AbstractSet[A], Chained:
  override def size: Int = hashTable.size
  override def knownSize: Int = hashTable.size
  override def isEmpty: Boolean = hashTable.size == 0
  override def sizeHint(size: Int): Unit = hashTable.reserve(size)
  def clear(): Unit = hashTable.clear()
  def contains(elem: A): Boolean = hashTable.find(elem) != null
  override def add(elem: A): Boolean = hashTable.addIfAbsent(elem, ()) == null
  override def remove(elem: A): Boolean = hashTable.remove(elem) != null

  def addOne(elem: A): this.type =
    hashTable.addIfAbsent(elem, ())
    this

  def subtractOne(elem: A): this.type =
    hashTable.remove(elem)
    this

  override def addAll(elems: IterableOnce[A]): this.type =
    hashTable.reserve(elems.knownSize)
    if elems.isInstanceOf[collection.Set[?]] && isHashed(elems) then hashTable.crowding(super.addAll(elems))
    else super.addAll(elems)
    this

  private def isHashed(elems: IterableOnce[A]): Boolean =
    elems.isInstanceOf[TableSet[?]] || elems.isInstanceOf[immutable.HashSet[?]]

  override def filterInPlace(p: A => Boolean): this.type =
    hashTable.retain((node: HashNode[A, Unit]) => p(node.key))
    this

  def iterator: Iterator[A] = new TableIterator[A, Unit, A](hashTable):
    def next(): A = nextNode().key

  override def foreach[U](f: A => U): Unit = hashTable.foreach[U]((node: HashNode[A, Unit]) => f(node.key))
