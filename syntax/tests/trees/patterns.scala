x match
  case A | b.c | `d` | -1 | "s" | () | null =>
  case a :: b :: Nil =>
  case all @ A(b, (c, _), rest*) =>
  case A(_*) | B(_ @ _*) =>
  case A[t](rest @ _*) =>
  case _: A | _: B[?] =>
  case X: (A | B) =>
  case given A =>
  case s"a$b-${C(d)}$_" =>
  case A(name = b) =>
-----
val (a, b): T = c
val a :: b = c
val A, b = c
val _ = a
var a: T = _
