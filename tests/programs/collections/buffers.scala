// Checks the operations that change a buffer, queue or stack in place, and their errors.
import scala.collection.{immutable, mutable}

object Main {
  def show(x: Any): String = x match {
    case it: Iterator[_] => it.map(show).mkString("<", " ", ">")
    case xs: Array[_] => xs.map(show).mkString(xs.getClass.getSimpleName + "{", " ", "}")
    case (a, b) => "(" + show(a) + "," + show(b) + ")"
    case _ => String.valueOf(x)
  }

  def attempt(f: () => Any): String = try show(f()) catch { case e: RuntimeException => e.toString }

  def check(label: String)(outcomes: (() => Any)*): Unit =
    println(label + ": " + outcomes.map(attempt).mkString(" | "))

  type B = mutable.Buffer[Int]

  /** Prints the outcome and the buffer afterwards, for each kind of buffer. */
  def each(label: String)(change: B => Any): Unit = {
    val buffers = List[B](mutable.ArrayBuffer(3, 1, 4, 1), mutable.ListBuffer(3, 1, 4, 1), 3 +=: mutable.ArrayDeque(1, 4, 1))
    check(label)(buffers.map(b => () => { val outcome = change(b); if (outcome == b) b else (outcome, b) }): _*)
  }

  class Doubling extends mutable.ArrayBuffer[Int] {
    override def addOne(x: Int): this.type = super.addOne(x * 2)
  }

  def deque: mutable.ArrayDeque[Int] = mutable.ArrayDeque(3, 1, 4, 1, 5)
  def after[C](xs: C)(change: C => Any): (Any, C) = (change(xs), xs)

  def main(args: Array[String]): Unit = {
    each("append")(b => (b += 5 ++= List(6, 7)).append(8).appendAll(Iterator(9)))
    each("prepend")(b => (0 +=: List(7, 8) ++=: b).prepend(9).prependAll(Vector(5, 6)))
    each("itself")(b => { b ++= b; b.insertAll(1, b); b })
    each("update")(b => b(3) = 0)
    each("update past the end")(b => b(4) = 0)
    each("insert")(b => { b.insert(4, 9); b.insert(0, 8); b.insertAll(2, List(6, 7)); b += 0 })
    each("insert past the end")(b => b.insert(5, 0))
    each("insert before the start")(b => b.insertAll(-1, List(0)))
    each("remove")(b => { val x = b.remove(3); b.remove(0, 2); b += x })
    each("remove past the end")(b => b.remove(4))
    each("remove too many")(b => b.remove(3, 2))
    each("remove a negative count")(b => b.remove(0, -1))
    each("subtract")(b => b -= 1 -= 9 --= List(3))
    each("subtract itself")(b => b --= b)
    each("clear")(b => { b.clear(); b += 1 })
    each("drop")(b => b.dropInPlace(1).dropRightInPlace(1).dropInPlace(-1) += 0)
    each("take")(b => b.takeInPlace(3).takeRightInPlace(2).takeInPlace(9) += 0)
    each("slice")(b => b.sliceInPlace(1, 3))
    each("while")(b => b.dropWhileInPlace(_ > 1).takeWhileInPlace(_ < 4))
    each("pad")(b => b.padToInPlace(6, 0))
    each("patch")(b => b.patchInPlace(1, List(7, 8, 9), 2).patchInPlace(9, List(0), 1).patchInPlace(-1, Nil, 1))
    each("clone")(b => b.clone() += 5)
    each("growing in a loop")(b => for (x <- b if x == 3) b += 0)
    each("updating in a loop")(b => for (x <- b) b(3) = x)
    each("changing under map")(b => b.map(x => b.remove(0)))
    check("in place")(
      () => mutable.ArrayBuffer(3, 1, 2).sortInPlace(), () => deque.sortInPlaceBy(-_),
      () => deque.sortInPlaceWith(_ < _), () => deque.mapInPlace(_ + 1), () => deque.filterInPlace(_ > 1),
      () => deque.flatMapInPlace(x => List.fill(x / 2)(x))
    )
    check("list in place")(
      () => mutable.ListBuffer(1, 2).mapInPlace(-_) += 0, () => mutable.ListBuffer(1, 2).filterInPlace(_ < 2) += 0,
      () => mutable.ListBuffer(1, 2).flatMapInPlace(x => List(x, x)) += 0
    )
    check("list keeps its cells")(
      () => after(mutable.ListBuffer(1, 2)) { b => val xs = b.toList; b += 3; b(0) = 0; xs },
      () => after(mutable.ListBuffer(1))(_.prependToList(List(2)))._1
    )
    check("deque ends")(
      () => after(deque)(_.removeHead()), () => after(deque)(_.removeLast(true)),
      () => after(deque)(_.removeLastOption()), () => deque.empty.removeHeadOption(), () => deque.empty.removeLast()
    )
    check("deque removal")(
      () => after(deque)(_.removeAll()), () => after(deque)(_.removeAllReverse()),
      () => after(deque)(_.removeAll(_ == 1)), () => after(deque)(_.removeFirst(_ == 1, 2)),
      () => after(deque)(_.removeHeadWhile(_ < 4)), () => after(deque)(_.removeLastWhile(_ != 4))
    )
    check("subclass")(() => new Doubling += 1 ++= Vector(2, 3))
    check("unrolled")(() => after(mutable.UnrolledBuffer(2, 3))(mutable.UnrolledBuffer(1).concat(_).map(_ * 2)))
    check("capacity")(
      () => after(deque)(_.trimToSize()), () => deque.clearAndShrink(2) += 1,
      () => after(mutable.ArrayBuffer.empty[Int]) { b => b.trimToSize(); b += 1; b.sizeHint(99) },
      () => deque.copySliceToArray(1, new Array[Int](4), 1, 2)
    )
    check("queue")(
      () => mutable.Queue(1).enqueue(2).enqueue(3, 4, 5).enqueueAll(List(6)),
      () => after(mutable.Queue(1, 2))(_.dequeue()), () => mutable.Queue(1, 2).front,
      () => mutable.Queue.empty[Int].dequeue(), () => mutable.Queue.empty[Int].front
    )
    check("queue removal")(
      () => after(mutable.Queue(1, 2, 3))(_.dequeueFirst(_ > 1)),
      () => after(mutable.Queue(1, 2, 3))(_.dequeueAll(_ != 2)),
      () => after(mutable.Queue(1, 2, 3))(_.dequeueWhile(_ < 3)), () => mutable.Queue(1).clone().enqueue(2)
    )
    check("stack")(
      () => mutable.Stack(1).push(2).push(3, 4, 5).pushAll(List(6, 7)), () => after(mutable.Stack(1, 2))(_.pop()),
      () => mutable.Stack(1, 2).top, () => after(mutable.Stack(1, 2))(_.popAll()),
      () => after(mutable.Stack(1, 2))(_.popWhile(_ < 2)), () => mutable.Stack.empty[Int].pop()
    )
    check("persistent queue")(
      () => immutable.Queue(1).enqueue(2).enqueueAll(List(3, 4)).dequeue,
      () => immutable.Queue.empty[Int].enqueue(1).enqueue(2).front, () => immutable.Queue.empty[Int].dequeueOption,
      () => immutable.Queue.empty[Int].dequeue
    )
    check("defaults")(
      () => mutable.Buffer(1), () => mutable.Seq(1), () => mutable.IndexedSeq(1), () => mutable.Iterable(1),
      () => collection.Seq(1), () => IndexedSeq(1), () => Iterable(1), () => collection.LinearSeq(1)
    )
  }
}
