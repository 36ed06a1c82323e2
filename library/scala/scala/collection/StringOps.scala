// The collection operations of strings, and their conversions. An operation that can give a String does.
package scala.collection

import scala.collection.immutable.WrappedString
import scala.reflect.ClassTag
import scala.util.matching.Regex

final class StringOps(private val s: String) extends AnyVal:
  private def wrapped: WrappedString = new WrappedString(s)

  private def strings(parts: Iterator[WrappedString]): Iterator[String] =
    parts.map[String]((part: WrappedString) => part.toString())

  def apply(i: Int): Char = s.charAt(i)
  def size: Int = s.length
  def knownSize: Int = s.length
  def nonEmpty: Boolean = s.length != 0
  def sizeCompare(otherSize: Int): Int = Integer.compare(s.length, otherSize)
  def lengthCompare(len: Int): Int = Integer.compare(s.length, len)
  def sizeIs: Int = s.length
  def lengthIs: Int = s.length
  def indices: immutable.Range = new immutable.Range.Exclusive(0, s.length, 1)
  def view: StringView = new StringView(s)
  def iterator: Iterator[Char] = new StringIterator(s)
  def reverseIterator: Iterator[Char] = wrapped.reverseIterator
  def stepper: IntStepper = charStepper
  def charStepper: IntStepper = StepperShape.charStepperShape.over(iterator)
  def codePointStepper: IntStepper = StepperShape.intStepperShape.over(s.codePoints().toArray().iterator)
  def lazyZip[B](that: Iterable[B]): LazyZip2[Char, B, String] = new LazyZip2[Char, B, String](s, wrapped, that)

  def head: Char = if s.length == 0 then throw new NoSuchElementException("head of empty String") else s.charAt(0)

  def last: Char =
    if s.length == 0 then throw new NoSuchElementException("last of empty String") else s.charAt(s.length - 1)

  def headOption: Option[Char] = if s.length == 0 then None else new Some[Char](head)
  def lastOption: Option[Char] = if s.length == 0 then None else new Some[Char](last)
  def tail: String = if s.length == 0 then throw new UnsupportedOperationException("tail of empty String") else drop(1)

  def init: String =
    if s.length == 0 then throw new UnsupportedOperationException("init of empty String") else dropRight(1)

  def slice(from: Int, until: Int): String =
    val start = Math.max(from, 0)
    val end = Math.min(until, s.length)
    if start >= end then "" else s.substring(start, end)

  def take(n: Int): String = slice(0, n)
  def drop(n: Int): String = slice(n, s.length)
  def takeRight(n: Int): String = drop(s.length - Math.max(n, 0))
  def dropRight(n: Int): String = take(s.length - Math.max(n, 0))
  def takeWhile(p: Char => Boolean): String = take(seek(p, false, 0))
  def dropWhile(p: Char => Boolean): String = drop(seek(p, false, 0))
  def splitAt(n: Int): (String, String) = (take(n), drop(n))
  def span(p: Char => Boolean): (String, String) = splitAt(seek(p, false, 0))
  def tails: Iterator[String] = Iterator.tabulate[String](s.length + 1)((n: Int) => drop(n))
  def inits: Iterator[String] = Iterator.tabulate[String](s.length + 1)((n: Int) => dropRight(n))
  def grouped(size: Int): Iterator[String] = strings(wrapped.grouped(size))
  def sliding(size: Int, step: Int = 1): Iterator[String] = strings(wrapped.sliding(size, step))
  def combinations(n: Int): Iterator[String] = strings(wrapped.combinations(n))
  def permutations: Iterator[String] = strings(wrapped.permutations)

  /** The first index from `from` on where `p` gives `wanted`, or one that is past the end. */
  private def seek(p: Char => Boolean, wanted: Boolean, from: Int): Int =
    var i = from
    while i < s.length && p(s.charAt(i)) != wanted do i += 1
    i

  def contains(elem: Char): Boolean = s.indexOf(elem.toInt) >= 0
  def exists(p: Char => Boolean): Boolean = seek(p, true, 0) < s.length
  def forall(p: Char => Boolean): Boolean = seek(p, false, 0) == s.length
  def lastIndexWhere(p: Char => Boolean, end: Int = Int.MaxValue): Int = wrapped.lastIndexWhere(p, end)

  def indexWhere(p: Char => Boolean, from: Int = 0): Int =
    val index = seek(p, true, Math.max(from, 0))
    if index < s.length then index else -1

  def find(p: Char => Boolean): Option[Char] =
    val index = seek(p, true, 0)
    if index < s.length then new Some[Char](s.charAt(index)) else None

  def foreach[U](f: Char => U): Unit =
    var i = 0
    while i < s.length do
      f(s.charAt(i))
      i += 1

  def count(p: Char => Boolean): Int =
    var total = 0
    var i = 0
    while i < s.length do
      if p(s.charAt(i)) then total += 1
      i += 1
    total

  def foldLeft[B](z: B)(op: (B, Char) => B): B =
    var result = z
    var i = 0
    while i < s.length do
      result = op(result, s.charAt(i))
      i += 1
    result

  def foldRight[B](z: B)(op: (Char, B) => B): B = wrapped.foldRight[B](z)(op)
  def fold[A1 >: Char](z: A1)(op: (A1, A1) => A1): A1 = foldLeft[A1](z)(op)

  def map[B](f: Char => B): immutable.IndexedSeq[B] =
    new immutable.ArraySeq.ofRef[B](Storage.mapped[Char, B](s.toCharArray(), s.length, f))

  def map(f: Char => Char): String = String.valueOf(new ArrayOps[Char](s.toCharArray()).mapInPlace(f))
  def flatMap[B](f: Char => IterableOnce[B]): immutable.IndexedSeq[B] = wrapped.flatMap[B](f)
  def flatMap(f: Char => String): String = iterator.map[String](f).mkString
  def collect[B](pf: PartialFunction[Char, B]): immutable.IndexedSeq[B] = wrapped.collect[B](pf)
  def collect(pf: PartialFunction[Char, Char]): String = StringOps.text(iterator.collect[Char](pf))

  def filter(pred: Char => Boolean): String = keeping(pred, true)
  def filterNot(pred: Char => Boolean): String = keeping(pred, false)
  def withFilter(p: Char => Boolean): StringOps.WithFilter = new StringOps.WithFilter(p, s)

  private def keeping(pred: Char => Boolean, keep: Boolean): String =
    val result = new java.lang.StringBuilder(s.length)
    var i = 0
    while i < s.length do
      val c = s.charAt(i)
      if pred(c) == keep then result.append(c)
      i += 1
    if result.length() == s.length then s else result.toString()

  def partition(p: Char => Boolean): (String, String) =
    val sides = new ArrayOps[Char](s.toCharArray()).partition(p)
    (String.valueOf(sides._1), String.valueOf(sides._2))

  def partitionMap(f: Char => Either[Char, Char]): (String, String) =
    val sides = new ArrayOps[Char](s.toCharArray()).partitionMap[Char, Char](f)(ClassTag.Char, ClassTag.Char)
    (String.valueOf(sides._1), String.valueOf(sides._2))

  def groupBy[K](f: Char => K): immutable.Map[K, String] =
    wrapped.groupBy[K](f).view.mapValues[String]((group: WrappedString) => group.toString()).toMap

  def reverse: String = new java.lang.StringBuilder(s).reverse().toString()
  def distinct: String = wrapped.distinct.toString()
  def distinctBy[B](f: Char => B): String = wrapped.distinctBy[B](f).toString()
  def diff[B >: Char](that: Seq[B]): String = wrapped.diff[B](that).toString()
  def intersect[B >: Char](that: Seq[B]): String = wrapped.intersect[B](that).toString()

  def sorted[B >: Char](implicit ord: Ordering[B]): String =
    String.valueOf(new ArrayOps[Char](s.toCharArray()).sorted[B](ord))

  def sortWith(lt: (Char, Char) => Boolean): String = sorted[Char](Ordering.fromLessThan[Char](lt))
  def sortBy[B](f: Char => B)(implicit ord: Ordering[B]): String = sorted[Char](ord.on[Char](f))

  def concat[B >: Char](suffix: IterableOnce[B]): immutable.IndexedSeq[B] = wrapped.toVector.appendedAll[B](suffix)
  def concat(suffix: IterableOnce[Char]): String = s + StringOps.text(suffix)
  def concat(suffix: String): String = s + suffix
  def ++[B >: Char](suffix: Iterable[B]): immutable.IndexedSeq[B] = wrapped.toVector.appendedAll[B](suffix)
  def ++(suffix: IterableOnce[Char]): String = s + StringOps.text(suffix)
  def ++(xs: String): String = s + xs
  def appendedAll[B >: Char](suffix: IterableOnce[B]): immutable.IndexedSeq[B] = wrapped.toVector.appendedAll[B](suffix)
  def appendedAll(suffix: String): String = s + suffix
  def :++[B >: Char](suffix: IterableOnce[B]): immutable.IndexedSeq[B] = wrapped.toVector.appendedAll[B](suffix)
  def :++(suffix: String): String = s + suffix
  def prependedAll[B >: Char](prefix: IterableOnce[B]): immutable.IndexedSeq[B] = wrapped.prependedAll[B](prefix)
  def prependedAll(prefix: String): String = prefix + s
  def ++:[B >: Char](prefix: IterableOnce[B]): immutable.IndexedSeq[B] = wrapped.prependedAll[B](prefix)
  def ++:(prefix: String): String = prefix + s
  def appended[B >: Char](elem: B): immutable.IndexedSeq[B] = wrapped.appended[B](elem)
  def appended(c: Char): String = s + c
  def :+[B >: Char](elem: B): immutable.IndexedSeq[B] = wrapped.appended[B](elem)
  def :+(c: Char): String = s + c
  def prepended[B >: Char](elem: B): immutable.IndexedSeq[B] = wrapped.prepended[B](elem)
  def prepended(c: Char): String = String.valueOf(c) + s
  def +:[B >: Char](elem: B): immutable.IndexedSeq[B] = wrapped.prepended[B](elem)
  def +:(c: Char): String = String.valueOf(c) + s

  def padTo[B >: Char](len: Int, elem: B): immutable.IndexedSeq[B] =
    if len <= s.length then wrapped else wrapped.toVector.padTo[B](len, elem)

  def padTo(len: Int, elem: Char): String =
    if len <= s.length then s else s + String.valueOf(elem).repeat(len - s.length)

  def *(n: Int): String = s.repeat(Math.max(n, 0))

  def patch[B >: Char](from: Int, other: IterableOnce[B], replaced: Int): immutable.IndexedSeq[B] =
    wrapped.patch[B](from, other, replaced)

  def patch(from: Int, other: IterableOnce[Char], replaced: Int): String = patch(from, StringOps.text(other), replaced)

  def patch(from: Int, other: String, replaced: Int): String =
    val start = Sizes.clamp(from, s.length)
    take(start) + other + drop(start + Sizes.clamp(replaced, s.length - start))

  def updated(index: Int, elem: Char): String = new mutable.StringBuilder(s).setCharAt(index, elem).result()

  def mkString: String = s
  def mkString(sep: String): String = wrapped.mkString(sep)
  def mkString(start: String, sep: String, end: String): String = wrapped.mkString(start, sep, end)
  def addString(b: mutable.StringBuilder): b.type = b.append(s)
  def addString(b: mutable.StringBuilder, sep: String): b.type = wrapped.addString(b, sep)

  def addString(b: mutable.StringBuilder, start: String, sep: String, end: String): b.type =
    wrapped.addString(b, start, sep, end)

  def toArray[B >: Char](implicit tag: ClassTag[B]): Array[B] = new ArrayOps[Char](s.toCharArray()).toArray[B](tag)
  def copyToArray(xs: Array[Char]): Int = wrapped.copyToArray[Char](xs)
  def copyToArray(xs: Array[Char], start: Int): Int = wrapped.copyToArray[Char](xs, start)
  def copyToArray(xs: Array[Char], start: Int, len: Int): Int = wrapped.copyToArray[Char](xs, start, len)

  def compare(that: String): Int = s.compareTo(that)
  def <(that: String): Boolean = s.compareTo(that) < 0
  def <=(that: String): Boolean = s.compareTo(that) <= 0
  def >(that: String): Boolean = s.compareTo(that) > 0
  def >=(that: String): Boolean = s.compareTo(that) >= 0

  def capitalize: String =
    if s == null || s.length == 0 || !Character.isLowerCase(s.charAt(0)) then s
    else String.valueOf(Character.toUpperCase(s.charAt(0))) + s.substring(1)

  def stripPrefix(prefix: String): String = if s.startsWith(prefix) then s.substring(prefix.length) else s
  def stripSuffix(suffix: String): String = if s.endsWith(suffix) then s.substring(0, s.length - suffix.length) else s
  def replaceAllLiterally(literal: String, replacement: String): String = s.replace(literal, replacement)
  def stripLineEnd: String = StringParts.withoutLineEnd(s)
  def stripMargin: String = stripMargin('|')

  def stripMargin(marginChar: Char): String =
    linesWithSeparators.map[String]((line: String) => StringParts.afterMargin(line, marginChar)).mkString

  def linesWithSeparators: Iterator[String] = new LineIterator(s)

  def linesIterator: Iterator[String] =
    linesWithSeparators.map[String]((line: String) => StringParts.withoutLineEnd(line))

  def lines: Iterator[String] = linesIterator
  def split(separator: Char): Array[String] = riser.text.Pieces.split(s, String.valueOf(separator), 0)
  def split(separators: Array[Char]): Array[String] = StringParts.split(s, separators)

  def r: Regex = new Regex(s)
  def r(groupNames: String*): Regex = new Regex(s, groupNames*)
  def format(args: Any*): String = String.format(s, args*)
  def formatLocal(l: java.util.Locale, args: Any*): String = String.format(l, s, args*)

  def toByte: Byte = java.lang.Byte.parseByte(s)
  def toShort: Short = java.lang.Short.parseShort(s)
  def toInt: Int = Integer.parseInt(s)
  def toLong: Long = java.lang.Long.parseLong(s)
  def toFloat: Float = java.lang.Float.parseFloat(s)
  def toDouble: Double = java.lang.Double.parseDouble(s)

  def toBoolean: Boolean =
    val parsed = if s == null then None else toBooleanOption
    if parsed.isEmpty then throw new IllegalArgumentException("For input string: \"" + s + "\"")
    parsed.get

  def toBooleanOption: Option[Boolean] =
    if s.equalsIgnoreCase("true") then new Some[Boolean](true)
    else if s.equalsIgnoreCase("false") then new Some[Boolean](false) else None

  def toByteOption: Option[Byte] = if StringParts.isInteger(s) then StringParts.parsed[Byte](toByte) else None
  def toShortOption: Option[Short] = if StringParts.isInteger(s) then StringParts.parsed[Short](toShort) else None
  def toIntOption: Option[Int] = if StringParts.isInteger(s) then StringParts.parsed[Int](toInt) else None
  def toLongOption: Option[Long] = if StringParts.isInteger(s) then StringParts.parsed[Long](toLong) else None
  def toFloatOption: Option[Float] = StringParts.parsed[Float](toFloat)
  def toDoubleOption: Option[Double] = StringParts.parsed[Double](toDouble)

object StringOps:
  private def text(chars: IterableOnce[Char]): String = new mutable.StringBuilder().addAll(chars).result()

  class WithFilter(p: Char => Boolean, s: String):
    private def kept: Iterator[Char] = new StringIterator(s).filter(p)

    def foreach[U](f: Char => U): Unit = kept.foreach[U](f)
    def map[B](f: Char => B): immutable.IndexedSeq[B] = kept.map[B](f).toVector
    def map(f: Char => Char): String = text(kept.map[Char](f))
    def flatMap[B](f: Char => IterableOnce[B]): immutable.IndexedSeq[B] = kept.flatMap[B](f).toVector
    def flatMap(f: Char => String): String = kept.map[String](f).mkString
    def withFilter(q: Char => Boolean): WithFilter = new WithFilter((c: Char) => p(c) && q(c), s)
