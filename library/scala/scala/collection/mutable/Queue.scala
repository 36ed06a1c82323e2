// A first-in, first-out queue: an ArrayDeque that is added to at the back and taken from at the front.
package scala.collection
package mutable

class Queue[A](initialSize: Int = ArrayDeque.DefaultInitialSize)
    extends ArrayDeque[A](initialSize), IndexedSeqOps[A, Queue, Queue[A]], StrictOptimizedSeqOps[A, Queue, Queue[A]],
      IterableFactoryDefaults[A, Queue]:
  override def iterableFactory: SeqFactory[Queue] = Queue
  override protected def stringPrefix: String = "Queue"

  def enqueue(elem: A): this.type = addOne(elem)
  def enqueue(elem1: A, elem2: A, elems: A*): this.type = addOne(elem1).addOne(elem2).addAll(elems)
  def enqueueAll(elems: IterableOnce[A]): this.type = addAll(elems)
  def dequeue(): A = removeHead(false)
  def dequeueFirst(p: A => Boolean): Option[A] = removeFirst(p, 0)
  def dequeueAll(p: A => Boolean): immutable.Seq[A] = removeAll(p)
  def dequeueWhile(f: A => Boolean): collection.Seq[A] = removeHeadWhile(f)
  final def front: A = head

object Queue extends StrictOptimizedSeqFactory[Queue]:
  def empty[A]: Queue[A] = new Queue[A](ArrayDeque.DefaultInitialSize)
  def from[A](source: IterableOnce[A]): Queue[A] = empty[A].addAll(source)
  def newBuilder[A]: Builder[A, Queue[A]] = new GrowableBuilder[A, Queue[A]](empty[A])
