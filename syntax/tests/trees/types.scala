type T = A => (B, C) => ((D, E)) ?=> () => F
-----
type T = A | B & C with D *: E *: F
-----
type T = a.b.C#D[this.type, a.type, ? <: E, _, 1, "s"] @f
-----
type T[+F[_], G >: A <: B] = [X] =>> [Y] => (y: Y) => y.Z
-----
type T = A { type B = C; def d: E }
-----
type T = (a: A, b: B)
-----
type T = A match
  case B => C
  case _ => D
-----
opaque type T <: A =
  B
  | C
