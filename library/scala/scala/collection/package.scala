// Names that belong to the package as a whole.
package scala.collection

/** Stands for the type constructor of a collection where it does not matter. */
private[collection] type AnyConstr[X] = Any

type Traversable[+X] = Iterable[X]
type TraversableOnce[+X] = IterableOnce[X]
type GenTraversableOnce[+X] = IterableOnce[X]
type GenTraversable[+X] = Iterable[X]
type GenIterable[+X] = Iterable[X]
type GenSeq[+X] = Seq[X]
type GenSet[X] = Set[X]
type GenMap[K, +V] = Map[K, V]
type SeqLike[A, T] = SeqOps[A, Seq, T]
type ArrayLike[A] = SeqOps[A, Seq, Seq[A]]

def Traversable: Iterable.type = Iterable
def TraversableOnce: IterableOnce.type = IterableOnce

/** Takes a sequence apart into its head and tail. */
object +: :
  def unapply[A, CC[_] <: Seq[?], C <: SeqOps[A, CC, C]](t: C & SeqOps[A, CC, C]): Option[(A, C)] =
    if t.isEmpty then None else new Some[(A, C)]((t.head, t.tail))

/** Takes a sequence apart into its init and last element. */
object :+ :
  def unapply[A, CC[_] <: Seq[?], C <: SeqOps[A, CC, C]](t: C & SeqOps[A, CC, C]): Option[(C, A)] =
    if t.isEmpty then None else new Some[(C, A)]((t.init, t.last))
