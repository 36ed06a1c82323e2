// The root of the collections that never change.
package scala.collection
package immutable

trait Iterable[+A]
    extends collection.Iterable[A], IterableOps[A, Iterable, Iterable[A]], IterableFactoryDefaults[A, Iterable]:
  override def iterableFactory: IterableFactory[Iterable] = Iterable

object Iterable extends IterableFactory.Delegate[Iterable](List):
  override def from[E](it: IterableOnce[E]): Iterable[E] = it match
    case xs: Iterable[E] => xs
    case _ => List.from[E](it)
