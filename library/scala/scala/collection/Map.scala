// Collections of pairs that have each key once. A class needs `get`, `iterator` and `-` to get the rest.
package scala.collection

import riser.runtime.{Unboxed, Values}
import scala.annotation.unchecked.uncheckedVariance
import scala.util.hashing.MurmurHash3

trait Map[K, +V]
    extends Iterable[(K, V)],
      MapOps[K, V, Map, Map[K, V]],
      MapFactoryDefaults[K, V, Map, Iterable],
      Equals:
  def -(key: K): Map[K, V]
  def -(key1: K, key2: K, keys: K*): Map[K, V]

  def mapFactory: MapFactory[Map] = Map
  override protected def stringPrefix: String = "Map"
  override def toString(): String = mkString(className + "(", ", ", ")")
  override def hashCode(): Int = MurmurHash3.mapHash[K, V](this)
  def canEqual(that: Any): Boolean = true

  override def equals(that: Any): Boolean = that match
    case other: Map[?, ?] =>
      (this eq other) || (other.canEqual(this) && size == other.size && {
        // An ordering throws on a key that is not of its type.
        try other.hasAllOf[K, V](this)
        catch case _: ClassCastException => false
      })
    case _ => false

  /** The other half of the double dispatch of `equals`, after which the types of both maps are known. */
  private[collection] def hasAllOf[K2, V2](other: Map[K2, V2]): Boolean =
    if Keys.fit[K, K2] then
      other.forall { (entry: (K2, V2)) =>
        val mine = get(Unboxed.cast[K](entry._1))
        mine.isDefined && Values.equal[V2, V](entry._2, mine.get)
      }
    else
      other.forall { (entry: (K2, V2)) =>
        this.asInstanceOf[Map[Any, V]].get(entry._1).exists((mine: V) => Values.equal[V2, V](entry._2, mine))
      }

object Map extends MapFactory.Delegate[Map](immutable.Map)

abstract class AbstractMap[K, +V] extends AbstractIterable[(K, V)], Map[K, V]

/** A map that keeps its keys in some order of arrival. */
trait SeqMap[K, +V] extends Map[K, V], MapOps[K, V, SeqMap, SeqMap[K, V]], MapFactoryDefaults[K, V, SeqMap, Iterable]:
  override def mapFactory: MapFactory[SeqMap] = SeqMap
  override protected def stringPrefix: String = "SeqMap"

object SeqMap extends MapFactory.Delegate[SeqMap](immutable.SeqMap)

trait MapOps[K, +V, +CC[_, _], +C] extends IterableOps[(K, V), Iterable, C], PartialFunction[K, V]:
  def get(key: K): Option[V]
  def mapFactory: MapFactory[CC]

  def default(key: K): V = throw Keys.notFound[K](key)
  def contains(key: K): Boolean = get(key).isDefined
  def isDefinedAt(key: K): Boolean = contains(key)

  def apply(key: K): V =
    val found = get(key)
    if found.isEmpty then default(key) else found.get

  def getOrElse[V1 >: V](key: K, default: => V1): V1 =
    val found = get(key)
    if found.isEmpty then default else found.get

  override def applyOrElse[K1 <: K, V1 >: V](x: K1, default: K1 => V1): V1 = getOrElse[V1](x, default(x))

  def keySet: Set[K] = new KeySet[K](this)
  def keys: Iterable[K] = keySet
  def values: Iterable[V] = new MapValues[K, V](this)
  def keysIterator: Iterator[K] = iterator.map[K]((entry: (K, V)) => entry._1)
  def valuesIterator: Iterator[V] = iterator.map[V]((entry: (K, V)) => entry._2)
  def keyStepper[S <: Stepper[?]](implicit shape: StepperShape[K, S]): S = shape.over(keysIterator)
  def valueStepper[S <: Stepper[?]](implicit shape: StepperShape[V @uncheckedVariance, S]): S =
    shape.over(valuesIterator)
  def foreachEntry[U](f: (K, V) => U): Unit = foreach[U]((entry: (K, V)) => f(entry._1, entry._2))

  override def view: MapView[K, V] = new MapView.Id[K, V](this)
  def filterKeys(p: K => Boolean): MapView[K, V] = new MapView.FilterKeys[K, V](this, p)
  def mapValues[W](f: V => W): MapView[K, W] = new MapView.MapValues[K, V, W](this, f)

  protected final def mapFromIterable[K2, V2](it: Iterable[(K2, V2)]): CC[K2, V2] = mapFactory.from[K2, V2](it)
  def map[K2, V2](f: ((K, V)) => (K2, V2)): CC[K2, V2] = mapFactory.from[K2, V2](iterator.map[(K2, V2)](f))

  def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)]): CC[K2, V2] =
    mapFactory.from[K2, V2](iterator.flatMap[(K2, V2)](f))

  def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)]): CC[K2, V2] =
    mapFactory.from[K2, V2](iterator.collect[(K2, V2)](pf))

  def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): CC[K, V2] =
    mapFactory.newBuilder[K, V2].addAll(this).addAll(suffix).result()

  def ++[V2 >: V](xs: IterableOnce[(K, V2)]): CC[K, V2] = concat[V2](xs)

  def ++:[V1 >: V](that: IterableOnce[(K, V1)]): CC[K, V1] =
    mapFactory.from[K, V1](new View.Concat[(K, V1)](that, this))

  def +[V1 >: V](kv: (K, V1)): CC[K, V1] = mapFactory.from[K, V1](new View.Appended[(K, V1)](this, kv))

  def +[V1 >: V](elem1: (K, V1), elem2: (K, V1), elems: (K, V1)*): CC[K, V1] =
    concat[V1](new View.Prepended[(K, V1)](elem1, new View.Prepended[(K, V1)](elem2, elems)))

  def --(keys: IterableOnce[K]): C =
    val unwanted = immutable.Set.from[K](keys)
    fromSpecific(iterator.filterNot((entry: (K, V)) => unwanted.contains(entry._1)))

  override def addString(sb: mutable.StringBuilder, start: String, sep: String, end: String): sb.type =
    iterator.map[String]((entry: (K, V)) => "" + entry._1 + " -> " + entry._2).addString(sb, start, sep, end)

object MapOps:
  class WithFilter[K, +V, +IterableCC[_], +CC[_, _]] private[collection] (
      self: IterableOps[(K, V), IterableCC, Any],
      factory: MapFactory[CC],
      p: ((K, V)) => Boolean
  ) extends IterableOps.WithFilter[(K, V), IterableCC](self, p):
    def map[K2, V2](f: ((K, V)) => (K2, V2)): CC[K2, V2] =
      factory.from[K2, V2](new View.Map[(K, V), (K2, V2)](filtered, f))

    def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)]): CC[K2, V2] =
      factory.from[K2, V2](new View.FlatMap[(K, V), (K2, V2)](filtered, f))

    override def withFilter(q: ((K, V)) => Boolean): WithFilter[K, V, IterableCC, CC] =
      new WithFilter[K, V, IterableCC, CC](self, factory, (entry: (K, V)) => p(entry) && q(entry))

/** For the usual map, whose own type is just `CC[K, V]`: its factory makes everything. */
trait MapFactoryDefaults[K, +V, +CC[_, _], +WithFilterCC[x] <: Iterable[x]]
    extends MapOps[K, V, CC, CC[K, V @uncheckedVariance]],
      IterableOps[(K, V), WithFilterCC, CC[K, V @uncheckedVariance]]:
  override protected def fromSpecific(coll: IterableOnce[(K, V @uncheckedVariance)]): CC[K, V @uncheckedVariance] =
    mapFactory.from[K, V](coll)

  override protected def newSpecificBuilder: mutable.Builder[(K, V @uncheckedVariance), CC[K, V @uncheckedVariance]] =
    mapFactory.newBuilder[K, V]

  override def empty: CC[K, V @uncheckedVariance] = mapFactory.empty[K, V]

  override def withFilter(p: ((K, V)) => Boolean): MapOps.WithFilter[K, V, WithFilterCC, CC] =
    new MapOps.WithFilter[K, V, WithFilterCC, CC](this, mapFactory, p)

trait StrictOptimizedMapOps[K, +V, +CC[_, _], +C]
    extends MapOps[K, V, CC, C],
      StrictOptimizedIterableOps[(K, V), Iterable, C]:
  override def map[K2, V2](f: ((K, V)) => (K2, V2)): CC[K2, V2] =
    strictOptimizedMap[(K2, V2), CC[K2, V2]](mapFactory.newBuilder[K2, V2], f)

  override def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)]): CC[K2, V2] =
    strictOptimizedFlatMap[(K2, V2), CC[K2, V2]](mapFactory.newBuilder[K2, V2], f)

  override def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)]): CC[K2, V2] =
    strictOptimizedCollect[(K2, V2), CC[K2, V2]](mapFactory.newBuilder[K2, V2], pf)

/** The keys of a map, now and after any change. */
private[collection] class KeySet[K](owner: MapView.Source[K, Any]) extends AbstractSet[K]:
  def iterator: Iterator[K] = owner.keysIterator
  def contains(key: K): Boolean = owner.contains(key)
  def diff(that: Set[K]): Set[K] = filterNot((key: K) => that.contains(key))
  override def size: Int = owner.size
  override def knownSize: Int = owner.knownSize
  override def isEmpty: Boolean = owner.isEmpty

/** The values of a map, now and after any change. */
private[collection] final class MapValues[K, V](owner: MapView.Source[K, V]) extends AbstractIterable[V]:
  def iterator: Iterator[V] = owner.valuesIterator
  override def knownSize: Int = owner.knownSize
