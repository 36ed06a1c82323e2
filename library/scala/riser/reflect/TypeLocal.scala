package riser.reflect

import riser.natives.Objects
import scala.collection.mutable

/** A variable with one value for each type. `initial` is evaluated for a type that is read before it has been set. */
final class TypeLocal[V](initial: => V):
  private val cells: mutable.HashMap[Type, LocalCell[V]] = mutable.HashMap.empty[Type, LocalCell[V]]

  /** The cells that were last used, by the shapes of their types. Hashing a type takes a native call, and this none. */
  private val recent: Array[LocalCell[V]] = new Array[LocalCell[V]](64)

  def get[T]: V =
    val cell = find[T]
    if cell != null then cell.value
    else
      val value = initial
      set[T](value)
      value

  def set[T](value: V): Unit =
    val cell = find[T]
    if cell != null then cell.value = value else cells.update(typeOf[T], new LocalCell[V](typeOf[T], value))

  /** Null if `T` has no value yet. */
  private def find[T]: LocalCell[V] =
    val slot = Objects.shapeIndex(typeOf[T]) & (recent.length - 1)
    val cell = recent(slot)
    if cell != null && typeOf[T] == cell.key then cell else recall(typeOf[T], slot)

  private def recall(key: Type, slot: Int): LocalCell[V] =
    val cell = cells.getOrElse[LocalCell[V]](key, null)
    recent(slot) = cell
    cell

private[riser] final class LocalCell[V](val key: Type, var value: V)
