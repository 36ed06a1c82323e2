// Monoids, functors and monads as givens, with a State monad and a traversal.
trait Semigroup[A]:
  extension (x: A) def |+|(y: A): A
trait Monoid[A] extends Semigroup[A]:
  def empty: A
object Monoid:
  def apply[A](using m: Monoid[A]): Monoid[A] = m
  given Monoid[Int] with
    def empty = 0
    extension (x: Int) def |+|(y: Int) = x + y
  given Monoid[String]:
    def empty = ""
    extension (x: String) def |+|(y: String) = x + y
  given [A: Monoid, B: Monoid]: Monoid[(A, B)] with
    def empty = (Monoid[A].empty, Monoid[B].empty)
    extension (x: (A, B)) def |+|(y: (A, B)) = (x._1 |+| y._1, x._2 |+| y._2)
  given [K, V: Monoid] => Monoid[Map[K, V]]:
    def empty = Map.empty
    extension (x: Map[K, V]) def |+|(y: Map[K, V]) =
      y.foldLeft(x) { case (acc, (k, v)) => acc.updated(k, acc.get(k).fold(v)(_ |+| v)) }

extension [A](xs: Iterable[A]) def foldMap[B: Monoid as m](f: A => B): B = xs.foldLeft(m.empty)(_ |+| f(_))

trait Monad[F[_]]:
  def pure[A](a: A): F[A]
  extension [A](fa: F[A])
    def flatMap[B](f: A => F[B]): F[B]
    def map[B](f: A => B): F[B] = fa.flatMap(a => pure(f(a)))

given Monad[Option] with
  def pure[A](a: A) = Some(a)
  extension [A](fa: Option[A]) def flatMap[B](f: A => Option[B]) = fa.flatMap(f)

given eitherMonad[E]: Monad[[A] =>> Either[E, A]] with
  def pure[A](a: A) = Right(a)
  extension [A](fa: Either[E, A]) def flatMap[B](f: A => Either[E, B]) = fa.flatMap(f)

case class State[S, A](run: S => (S, A))
object State:
  def get[S]: State[S, S] = State(s => (s, s))
  def modify[S](f: S => S): State[S, Unit] = State(s => (f(s), ()))
  given [S]: Monad[[A] =>> State[S, A]] with
    def pure[A](a: A) = State((_, a))
    extension [A](fa: State[S, A]) def flatMap[B](f: A => State[S, B]) = State: s =>
      val (next, a) = fa.run(s)
      f(a).run(next)

def traverse[F[_], A, B](xs: List[A])(f: A => F[B])(using F: Monad[F]): F[List[B]] =
  xs.foldRight(F.pure(List.empty[B])): (a, rest) =>
    for b <- f(a); bs <- rest yield b :: bs

trait Show[-A]:
  def show(a: A): String
object Show:
  given Show[Int] = n => s"#$n"
  given Show[String] = "'" + _ + "'"
  given [A](using s: Show[A]): Show[Seq[A]] = _.map(s.show).mkString("<", " ", ">")
extension [A: Show](a: A) def show: String = summon[Show[A]].show(a)

@main def run(): Unit =
  val words = "a bb a ccc bb a".split(' ').toList
  println(words.foldMap(_.length))
  println(words.foldMap(w => (1, w)))
  println(words.foldMap(w => Map(w -> (1, w.take(1)))))
  println(traverse(List("1", "2"))(_.toIntOption))
  println(traverse(List("1", "x"))(s => s.toIntOption.toRight(s"bad $s")))
  def label(w: String): State[Int, String] = for
    n <- State.get[Int]
    _ <- State.modify[Int](_ + w.length)
  yield s"$w@$n"
  println(traverse(words.take(3))(label).run(0))
  println(Seq(Seq(1, 2), Seq(3)).show + "x".show)
