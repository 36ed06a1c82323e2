// For collections that hold all their elements: a transformation is one loop that feeds a builder, with no
// iterator stages between, and one with two results walks the elements once.
package scala.collection

import scala.annotation.unchecked.uncheckedVariance

trait StrictOptimizedIterableOps[+A, +CC[_], +C] extends Any, IterableOps[A, CC, C]:
  override def map[B](f: A => B): CC[B] = strictOptimizedMap[B, CC[B]](iterableFactory.newBuilder[B], f)

  override def flatMap[B](f: A => IterableOnce[B]): CC[B] =
    strictOptimizedFlatMap[B, CC[B]](iterableFactory.newBuilder[B], f)

  override def collect[B](pf: PartialFunction[A, B]): CC[B] =
    strictOptimizedCollect[B, CC[B]](iterableFactory.newBuilder[B], pf)

  override def filter(pred: A => Boolean): C = select(pred, true)
  override def filterNot(pred: A => Boolean): C = select(pred, false)

  override def zip[B](that: IterableOnce[B]): CC[(A @uncheckedVariance, B)] =
    strictOptimizedZip[B, CC[(A, B)]](that, iterableFactory.newBuilder[(A, B)])

  override def zipWithIndex: CC[(A @uncheckedVariance, Int)] =
    val result = iterableFactory.newBuilder[(A, Int)]
    val it = iterator
    var i = 0
    while it.hasNext do
      result.addOne((it.next(), i))
      i += 1
    result.result()

  override def tapEach[U](f: A => U): C =
    foreach[U](f)
    coll

  private def select(pred: A => Boolean, keep: Boolean): C =
    val result = newSpecificBuilder
    val it = iterator
    while it.hasNext do
      val x = it.next()
      if pred(x) == keep then result.addOne(x)
    result.result()

  override def partition(p: A => Boolean): (C, C) =
    val accepted = newSpecificBuilder
    val rejected = newSpecificBuilder
    val it = iterator
    while it.hasNext do
      val x = it.next()
      if p(x) then accepted.addOne(x) else rejected.addOne(x)
    (accepted.result(), rejected.result())

  override def span(p: A => Boolean): (C, C) =
    val front = newSpecificBuilder
    val back = newSpecificBuilder
    val it = iterator
    var inFront = true
    while it.hasNext do
      val x = it.next()
      inFront = inFront && p(x)
      if inFront then front.addOne(x) else back.addOne(x)
    (front.result(), back.result())

  override def partitionMap[A1, A2](f: A => Either[A1, A2]): (CC[A1], CC[A2]) =
    val lefts = iterableFactory.newBuilder[A1]
    val rights = iterableFactory.newBuilder[A2]
    val it = iterator
    while it.hasNext do
      f(it.next()) match
        case Left(x) => lefts.addOne(x)
        case Right(x) => rights.addOne(x)
    (lefts.result(), rights.result())

  override def unzip[A1, A2](implicit asPair: A => (A1, A2)): (CC[A1], CC[A2]) =
    val firsts = iterableFactory.newBuilder[A1]
    val seconds = iterableFactory.newBuilder[A2]
    val it = iterator
    while it.hasNext do
      val pair = asPair(it.next())
      firsts.addOne(pair._1)
      seconds.addOne(pair._2)
    (firsts.result(), seconds.result())

  override def unzip3[A1, A2, A3](implicit asTriple: A => (A1, A2, A3)): (CC[A1], CC[A2], CC[A3]) =
    val firsts = iterableFactory.newBuilder[A1]
    val seconds = iterableFactory.newBuilder[A2]
    val thirds = iterableFactory.newBuilder[A3]
    val it = iterator
    while it.hasNext do
      val triple = asTriple(it.next())
      firsts.addOne(triple._1)
      seconds.addOne(triple._2)
      thirds.addOne(triple._3)
    (firsts.result(), seconds.result(), thirds.result())

  protected final def strictOptimizedMap[B, C2](b: mutable.Builder[B, C2], f: A => B): C2 =
    val it = iterator
    while it.hasNext do b.addOne(f(it.next()))
    b.result()

  protected final def strictOptimizedFlatMap[B, C2](b: mutable.Builder[B, C2], f: A => IterableOnce[B]): C2 =
    val it = iterator
    while it.hasNext do b.addAll(f(it.next()))
    b.result()

  protected final def strictOptimizedFlatten[B, C2](b: mutable.Builder[B, C2])(implicit
      toIterableOnce: A => IterableOnce[B]
  ): C2 =
    strictOptimizedFlatMap[B, C2](b, toIterableOnce)

  protected final def strictOptimizedConcat[B >: A, C2](that: IterableOnce[B], b: mutable.Builder[B, C2]): C2 =
    b.addAll(this).addAll(that).result()

  protected final def strictOptimizedCollect[B, C2](b: mutable.Builder[B, C2], pf: PartialFunction[A, B]): C2 =
    val attempt = new Attempt[A, B](pf)
    val it = iterator
    while it.hasNext do
      val y = attempt.on(it.next())
      if attempt.matched then b.addOne(y)
    b.result()

  protected final def strictOptimizedZip[B, C2](that: IterableOnce[B], b: mutable.Builder[(A, B), C2]): C2 =
    val left = iterator
    val right = that.iterator
    while left.hasNext && right.hasNext do b.addOne((left.next(), right.next()))
    b.result()
