package scala

/** A value that may be missing. */
sealed abstract class Option[+A] extends IterableOnce[A], Product, Serializable:
  def get: A
  final def isEmpty: Boolean = this eq None
  final def isDefined: Boolean = this ne None
  final def nonEmpty: Boolean = this ne None
  final override def knownSize: Int = if isDefined then 1 else 0

  final def getOrElse[B >: A](default: => B): B = if isDefined then get else default
  final def orElse[B >: A](alternative: => Option[B]): Option[B] = if isDefined then this else alternative
  final def orNull[A1 >: A](implicit ev: Null <:< A1): A1 = if isDefined then get else ev(null)
  final def fold[B](ifEmpty: => B)(f: A => B): B = if isDefined then f(get) else ifEmpty

  final def map[B](f: A => B): Option[B] = if isDefined then new Some[B](f(get)) else None
  final def flatMap[B](f: A => Option[B]): Option[B] = if isDefined then f(get) else None
  def flatten[B](implicit ev: A <:< Option[B]): Option[B] = if isDefined then ev(get) else None
  final def filter(p: A => Boolean): Option[A] = if exists(p) then this else None
  final def filterNot(p: A => Boolean): Option[A] = if forall(p) then None else this
  final def withFilter(p: A => Boolean): WithFilter = new WithFilter(p)
  final def collect[B](pf: PartialFunction[A, B]): Option[B] = if isDefined then pf.lift(get) else None

  final def contains[A1 >: A](elem: A1): Boolean = isDefined && get == elem
  final def exists(p: A => Boolean): Boolean = isDefined && p(get)
  final def forall(p: A => Boolean): Boolean = isEmpty || p(get)
  final def foreach[U](f: A => U): Unit = if isDefined then f(get)

  final def zip[A1 >: A, B](that: Option[B]): Option[(A1, B)] =
    if isDefined && that.isDefined then new Some[(A1, B)](new Tuple2[A1, B](get, that.get)) else None

  final def unzip[A1, A2](implicit asPair: A <:< (A1, A2)): (Option[A1], Option[A2]) =
    (map[A1](asPair(_)._1), map[A2](asPair(_)._2))

  final def unzip3[A1, A2, A3](implicit asTriple: A <:< (A1, A2, A3)): (Option[A1], Option[A2], Option[A3]) =
    (map[A1](asTriple(_)._1), map[A2](asTriple(_)._2), map[A3](asTriple(_)._3))

  def iterator: Iterator[A] = if isDefined then Iterator.single[A](get) else Iterator.empty[A]
  def toList: List[A] = if isDefined then new ::[A](get, Nil) else Nil
  final def toRight[X](left: => X): Either[X, A] = if isDefined then new Right[X, A](get) else new Left[X, A](left)
  final def toLeft[X](right: => X): Either[A, X] = if isDefined then new Left[A, X](get) else new Right[A, X](right)

  class WithFilter(p: A => Boolean):
    def map[B](f: A => B): Option[B] = filter(p).map[B](f)
    def flatMap[B](f: A => Option[B]): Option[B] = filter(p).flatMap[B](f)
    def foreach[U](f: A => U): Unit = filter(p).foreach[U](f)
    def withFilter(q: A => Boolean): WithFilter = new WithFilter(x => p(x) && q(x))

object Option:
  def apply[A](x: A): Option[A] = if x == null then None else new Some[A](x)
  def empty[A]: Option[A] = None
  def when[A](cond: Boolean)(a: => A): Option[A] = if cond then new Some[A](a) else None
  def unless[A](cond: Boolean)(a: => A): Option[A] = if cond then None else new Some[A](a)
  implicit def option2Iterable[A](xo: Option[A]): Iterable[A] = xo.toList

final case class Some[+A](value: A) extends Option[A]:
  def get: A = value

case object None extends Option[Nothing]:
  def get: Nothing = throw new NoSuchElementException("None.get")
