// Where a type constructor is expected, a wildcard is a parameter of it.
trait Functor[F[_]] { def map[A, B](value: F[A])(f: A => B): F[B] }
trait Swapper[F[_, _]] { def swap[A, B](value: F[A, B]): F[B, A] }
type Stepper[S, A] = S => (S, A)

given [E] => Functor[Either[_, E]]:
  def map[A, B](value: Either[A, E])(f: A => B) = value.left.map(f)
def steps[S]: Functor[Stepper[S, _]] = new:
  def map[A, B](value: Stepper[S, A])(f: A => B) = state => (value(state)._1, f(value(state)._2))
object Outer extends Swapper[(_, Int, _)]:
  def swap[A, B](value: (A, Int, B)) = (value._3, value._2, value._1)
type Const[M, A] = M
object Fixed extends Functor[Const[String, _]]:
  def map[A, B](value: String)(f: A => B) = value
def doubled[F[_]](value: F[Int])(using functor: Functor[F]) = functor.map(value)(_ * 2)

@main def run(): Unit =
  println(doubled[Either[_, String]](Left(4)))
  println(steps[Int].map(n => (n + 1, "a" * n))(_.length * 1.5)(2))
  println(Outer.swap(("a", 1, 'b')))
  println(Fixed.map[Int, Int]("same")(_ + 1))
