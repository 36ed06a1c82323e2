package scala.runtime

import scala.collection.{SortedMap, SortedSet}
import scala.collection.immutable.{NumericRange, WrappedString}

/** A value as the REPL shows it. Unlike `toString`, that opens arrays, and quotes a string whose ends would not show. */
private[scala] object Echo:
  private final val MaxElements = 1000

  def of(value: Any): String = value match
    case null => "null"
    case text: String =>
      if text.isEmpty || Character.isWhitespace(text.charAt(0)) || Character.isWhitespace(text.charAt(text.length - 1))
      then "\"" + text + "\""
      else text
    case array: Array[?] => listed("Array", array.iterator.map[String](of))
    case items: Iterable[?] if isPlain(items) =>
      val texts = items match
        case map: scala.collection.Map[?, ?] => map.iterator.map[String](entry => of(entry._1) + " -> " + of(entry._2))
        case _ => items.iterator.map[String](of)
      listed(items.collectionClassName, texts)
    case Tuple1(only) => "(" + of(only) + ",)"
    case tuple: NonEmptyTuple => tuple.productIterator.map[String](of).mkString("(", ",", ")")
    case _ => String.valueOf(value.toString)

  /** Whether it is one of the library's collections that hold their elements and print as a list of them. */
  private def isPlain(items: Iterable[?]): Boolean = items match
    case _: Range | _: NumericRange[?] | _: StringBuilder | _: WrappedString => false
    case _: SortedSet[?] | _: SortedMap[?, ?] => false
    case _: LazyList[?] | _: Stream[?] | _: scala.collection.View[?] => false
    case _ => items.getClass.getName.startsWith("scala.")

  private def listed(name: String, texts: Iterator[String]): String =
    val shown = texts.take(MaxElements + 1).toList
    shown.take(MaxElements).mkString(name + "(", ", ", if shown.length > MaxElements then ", ...)" else ")")
