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
