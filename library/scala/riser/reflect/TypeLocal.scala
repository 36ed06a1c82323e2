package riser.reflect

import scala.collection.mutable

/** A variable with one value for each type. `initial` is evaluated for a type that is read before it has been set. */
final class TypeLocal[V](initial: => V):
  private val values: mutable.HashMap[Type, V] = mutable.HashMap.empty[Type, V]

  def get[T]: V = values.getOrElseUpdate(typeOf[T], initial)
  def set[T](value: V): Unit = values.update(typeOf[T], value)
