package scala

import scala.runtime.AbstractPartialFunction

/** A function that can say whether it is defined for an argument.
  *
  * Combinators go through `applyOrElse`, so that a pattern's guards and extractors run once.
  */
trait PartialFunction[-A, +B] extends Function1[A, B]:
  self =>

  def isDefinedAt(x: A): Boolean
  def applyOrElse[A1 <: A, B1 >: B](x: A1, default: A1 => B1): B1 = if isDefinedAt(x) then apply(x) else default(x)

  def lift: A => Option[B] = new PartialFunction.Lifted[A, B](this)
  def unapply(a: A): Option[B] = lift(a)
  def elementWise: PartialFunction.ElementWiseExtractor[A, B] = new PartialFunction.ElementWiseExtractor[A, B](this)

  def runWith[U](action: B => U): A => Boolean = x =>
    val result = lift(x)
    result.foreach[U](action)
    result.isDefined

  def orElse[A1 <: A, B1 >: B](that: PartialFunction[A1, B1]): PartialFunction[A1, B1] =
    new AbstractPartialFunction[A1, B1]:
      def isDefinedAt(x: A1): Boolean = self.isDefinedAt(x) || that.isDefinedAt(x)
      override def apply(x: A1): B1 = self.applyOrElse[A1, B1](x, that)

      override def applyOrElse[A2 <: A1, B2 >: B1](x: A2, default: A2 => B2): B2 =
        self.applyOrElse[A2, B2](x, y => that.applyOrElse[A2, B2](y, default))

  override def andThen[C](k: B => C): PartialFunction[A, C] = k match
    case partial: PartialFunction[B @unchecked, C @unchecked] => andThen[C](partial)
    case _ =>
      new AbstractPartialFunction[A, C]:
        def isDefinedAt(x: A): Boolean = self.isDefinedAt(x)
        override def apply(x: A): C = k(self(x))

        override def applyOrElse[A1 <: A, C1 >: C](x: A1, default: A1 => C1): C1 =
          val result = self.lift(x)
          if result.isDefined then k(result.get) else default(x)

  def andThen[C](k: PartialFunction[B, C]): PartialFunction[A, C] = new AbstractPartialFunction[A, C]:
    def isDefinedAt(x: A): Boolean = self.lift(x).exists(y => k.isDefinedAt(y))
    override def apply(x: A): C = k(self(x))

    override def applyOrElse[A1 <: A, C1 >: C](x: A1, default: A1 => C1): C1 =
      self.lift(x).flatMap[C](k.lift).getOrElse[C1](default(x))

  def compose[R](k: PartialFunction[R, A]): PartialFunction[R, B] = k.andThen[B](this)

object PartialFunction:
  def empty[A, B]: PartialFunction[A, B] = Undefined
  def cond[A](x: A)(pf: PartialFunction[A, Boolean]): Boolean = pf.applyOrElse[A, Boolean](x, _ => false)
  def condOpt[A, B](x: A)(pf: PartialFunction[A, B]): Option[B] = pf.lift(x)

  def fromFunction[A, B](f: A => B): PartialFunction[A, B] = new AbstractPartialFunction[A, B]:
    def isDefinedAt(x: A): Boolean = true
    override def apply(x: A): B = f(x)

  private[scala] def unlifted[A, B](f: A => Option[B]): PartialFunction[A, B] = new AbstractPartialFunction[A, B]:
    def isDefinedAt(x: A): Boolean = f(x).isDefined
    override def applyOrElse[A1 <: A, B1 >: B](x: A1, default: A1 => B1): B1 = f(x).getOrElse[B1](default(x))
    override def lift: A => Option[B] = f

  private object Undefined extends AbstractPartialFunction[Any, Nothing]:
    def isDefinedAt(x: Any): Boolean = false
    override def apply(x: Any): Nothing = throw new MatchError(x)

  /** A default that records that it was needed. A sentinel result would force the results into boxes. */
  private final class Miss[A, B] extends Function1[A, B]:
    var happened: Boolean = false

    def apply(x: A): B =
      happened = true
      riser.runtime.Unboxed.zero[B]

  private final class Lifted[A, B](pf: PartialFunction[A, B]) extends Function1[A, Option[B]]:
    def apply(x: A): Option[B] =
      val miss = new Miss[A, B]
      val result = pf.applyOrElse[A, B](x, miss)
      if miss.happened then None else new Some[B](result)

  final class ElementWiseExtractor[-A, +B] private[PartialFunction] (pf: PartialFunction[A, B]):
    def unapplySeq(seq: Seq[A]): Option[Seq[B]] =
      val results = seq.iterator.map[Option[B]](pf.lift).takeWhile(_.isDefined).map[B](_.get).toList
      Option.when[Seq[B]](seq.lengthCompare(results.length) == 0)(results)
