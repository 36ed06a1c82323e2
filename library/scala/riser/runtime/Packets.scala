package riser.runtime

/** Flattens a value for the host. A packet is an array of objects, whose first is the array of its words. */
final class Packer:
  private var words: Array[Long] = new Array[Long](8)
  private var wordCount: Int = 0
  private var objects: Array[Any] = new Array[Any](4)
  private var objectCount: Int = 1

  private def doubled[T](full: Array[T]): Array[T] =
    val longer = Unboxed.arrayLike[T](full, full.length * 2)
    System.arraycopy(full, 0, longer, 0, full.length)
    longer

  def word(value: Long): Unit =
    if wordCount == words.length then words = doubled[Long](words)
    words(wordCount) = value
    wordCount += 1

  def ref(value: Any): Unit =
    if objectCount == objects.length then objects = doubled[Any](objects)
    objects(objectCount) = value
    objectCount += 1

  def option[A](value: Option[A])(pack: A => Unit): Unit =
    word(if value.isDefined then 1L else 0L)
    if value.isDefined then pack(value.get)

  /** Their number, and then each. */
  def items[A](all: IterableOnce[A])(pack: A => Unit): Unit =
    val at = wordCount
    word(0L)
    val each = all.iterator
    while each.hasNext do
      pack(each.next())
      words(at) += 1L

  def packet: Any =
    objects(0) = words
    objects

/** Reads a packet from the host, in the order of its making. */
final class Unpacker(packet: Any):
  private val objects: Array[Any] = packet.asInstanceOf[Array[Any]]
  private val words: Array[Long] = objects(0).asInstanceOf[Array[Long]]
  private var wordCount: Int = 0
  private var objectCount: Int = 1

  def word(): Long =
    wordCount += 1
    words(wordCount - 1)

  def ref(): Any =
    objectCount += 1
    objects(objectCount - 1)
