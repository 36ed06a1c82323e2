package scala

/** The typer makes named tuples and selects from them. This is their type: `N` has the names, and `V` the elements. */
object NamedTuple:
  opaque type NamedTuple[N <: Tuple, +V <: Tuple] >: V = V

  given namedTupleOrdering[N <: Tuple, V <: Tuple](using plain: Ordering[V]): Ordering[NamedTuple[N, V]] = plain
