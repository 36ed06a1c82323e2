package riser.runtime

/** Calls of the host's functions, by number, for the code that the engine generates. A primitive crosses as a word. */
object HostCalls:
  @native def ofWords(function: Int, a: Long, b: Long, c: Long, d: Long): Long
  @native def forWord(function: Int, a: Long, b: Long, c: Long, d: Long, x: Any, y: Any, z: Any): Long
  @native def forObject(function: Int, a: Long, b: Long, c: Long, d: Long, x: Any, y: Any, z: Any): Any
  @native def manyForWord(function: Int, words: Array[Long], objects: Array[Any]): Long
  @native def manyForObject(function: Int, words: Array[Long], objects: Array[Any]): Any

/** What the class of each host type extends. Two are equal if they stand for the same Rust value. */
abstract class HostObject(private[riser] val token$ : Any):
  override def equals(other: Any): Boolean = other match
    case other: HostObject => token$.asInstanceOf[AnyRef] eq other.token$.asInstanceOf[AnyRef]
    case _ => false

  override def hashCode(): Int = System.identityHashCode(token$)
