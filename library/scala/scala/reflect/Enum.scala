package scala.reflect

/** The parent of every `enum`. */
transparent trait Enum extends Any, Product, Serializable:
  def ordinal: Int
