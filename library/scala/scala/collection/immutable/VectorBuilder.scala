// Builds a Vector by filling one leaf after another. The trie above them is made once, at the end.
package scala.collection
package immutable

import riser.runtime.Unboxed
import scala.collection.immutable.VectorTrunk.{Bits, Width}

final class VectorBuilder[A] extends mutable.ReusableBuilder[A, Vector[A]]:
  /** The front of a vector that is being added to, which the result shares. */
  private var prefix: Array[A] = Unboxed.array[A](0)
  private var trunk: VectorTrunk = VectorTrunk.Empty

  private var leaves: Array[AnyRef] = null
  private var leafCount: Int = 0
  private var current: Array[A] = Unboxed.array[A](Width)
  private var filled: Int = 0

  override def knownSize: Int = prefix.length + ((trunk.count + leafCount) << Bits) + filled
  def size: Int = knownSize
  def isEmpty: Boolean = knownSize == 0
  def nonEmpty: Boolean = knownSize != 0

  /** Makes a new builder go on from the end of a vector. */
  private[immutable] def startWith(vector: Vector[A]): this.type =
    if vector.prefix.length > 0 then prefix = vector.prefix
    trunk = vector.trunk
    filled = vector.suffix.length
    if filled > 0 then Unboxed.copy[A, A](vector.suffix, 0, current, 0, filled)
    this

  def addOne(elem: A): this.type =
    if filled == Width then nextLeaf()
    current(filled) = elem
    filled += 1
    this

  override def addAll(elems: IterableOnce[A]): this.type =
    elems match
      case vector: Vector[A] =>
        var which = -1
        while which <= vector.trunk.count do
          addChunk(vector.chunk(which))
          which += 1
      case _ =>
        val it = elems.iterator
        while it.hasNext do addOne(it.next())
    this

  private def addChunk(elements: Array[A]): Unit =
    var done = 0
    while done < elements.length do
      if filled == Width then nextLeaf()
      val count = Math.min(Width - filled, elements.length - done)
      Unboxed.copy[A, A](elements, done, current, filled, count)
      filled += count
      done += count

  private def nextLeaf(): Unit =
    if leaves eq null then leaves = new Array[AnyRef](Width)
    else if leafCount == leaves.length then leaves = Storage.resized[AnyRef](leaves, leafCount * 2)
    leaves(leafCount) = current
    leafCount += 1
    current = Unboxed.array[A](Width)
    filled = 0

  def result(): Vector[A] =
    if isEmpty then Vector.empty[A]
    else new Vector[A](prefix, trunk.appendedAll(leaves, leafCount), Storage.slice[A](current, 0, filled))

  def clear(): Unit =
    Storage.release[A](current, 0, filled)
    leaves = null
    leafCount = 0
    filled = 0
