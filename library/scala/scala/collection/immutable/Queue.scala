// A persistent first-in, first-out queue of two lists. Elements leave from `outbox`; they arrive at the head of
// `inbox`, which is turned around when `outbox` runs out, so each is moved once.
package scala.collection
package immutable

sealed class Queue[+A] protected (outbox: List[A], inbox: List[A])
    extends AbstractSeq[A], LinearSeq[A], LinearSeqOps[A, Queue, Queue[A]], StrictOptimizedSeqOps[A, Queue, Queue[A]],
      IterableFactoryDefaults[A, Queue], Serializable:
  override def iterableFactory: SeqFactory[Queue] = Queue
  override protected def className: String = "Queue"
  override def isEmpty: Boolean = outbox.isEmpty && inbox.isEmpty
  override def length: Int = outbox.length + inbox.length
  override def iterator: Iterator[A] = outbox.iterator.concat[A](inbox.reverse)

  override def head: A =
    if outbox.nonEmpty then outbox.head
    else if inbox.nonEmpty then inbox.last else throw new NoSuchElementException("head on empty queue")

  override def last: A =
    if inbox.nonEmpty then inbox.head
    else if outbox.nonEmpty then outbox.last else throw new NoSuchElementException("last on empty queue")

  override def tail: Queue[A] =
    if outbox.nonEmpty then new Queue[A](outbox.tail, inbox)
    else if inbox.nonEmpty then new Queue[A](inbox.reverse.tail, Nil)
    else throw new NoSuchElementException("tail on empty queue")

  override def drop(n: Int): Queue[A] = nthTail(n)

  override def dropWhile(p: A => Boolean): Queue[A] = drop(segmentLength(p, 0))

  override def apply(n: Int): A =
    val rest = iterator.drop(n)
    if n < 0 || !rest.hasNext then throw Sizes.noSuchIndex(n)
    rest.next()

  override def prepended[B >: A](elem: B): Queue[B] = new Queue[B](new ::[B](elem, outbox), inbox)
  override def appended[B >: A](elem: B): Queue[B] = enqueue[B](elem)

  override def appendedAll[B >: A](that: IterableOnce[B]): Queue[B] =
    new Queue[B](outbox, inbox.reverse_:::[B](List.from[B](that)))

  def enqueue[B >: A](elem: B): Queue[B] = new Queue[B](outbox, new ::[B](elem, inbox))
  final def enqueue[B >: A](iter: collection.Iterable[B]): Queue[B] = appendedAll[B](iter)
  def enqueueAll[B >: A](iter: collection.Iterable[B]): Queue[B] = appendedAll[B](iter)

  def front: A = head

  def dequeue: (A, Queue[A]) =
    if outbox.nonEmpty then (outbox.head, new Queue[A](outbox.tail, inbox))
    else if inbox.nonEmpty then new Queue[A](inbox.reverse, Nil).dequeue
    else throw new NoSuchElementException("dequeue on empty queue")

  def dequeueOption: Option[(A, Queue[A])] = if isEmpty then None else new Some[(A, Queue[A])](dequeue)

object Queue extends StrictOptimizedSeqFactory[Queue]:
  def empty[A]: Queue[A] = Empties.shared[Queue[A]](new Queue[A](Nil, Nil))

  def newBuilder[A]: mutable.Builder[A, Queue[A]] =
    new mutable.ListBuffer[A]().mapResult[Queue[A]]((xs: List[A]) => from[A](xs))

  def from[A](source: IterableOnce[A]): Queue[A] = source match
    case queue: Queue[A] => queue
    case _ => new Queue[A](List.from[A](source), Nil)
