// A java.lang.StringBuilder as a mutable sequence of characters and as a builder of strings.
package scala.collection
package mutable

final class StringBuilder(val underlying: java.lang.StringBuilder)
    extends AbstractSeq[Char], ReusableBuilder[Char, String], IndexedSeq[Char],
      IndexedSeqOps[Char, IndexedSeq, StringBuilder],
      CharSequence, Serializable:
  def this() = this(new java.lang.StringBuilder())
  def this(capacity: Int) = this(new java.lang.StringBuilder(capacity))
  def this(str: String) = this(new java.lang.StringBuilder(str))

  def this(initCapacity: Int, initValue: String) =
    this(new java.lang.StringBuilder(initValue.length + initCapacity).append(initValue))

  override protected def fromSpecific(coll: IterableOnce[Char]): StringBuilder = new StringBuilder().appendAll(coll)

  override protected def newSpecificBuilder: Builder[Char, StringBuilder] =
    new GrowableBuilder[Char, StringBuilder](new StringBuilder())

  override def empty: StringBuilder = new StringBuilder()

  def length: Int = underlying.length()
  override def knownSize: Int = underlying.length()
  override def isEmpty: Boolean = underlying.length() == 0
  def length_=(n: Int): Unit = underlying.setLength(n)
  def setLength(len: Int): Unit = underlying.setLength(len)
  def capacity: Int = underlying.capacity()
  def ensureCapacity(newCapacity: Int): Unit = underlying.ensureCapacity(newCapacity)
  def clear(): Unit = underlying.setLength(0)
  def result(): String = underlying.toString()
  override def toString(): String = underlying.toString()
  def toCharArray: Array[Char] = underlying.toString().toCharArray()

  def apply(i: Int): Char = underlying.charAt(i)
  def charAt(index: Int): Char = underlying.charAt(index)
  def update(i: Int, c: Char): Unit = underlying.setCharAt(i, c)
  def substring(start: Int): String = underlying.substring(start)
  def substring(start: Int, end: Int): String = underlying.substring(start, end)
  def subSequence(start: Int, end: Int): CharSequence = underlying.substring(start, end)
  def indexOf(str: String): Int = underlying.indexOf(str)
  def indexOf(str: String, fromIndex: Int): Int = underlying.indexOf(str, fromIndex)
  def lastIndexOf(str: String): Int = underlying.lastIndexOf(str)
  def lastIndexOf(str: String, fromIndex: Int): Int = underlying.lastIndexOf(str, fromIndex)

  /** Gives this builder once its argument, a change to `underlying`, has been made. */
  private def after(change: java.lang.StringBuilder): this.type = this

  def addOne(x: Char): this.type = after(underlying.append(x))
  def addAll(s: String): this.type = after(underlying.append(s))
  def ++=(s: String): this.type = after(underlying.append(s))
  def append(x: Any): this.type = after(underlying.append(String.valueOf(x)))
  def append(s: String): this.type = after(underlying.append(s))
  def append(cs: CharSequence): this.type = after(underlying.append(cs))
  def append(s: StringBuilder): this.type = after(underlying.append(s: CharSequence))
  def append(x: Boolean): this.type = after(underlying.append(x))
  def append(x: Byte): this.type = after(underlying.append(x.toInt))
  def append(x: Short): this.type = after(underlying.append(x.toInt))
  def append(x: Int): this.type = after(underlying.append(x))
  def append(x: Long): this.type = after(underlying.append(x))
  def append(x: Float): this.type = after(underlying.append(x))
  def append(x: Double): this.type = after(underlying.append(x))
  def append(x: Char): this.type = after(underlying.append(x))
  def appendAll(xs: String): this.type = after(underlying.append(xs))
  def appendAll(xs: IterableOnce[Char]): this.type = addAll(xs)
  def appendAll(xs: Array[Char]): this.type = after(underlying.append(xs))
  def appendAll(xs: Array[Char], offset: Int, len: Int): this.type = after(underlying.append(xs, offset, len))

  def insert(index: Int, x: Any): this.type = after(underlying.insert(index, String.valueOf(x)))
  def insert(index: Int, x: String): this.type = after(underlying.insert(index, x))
  def insert(index: Int, x: Boolean): this.type = after(underlying.insert(index, x))
  def insert(index: Int, x: Byte): this.type = after(underlying.insert(index, x.toInt))
  def insert(index: Int, x: Short): this.type = after(underlying.insert(index, x.toInt))
  def insert(index: Int, x: Int): this.type = after(underlying.insert(index, x))
  def insert(index: Int, x: Long): this.type = after(underlying.insert(index, x))
  def insert(index: Int, x: Float): this.type = after(underlying.insert(index, x))
  def insert(index: Int, x: Double): this.type = after(underlying.insert(index, x))
  def insert(index: Int, x: Char): this.type = after(underlying.insert(index, x))
  def insertAll(index: Int, xs: IterableOnce[Char]): this.type = insert(index, xs.iterator.mkString)
  def insertAll(index: Int, xs: Array[Char]): this.type = after(underlying.insert(index, xs))

  def insertAll(index: Int, str: Array[Char], offset: Int, len: Int): this.type =
    after(underlying.insert(index, str, offset, len))

  def delete(start: Int, end: Int): this.type = after(underlying.delete(start, end))
  def deleteCharAt(index: Int): this.type = after(underlying.deleteCharAt(index))
  def replace(start: Int, end: Int, str: String): this.type = after(underlying.replace(start, end, str))
  def reverseInPlace(): this.type = after(underlying.reverse())
  final def reverseContents(): this.type = reverseInPlace()

  def setCharAt(index: Int, ch: Char): this.type =
    underlying.setCharAt(index, ch)
    this

object StringBuilder:
  def newBuilder: StringBuilder = new StringBuilder()
