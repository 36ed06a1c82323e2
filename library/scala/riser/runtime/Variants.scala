package riser.runtime

import scala.collection.{immutable, mutable}

/** Where the JVM has a class for each size or element type and Riser has one for all, `getClass` gives a stand-in with
  * the name of the class that the JVM would use.
  */
object Variants:
  private final val Immutable = "scala.collection.immutable."
  private val known: mutable.HashMap[String, Class[?]] = new mutable.HashMap[String, Class[?]]()

  def of(value: AnyRef, own: Class[?], make: String => Class[?]): Class[?] =
    val name = nameOf(value)
    if name == null then own else known.getOrElseUpdate(name, make(name))

  private def nameOf(value: AnyRef): String = value match
    case single: Tuple1[?] => specialized("Tuple1", letterOf(single._1).filter("IJD".contains(_)), 1)
    case pair: Tuple2[?, ?] => specialized("Tuple2", letterOf(pair._1) + letterOf(pair._2), 2)
    case bits: immutable.BitSet =>
      Immutable + "BitSet$BitSet" + (if bits.toBitMask.length > 2 then "N" else bits.toBitMask.length.toString())
    case set: Set[?] => small("Set", set.size)
    case map: immutable.SeqMap[?, ?] => small("SeqMap", map.size)
    case map: Map[?, ?] => small("Map", map.size)
    case vector: Vector[?] => Immutable + "Vector" + (if vector.isEmpty then "0$" else levels(vector.length).toString())
    case _ => null

  private def small(kind: String, size: Int): String =
    Immutable + kind + "$" + (if size == 0 then "Empty" + kind + "$" else kind + size)

  private def levels(length: Int): Int = if length <= 32 then 1 else 1 + levels((length - 1) / 32 + 1)

  private def specialized(tuple: String, letters: String, arity: Int): String =
    if letters.length() == arity then "scala." + tuple + "$mc" + letters + "$sp" else null

  private def letterOf(element: Any): String = element match
    case _: Int => "I"
    case _: Long => "J"
    case _: Double => "D"
    case _: Char => "C"
    case _: Boolean => "Z"
    case _ => ""
