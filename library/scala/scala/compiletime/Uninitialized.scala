package scala.compiletime

/** The initializer of a `var` field that keeps its default value. The type checker allows it nowhere else. */
def uninitialized: Nothing =
  throw new UnsupportedOperationException("`uninitialized` can only initialize a `var` field")
