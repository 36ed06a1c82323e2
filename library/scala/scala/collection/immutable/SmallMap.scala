// A map of up to four entries, held in fields in the order of their arrival and never hashed.
// The fields after the last entry are null.
package scala.collection
package immutable

private[collection] final class SmallMap[K, +V](used: Int, first: (K, V), second: (K, V), third: (K, V), fourth: (K, V))
    extends AbstractMap[K, V],
      StrictOptimizedIterableOps[(K, V), Iterable, Map[K, V]],
      Serializable:
  override def size: Int = used
  override def knownSize: Int = used
  override def isEmpty: Boolean = used == 0
  override private[collection] def isPlainMap: Boolean = true
  def canonical: SmallMap[K, V] = if used == 0 then Empties.shared[SmallMap[K, V]](this) else this

  /** The index of the entry for `key`, or else of the first free field. */
  private def indexOf(key: K): Int =
    if used == 0 || key == first._1 then 0
    else if used == 1 || key == second._1 then 1
    else if used == 2 || key == third._1 then 2
    else if used == 3 || key == fourth._1 then 3
    else SmallMap.Capacity

  private def at(index: Int): (K, V) =
    if index == 0 then first else if index == 1 then second else if index == 2 then third else fourth

  override def contains(key: K): Boolean = indexOf(key) < used

  def get(key: K): Option[V] =
    val index = indexOf(key)
    if index < used then new Some[V](at(index)._2) else None

  override def apply(key: K): V =
    val index = indexOf(key)
    if index < used then at(index)._2 else default(key)

  override def getOrElse[V1 >: V](key: K, default: => V1): V1 =
    val index = indexOf(key)
    if index < used then at(index)._2 else default

  /** Like `updated`, but null if there is no room. */
  def put[V1 >: V](key: K, value: V1): SmallMap[K, V1] =
    val index = indexOf(key)
    if index == SmallMap.Capacity then null
    else
      val entry: (K, V1) = (if index < used then at(index)._1 else key, value)
      new SmallMap[K, V1](Math.max(used, index + 1), if index == 0 then entry else first, if index == 1 then entry else second,
        if index == 2 then entry else third, if index == 3 then entry else fourth)

  def updated[V1 >: V](key: K, value: V1): Map[K, V1] =
    val changed = put[V1](key, value)
    if changed != null then changed else new HashMapBuilder[K, V1].addAll(this).addOne((key, value)).result()

  def removed(key: K): SmallMap[K, V] =
    val gap = indexOf(key)
    if gap >= used then this
    else
      new SmallMap[K, V](used - 1, if gap > 0 then first else second, if gap > 1 then second else third,
        if gap > 2 then third else fourth, null).canonical

  override def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): Map[K, V2] = suffix match
    case map: Map[?, ?] if used == 0 && map.takesKeysOf[K] => map.asInstanceOf[Map[K, V2]]
    case _ => new MapBuilder[K, V2].addAll(this).addAll(suffix).result()

  def iterator: Iterator[(K, V)] = new AbstractIterator[(K, V)]:
    private var index: Int = 0
    def hasNext: Boolean = index < used
    override def knownSize: Int = used - index

    def next(): (K, V) =
      if index >= used then Iterator.empty[Unit].next()
      index += 1
      at(index - 1)

private[collection] object SmallMap:
  final val Capacity = 4

  def empty[K, V]: SmallMap[K, V] = new SmallMap[K, V](0, null, null, null, null)
