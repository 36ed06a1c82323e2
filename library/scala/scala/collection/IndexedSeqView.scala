// Views of indexed sequences: a length and a function from an index to its element. Walking one computes only
// the elements that are asked for, so dropping or reversing costs nothing.
package scala.collection

trait IndexedSeqView[+A] extends IndexedSeqOps[A, View, View[A]], SeqView[A]:
  override def view: IndexedSeqView[A] = this
  override def view(from: Int, until: Int): IndexedSeqView[A] = slice(from, until)
  override protected def stringPrefix: String = "IndexedSeqView"

  override def map[B](f: A => B): IndexedSeqView[B] = new IndexedSeqView.Mapped[A, B](this, f)

  override def tapEach[U](f: A => U): IndexedSeqView[A] = map[A] { (x: A) =>
    f(x)
    x
  }

  override def slice(from: Int, until: Int): IndexedSeqView[A] =
    val start = Sizes.clamp(from, length)
    new IndexedSeqView.Slice[A](this, start, Math.max(Sizes.clamp(until, length) - start, 0))

  override def take(n: Int): IndexedSeqView[A] = slice(0, n)
  override def drop(n: Int): IndexedSeqView[A] = slice(n, length)
  override def takeRight(n: Int): IndexedSeqView[A] = slice(length - Math.max(n, 0), length)
  override def dropRight(n: Int): IndexedSeqView[A] = slice(0, length - Math.max(n, 0))
  override def reverse: IndexedSeqView[A] = new IndexedSeqView.Reverse[A](this)

  override def appended[B >: A](elem: B): IndexedSeqView[B] =
    new IndexedSeqView.Joined[B](this, immutable.Vector[B](elem))

  override def prepended[B >: A](elem: B): IndexedSeqView[B] =
    new IndexedSeqView.Joined[B](immutable.Vector[B](elem), this)

  def concat[B >: A](suffix: IndexedSeqOps[B, AnyConstr, Any]): IndexedSeqView[B] =
    new IndexedSeqView.Joined[B](this, suffix)

  def appendedAll[B >: A](suffix: IndexedSeqOps[B, AnyConstr, Any]): IndexedSeqView[B] =
    new IndexedSeqView.Joined[B](this, suffix)

  def prependedAll[B >: A](prefix: IndexedSeqOps[B, AnyConstr, Any]): IndexedSeqView[B] =
    new IndexedSeqView.Joined[B](prefix, this)

abstract class AbstractIndexedSeqView[+A] extends AbstractSeqView[A], IndexedSeqView[A]

object IndexedSeqView:
  type SomeIndexedSeqOps[A] = IndexedSeqOps[A, AnyConstr, Any]

  private[collection] def of[A](xs: IndexedSeqOps[A, AnyConstr, Any]): IndexedSeqView[A] = new Id[A](xs)

  class Id[+A](underlying: IndexedSeqOps[A, AnyConstr, Any]) extends AbstractIndexedSeqView[A]:
    def length: Int = underlying.length
    def apply(i: Int): A = underlying.apply(i)
    override def iterator: Iterator[A] = underlying.iterator

  private final class Mapped[A, B](underlying: IndexedSeqView[A], f: A => B) extends AbstractIndexedSeqView[B]:
    def length: Int = underlying.length
    def apply(i: Int): B = f(underlying.apply(i))

  private final class Reverse[A](underlying: IndexedSeqView[A]) extends AbstractIndexedSeqView[A]:
    def length: Int = underlying.length
    def apply(i: Int): A = underlying.apply(length - 1 - i)
    override def reverse: IndexedSeqView[A] = underlying

  private final class Slice[A](underlying: IndexedSeqView[A], start: Int, val length: Int)
      extends AbstractIndexedSeqView[A]:
    def apply(i: Int): A =
      if i < 0 || i >= length then throw Sizes.outOfBounds(i, length) else underlying.apply(start + i)

    // Slicing the original keeps a recursion on `tail` from stacking up views.
    override def slice(from: Int, until: Int): IndexedSeqView[A] =
      underlying.slice(start + Sizes.clamp(from, length), start + Sizes.clamp(until, length))

  private final class Joined[A](front: IndexedSeqOps[A, AnyConstr, Any], back: IndexedSeqOps[A, AnyConstr, Any])
      extends AbstractIndexedSeqView[A]:
    def length: Int = front.length + back.length
    def apply(i: Int): A = if i < front.length then front.apply(i) else back.apply(i - front.length)

final case class StringView(s: String) extends AbstractIndexedSeqView[Char]:
  def length: Int = s.length
  def apply(n: Int): Char = s.charAt(n)
  override def toString(): String = "StringView(" + s + ")"
