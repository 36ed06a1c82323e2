// A string as a sequence of characters. Strings get the operations that StringOps lacks by becoming one.
package scala.collection
package immutable

final class WrappedString(private val self: String)
    extends AbstractSeq[Char], IndexedSeq[Char], IndexedSeqOps[Char, IndexedSeq, WrappedString], Serializable:
  override protected def fromSpecific(coll: IterableOnce[Char]): WrappedString = WrappedString.fromSpecific(coll)
  override protected def newSpecificBuilder: mutable.Builder[Char, WrappedString] = WrappedString.newBuilder
  override def empty: WrappedString = WrappedString.empty
  override protected def className: String = "WrappedString"

  def length: Int = self.length
  def apply(i: Int): Char = self.charAt(i)
  override def iterator: Iterator[Char] = new StringIterator(self)
  override def view: StringView = new StringView(self)
  override def toString(): String = self

  override def slice(from: Int, until: Int): WrappedString =
    new WrappedString(new collection.StringOps(self).slice(from, until))

  override def foreach[U](f: Char => U): Unit = new collection.StringOps(self).foreach[U](f)
  override def grouped(size: Int): Iterator[WrappedString] = sliding(size, size)

  override def appendedAll[B >: Char](suffix: IterableOnce[B]): IndexedSeq[B] = suffix match
    case that: WrappedString => new WrappedString(self + that.self)
    case _ => super.appendedAll[B](suffix)

object WrappedString extends SpecificIterableFactory[Char, WrappedString]:
  def empty: WrappedString = new WrappedString("")
  def fromSpecific(it: IterableOnce[Char]): WrappedString = newBuilder.addAll(it).result()

  def newBuilder: mutable.Builder[Char, WrappedString] =
    new mutable.StringBuilder().mapResult[WrappedString]((text: String) => new WrappedString(text))

  implicit final class UnwrapOp(value: WrappedString):
    def unwrap: String = value.self
