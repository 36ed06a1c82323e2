package scala.runtime

import scala.collection.{BuildFrom, Iterable, LazyZip2}

/** Two collections walked in step, as `lazyZip` has them but for `filter`. */
final class Tuple2Zipped[El1, It1, El2, It2] private[scala] (
    source1: It1,
    coll1: Iterable[El1],
    source2: It2,
    coll2: Iterable[El2]
):
  private val both: LazyZip2[El1, El2, It1] = new LazyZip2[El1, El2, It1](source1, coll1, coll2)

  def map[B, To](f: (El1, El2) => B)(implicit bf: BuildFrom[It1, B, To]): To = both.map[B, To](f)(bf)
  def exists(p: (El1, El2) => Boolean): Boolean = both.exists(p)
  def forall(p: (El1, El2) => Boolean): Boolean = both.forall(p)
  def foreach[U](f: (El1, El2) => U): Unit = both.foreach[U](f)
  def iterator: Iterator[(El1, El2)] = coll1.iterator.zip[El2](coll2)
  override def toString(): String = "(" + source1 + ", " + source2 + ").zipped"

  def flatMap[B, To](f: (El1, El2) => IterableOnce[B])(implicit bf: BuildFrom[It1, B, To]): To =
    both.flatMap[B, To](f)(bf)

  def filter[To1, To2](p: (El1, El2) => Boolean)(implicit
      bf1: BuildFrom[It1, El1, To1],
      bf2: BuildFrom[It2, El2, To2]
  ): (To1, To2) =
    val kept = iterator.filter(pair => p(pair._1, pair._2)).toList
    (bf1.fromSpecific(source1)(kept.map[El1](_._1)), bf2.fromSpecific(source2)(kept.map[El2](_._2)))

object Tuple2Zipped:
  implicit def toIterable[El1, El2](zipped: Tuple2Zipped[El1, ?, El2, ?]): Iterable[(El1, El2)] =
    zipped.iterator.toList
