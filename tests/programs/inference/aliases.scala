// A type constructor is inferred from the alias that a type was written with, and from no other.
type Grid[A] = Vector[Vector[A]]
type Parser[A] = String => Option[(A, String)]

trait Functor[F[_]]:
  def name: String
  def map[A, B](fa: F[A])(f: A => B): F[B]

given Functor[Parser] with
  def name = "parser"
  def map[A, B](p: Parser[A])(f: A => B) = text => p(text).map((a, rest) => (f(a), rest))
given Functor[Vector] with
  def name = "vector"
  def map[A, B](xs: Vector[A])(f: A => B) = xs.map(f)
given Functor[Grid] with
  def name = "grid"
  def map[A, B](grid: Grid[A])(f: A => B) = grid.map(_.map(f))

def mapped[F[_], A, B](x: F[A])(f: A => B)(using functor: Functor[F]) = functor.map(x)(f)
def which[F[_], A](x: F[A])(using functor: Functor[F]) = functor.name
def always[A](a: A): Parser[A] = text => Some((a, text))
def doubled(grid: Grid[Int]) = grid.lazyZip(grid).map((a, b) => a.lazyZip(b).map(_ + _))

class Tagged[T](val text: String)
type Applied[F[_], T] = Tagged[F[T]]
def tagged[F[_], T](using tag: reflect.ClassTag[T]): Applied[F, T] = Tagged(tag.toString)

def first[F <: Iterable, A](xs: F[A]): A = xs.head

@main def test(): Unit =
  val grid: Grid[Int] = Vector(Vector(1, 2))
  val nested: Vector[Vector[Int]] = grid
  println(doubled(grid))
  println(which(grid) + " " + which(nested) + " " + which(always(1.5)))
  println(mapped(mapped(always(1))(_ + 1))(_.toString * 2)("rest"))
  val pair: Applied[[X] =>> (X, String), Int] = tagged
  println(pair.text)
  println(first(List(7)))
