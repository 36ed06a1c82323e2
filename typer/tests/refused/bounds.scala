class Shelf[A <: AnyRef]
def f(shelf: Shelf[Int]) = ()
-----
class Above[A >: String]
class Below extends Above[Int]
-----
class Sorted[A <: Comparable[A]]
class Plain
val sorted = new Sorted[Plain]
-----
def first[A <: AnyRef](a: A) = a
val one = first[Int](1)
-----
type Text[A <: CharSequence] = List[(A, Int)]
val numbers: Text[Int] = Nil
-----
type Names[A <: AnyRef] = List[A]
val names: Names[Int] = Nil
-----
class Pair[A <: B, B <: A]
-----
def pick[A >: String <: Int](value: A): A = value
-----
def f[A <: F[A], F[X] <: X & String](a: A) = a
val one = f(1)
-----
def f[A <: F[B] & String, B <: F[A], F[X] <: X](a: A) = a
val one = f(1)
-----
object Tags { type Tagged[X] <: X }
def f[A <: Tags.Tagged[A]](a: A) = a
val one = f(1)
-----
def f[A <: a.type](a: A) = a.toString
val one = f(1)
-----
object Tags { type Tagged[X] <: X }
def f[A <: Tags.Tagged[? <: A]](a: A) = a
val one = f(1)
-----
object Tags { type Above[X] >: X }
def f[A >: Tags.Above[A]](a: A) = a
val same = f(x => x)
