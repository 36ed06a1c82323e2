package java.util

/** A map that cannot be changed, which is as much of Java's maps as the environment and a pattern's groups need. */
final class Map[K, V] private[java] (entries: scala.collection.Map[K, V]):
  def size(): Int = entries.size
  def isEmpty(): Boolean = entries.isEmpty
  def containsKey(key: K): Boolean = entries.contains(key)
  def get(key: K): V = getOrDefault(key, riser.runtime.Unboxed.zero[V])
  def getOrDefault(key: K, default: V): V = entries.getOrElse[V](key, default)
  def forEach(action: (K, V) => Any): Unit = entries.foreachEntry[Any](action)
  def asScala: scala.collection.mutable.Map[K, V] = scala.collection.mutable.LinkedHashMap.from[K, V](entries)
  override def toString(): String =
    entries.iterator.map[String]((key, value) => s"$key=$value").mkString("{", ", ", "}")
