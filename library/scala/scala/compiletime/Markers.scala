package scala.compiletime

/** The initializer of a `var` field that keeps its default value. The type checker allows it nowhere else. */
def uninitialized: Nothing =
  throw new UnsupportedOperationException("`uninitialized` can only initialize a `var` field")

/** The right side of a given in a trait, which each class implements with the given that it sees. */
def deferred: Nothing =
  throw new UnsupportedOperationException("`deferred` can only be the right side of a given in a trait")
