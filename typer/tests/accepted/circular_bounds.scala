trait Up { type A <: B; type B }
trait Down { type A; type B <: A }
def f(both: Up & Down)(a: both.A): both.B = { a.toString; a }
-----
trait Up { type A >: B; type B }
trait Down { type A; type B >: A }
def f(both: Up & Down)(b: both.B): both.A = b
-----
trait Pair[A, B]
case class Wider[X, Y]() extends Pair[X | Y, X]
def f[P](pair: Pair[P, P], p: P) = pair match
  case _: Wider[x, y] => p.toString
-----
trait Pair[A, B]
case class Same[X]() extends Pair[X, X]
def f[P, Q](one: Pair[P, Q | Int], other: Pair[Q, P | String], p: P) = (one, other) match
  case (Same(), Same()) => p.toString
-----
def f[A <: F[A], F[X] <: X](a: A) = a.toString
-----
trait Ranked { type A <: Comparable[A] }
trait Nested { type A <: Seq[A] }
trait Both extends Ranked, Nested
def f(both: Ranked & Nested)(a: both.A) = a.toString
def g(both: Both)(a: both.A) = a.toString
-----
trait Selfish { type A <: x.type; val x: A }
def f(it: Selfish) = it.x.toString
-----
trait Holder { type A; val x: A }
trait Selfish extends Holder { type A <: x.type }
def f(it: Selfish) = it.x.toString
-----
def f[A <: F[A], F[X] <: X](a: A) = a.toString
val text = f[Int, [X] =>> X](1)
-----
def f[A <: Int *: A](a: A) = (a.toString, a(1))
