// Checks that neighbouring cases call one extractor once, and that `*:` takes any tuple apart.
class Halves(name: String):
  def unapply(n: Int): Option[(Int, Int)] =
    print(name)
    if n >= 0 then Some((n / 2, n % 2)) else None

val A = Halves("a")
val B = Halves("b")

def describe(x: Any): String = x match
  case A(0, _) => "small"
  case A(half, 0) if half > 5 => s"large $half"
  case B(_, 0) => "even"
  case B(_, _) => "odd"
  case List(only) => s"only $only"
  case List(first, _*) => s"from $first"
  case _ => "other"

@main def run(): Unit =
  for x <- List[Any](1, 20, 4, 5, -1, List(7), List(8, 9), null) do println(" " + describe(x))
  val head *: rest = (1, "a", 2.0)
  println(s"${head + 1} $rest")
  println(List[Any]((1, 2), Tuple1(3), EmptyTuple, 4).map { case h *: _ => h; case _ => "-" })
