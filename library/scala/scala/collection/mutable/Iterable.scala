// The root of the collections that change in place.
package scala.collection
package mutable

import riser.runtime.Unboxed

trait Iterable[A]
    extends collection.Iterable[A], IterableOps[A, Iterable, Iterable[A]], IterableFactoryDefaults[A, Iterable]:
  override def iterableFactory: IterableFactory[Iterable] = Iterable

object Iterable extends IterableFactory.Delegate[Iterable](ArrayBuffer)

abstract class AbstractIterable[A] extends collection.AbstractIterable[A], Iterable[A]

trait Cloneable[+C <: AnyRef] extends java.lang.Cloneable:
  override def clone(): C = Unboxed.cast[C](super.clone())
