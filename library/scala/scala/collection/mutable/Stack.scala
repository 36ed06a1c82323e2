// A last-in, first-out stack: an ArrayDeque whose top is its first element.
package scala.collection
package mutable

class Stack[A](initialSize: Int = ArrayDeque.DefaultInitialSize)
    extends ArrayDeque[A](initialSize), IndexedSeqOps[A, Stack, Stack[A]], StrictOptimizedSeqOps[A, Stack, Stack[A]],
      IterableFactoryDefaults[A, Stack]:
  override def iterableFactory: SeqFactory[Stack] = Stack
  override protected def stringPrefix: String = "Stack"

  def push(elem: A): this.type = prepend(elem)
  def push(elem1: A, elem2: A, elems: A*): this.type = prepend(elem1).prepend(elem2).pushAll(elems)
  def pushAll(elems: IterableOnce[A]): this.type = prependAll(ArrayBuffer.from[A](elems).reverseIterator)
  def pop(): A = removeHead(false)
  def popAll(): collection.Seq[A] = removeAll()
  def popWhile(f: A => Boolean): collection.Seq[A] = removeHeadWhile(f)
  final def top: A = head

object Stack extends StrictOptimizedSeqFactory[Stack]:
  def empty[A]: Stack[A] = new Stack[A](ArrayDeque.DefaultInitialSize)
  def from[A](source: IterableOnce[A]): Stack[A] = empty[A].addAll(source)
  def newBuilder[A]: Builder[A, Stack[A]] = new GrowableBuilder[A, Stack[A]](empty[A])
