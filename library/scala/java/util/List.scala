package java.util

/** A list that cannot be changed, which is as much of Java's collections as `Files` needs. */
final class List[E] private (elements: scala.collection.IndexedSeq[E]):
  def size(): Int = elements.length
  def isEmpty(): Boolean = elements.isEmpty
  def get(index: Int): E = elements(Objects.checkIndex(index, size()))
  def contains(element: Any): Boolean = elements.exists(own => Objects.equals(own, element))
  def indexOf(element: Any): Int = elements.indexWhere(own => Objects.equals(own, element))
  def getFirst(): E = if isEmpty() then throw new NoSuchElementException() else get(0)
  def getLast(): E = if isEmpty() then throw new NoSuchElementException() else get(size() - 1)
  def toArray(): Array[Object] = Array.tabulate[Object](size())(index => get(index).asInstanceOf[Object])

  def subList(from: Int, to: Int): List[E] =
    new List[E](elements.slice(Objects.checkFromToIndex(from, to, size()), to))

  def forEach(action: E => Any): Unit = elements.foreach[Any](action)
  def iterator(): Iterator[E] = Iterator.of[E](elements.iterator)
  def stream(): java.util.stream.Stream[E] = new java.util.stream.Stream[E](elements.iterator)

  def asScala: scala.collection.mutable.Buffer[E] =
    val copy = new scala.collection.mutable.ArrayBuffer[E](elements.length):
      override protected def stringPrefix: String = "Buffer"
    copy.addAll(elements)

  override def hashCode(): Int = Objects.hash(elements.toSeq*)
  override def toString(): String = elements.mkString("[", ", ", "]")

  override def equals(that: Any): Boolean = that match
    case that: List[?] => size() == that.size() && elements.indices.forall(i => Objects.equals(get(i), that.get(i)))
    case _ => false

object List:
  def of[E](elements: E*): List[E] = new List[E](elements.toVector)
