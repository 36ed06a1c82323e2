package java.util

trait Iterator[E]:
  def hasNext(): Boolean
  def next(): E
  def remove(): Unit = throw new UnsupportedOperationException("remove")
  def forEachRemaining(action: E => Any): Unit = while hasNext() do action(next())

  def asScala: scala.Iterator[E] = new scala.collection.AbstractIterator[E]:
    def hasNext: Boolean = Iterator.this.hasNext()
    def next(): E = Iterator.this.next()

object Iterator:
  private[java] def of[E](elements: scala.Iterator[E]): Iterator[E] = new Iterator[E]:
    def hasNext(): Boolean = elements.hasNext
    def next(): E = elements.next()
