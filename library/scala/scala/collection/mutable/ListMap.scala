// A mutable map in a list, with the latest entry first. Looking for the entry to replace or remove turns around the
// entries before it, which shows in the order of iteration.
package scala.collection
package mutable

import scala.collection.immutable.{List, Nil}

class ListMap[K, V]
    extends AbstractMap[K, V],
      MapOps[K, V, ListMap, ListMap[K, V]],
      StrictOptimizedIterableOps[(K, V), Iterable, ListMap[K, V]],
      StrictOptimizedMapOps[K, V, ListMap, ListMap[K, V]],
      MapFactoryDefaults[K, V, ListMap, Iterable],
      Serializable:
  private var entries: List[(K, V)] = Nil

  override def mapFactory: MapFactory[ListMap] = ListMap
  override protected def stringPrefix: String = "ListMap"
  override def knownSize: Int = entries.length
  override def clear(): Unit = entries = Nil
  def iterator: Iterator[(K, V)] = entries.iterator
  def get(key: K): Option[V] = entries.find(_._1 == key).map[V](_._2)

  def addOne(entry: (K, V)): this.type =
    val key = entries.find(_._1 == entry._1).fold[K](entry._1)(_._1)
    subtractOne(key)
    entries = (key, entry._2) :: entries
    this

  def subtractOne(key: K): this.type =
    val (passed, rest) = entries.span(_._1 != key)
    entries = passed.reverse ::: rest.drop(1)
    this

object ListMap extends MapFactory[ListMap]:
  def empty[K, V]: ListMap[K, V] = new ListMap[K, V]()
  def from[K, V](it: IterableOnce[(K, V)]): ListMap[K, V] = empty[K, V].addAll(it)
  def newBuilder[K, V]: Builder[(K, V), ListMap[K, V]] = empty[K, V]
