// An immutable set on a hash trie. Lookups, additions and removals take effectively constant time.
package scala.collection
package immutable

import riser.runtime.Unboxed
import scala.util.hashing.MurmurHash3

final class HashSet[A] private[collection] (private[collection] val root: TrieBranch)
    extends AbstractSet[A],
      StrictOptimizedSetOps[A, HashSet, HashSet[A]],
      IterableFactoryDefaults[A, HashSet],
      Serializable:
  def this() = this(HashTrie.empty)

  override def iterableFactory: IterableFactory[HashSet] = HashSet
  override protected def className: String = "HashSet"
  override def size: Int = root.size
  override def knownSize: Int = root.size
  override def isEmpty: Boolean = root.size == 0
  override private[collection] def isPlainSet: Boolean = true
  private[collection] def holdsOnly[B]: Boolean = Keys.fit[B, A]

  private def withRoot(changed: TrieBranch): HashSet[A] = if changed eq root then this else new HashSet[A](changed)

  def contains(elem: A): Boolean = HashTrie.find[A, Unit](root, elem) != null
  def excl(elem: A): HashSet[A] = withRoot(HashTrie.remove[A, Unit](root, elem))

  // An element that needs a box runs this with `A` boxed, which a call of `withRoot` would forget.
  def incl(elem: A): HashSet[A] =
    val changed = HashTrie.put[A, Unit](root, elem, (), false, false)
    if changed eq root then this else new HashSet[A](changed)

  def iterator: Iterator[A] = new TrieIterator[A, Unit, A](root):
    def next(): A = nextEntry().key

  override def foreach[U](f: A => U): Unit =
    HashTrie.foreach[A, Unit, U](root, (entry: TrieEntry[A, Unit]) => f(entry.key))

  override def head: A = HashTrie.first[A, Unit](root).key
  override def last: A = HashTrie.last[A, Unit](root).key
  override def tail: HashSet[A] = excl(head)
  override def init: HashSet[A] = excl(last)

  override def filter(pred: A => Boolean): HashSet[A] =
    withRoot(TrieAlgebra.filter[A, Unit](root, (entry: TrieEntry[A, Unit]) => pred(entry.key)))

  override def filterNot(pred: A => Boolean): HashSet[A] =
    withRoot(TrieAlgebra.filter[A, Unit](root, (entry: TrieEntry[A, Unit]) => !pred(entry.key)))

  override def concat(that: IterableOnce[A]): HashSet[A] = that match
    case other: HashSet[?] if other.holdsOnly[A] => withRoot(TrieAlgebra.union[A, Unit](root, other.root, 0, false))
    case _ =>
      val it = that.iterator
      if !it.givesOnly[A] then return foreign(it, true)
      var result = root
      while it.hasNext do result = HashTrie.put[A, Unit](result, it.next(), (), false, true)
      withRoot(HashTrie.close(result))

  override def intersect(that: collection.Set[A]): HashSet[A] = that match
    case other: HashSet[?] if other.holdsOnly[A] => withRoot(TrieAlgebra.select[A, Unit, Unit](root, other.root, 0, true))
    case _ => filter((elem: A) => that.contains(elem))

  override def diff(that: collection.Set[A]): HashSet[A] = that match
    case _: HashSet[?] => removedAll(that)
    case _ => if that.knownSize >= 0 && that.knownSize <= size then removedAll(that) else filterNot((elem: A) => that.contains(elem))

  override def removedAll(that: IterableOnce[A]): HashSet[A] = that match
    case other: HashSet[?] if other.holdsOnly[A] => withRoot(TrieAlgebra.select[A, Unit, Unit](root, other.root, 0, false))
    case _ =>
      val it = that.iterator
      if !it.givesOnly[A] then return foreign(it, false)
      var result = root
      while it.hasNext do result = HashTrie.remove[A, Unit](result, it.next())
      withRoot(result)

  override def subsetOf(that: collection.Set[A]): Boolean = that match
    case other: HashSet[?] if other.holdsOnly[A] => TrieAlgebra.included[A, Unit, Unit](root, other.root, 0)
    case _ => forall((elem: A) => that.contains(elem))

  override private[collection] def hasAllOf[B](other: collection.Set[B]): Boolean = other match
    case hashed: HashSet[?] if Keys.fit[A, B] => TrieAlgebra.included[A, Unit, Unit](hashed.root, root, 0)
    case _ => super.hasAllOf[B](other)

  override def hashCode(): Int =
    val hashes: Iterator[Int] = new TrieIterator[A, Unit, Int](root):
      def next(): Int = nextEntry().hash
    MurmurHash3.unorderedHash[Int](hashes, MurmurHash3.setSeed)

object HashSet extends IterableFactory[HashSet]:
  def empty[A]: HashSet[A] = Empties.shared[HashSet[A]](new HashSet[A](HashTrie.empty))
  def newBuilder[A]: mutable.ReusableBuilder[A, HashSet[A]] = new HashSetBuilder[A]

  def from[A](source: IterableOnce[A]): HashSet[A] = source match
    case set: HashSet[?] if Unboxed.passesFor[HashSet[A]](set) => set.asInstanceOf[HashSet[A]]
    case _ => empty[A].concat(source)

private[collection] final class HashSetBuilder[A] extends mutable.ReusableBuilder[A, HashSet[A]]:
  private var root: TrieBranch = HashTrie.empty

  def clear(): Unit = root = HashTrie.empty
  def result(): HashSet[A] = new HashSet[A](HashTrie.close(root))
  override def knownSize: Int = root.size

  def addOne(elem: A): this.type =
    root = HashTrie.put[A, Unit](root, elem, (), false, true)
    this
