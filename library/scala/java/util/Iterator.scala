package java.util

/** Java's view of a Scala iterator. */
final class Iterator[E] private[java] (val asScala: scala.Iterator[E]):
  def hasNext(): Boolean = asScala.hasNext
  def next(): E = asScala.next()
