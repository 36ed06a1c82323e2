enum Empty:
  def size = 0
-----
enum Cell[A]:
  case Blank
-----
implicit class Pair(a: Int, b: Int)
-----
@main def run[A]() = ()
-----
@main def run(a: Int)(b: Int) = ()
-----
def f =
  @main def run() = ()
-----
trait Sorted:
  type Element: Ordering
class Key
object Keys extends Sorted:
  type Element = Key
-----
type Element: Ordering
-----
implicit case class Metres(n: Int)
-----
class Tool:
  @main def run(): Unit = ()
