// Small things that programs in the wild rely on.
import System.out.{println as say}
import java.util.Scanner
import scala.collection.SeqView.Sorted

// At the top level, `private[this]` is private to the package.
private[this] val limit = 3
object Limits { def twice = limit * 2 }

// Up to Scala 3.3, the instance for a context bound is passed without `using`.
def ordered[T: Ordering](xs: List[T]): List[T] = xs.sorted
class Best[T: Ordering](xs: T*) { def value = xs.max }
trait Show[T] { def show(x: T): String }
given Show[Int] = n => s"#$n"
def shown[T: Show](x: T): (T => String) => String = f => summon[Show[T]].show(x) + f(x)

// The receiver of an extension can be the body of a context function.
type Styled[A] = String ?=> A
extension (body: Styled[String]) def loud: Styled[String] = body.toUpperCase

// `as` is a name like any other outside a context bound, and in brackets a blank line is only space.
infix type as[A, B] = (A, B)
val pairs: List[Int as

  String] = List(1 -> "one")
def first[A: Ordering as order](pair: A as A): A = order.min(pair._1, pair._2)

// The only tag at hand is that of a supertype.
def counted[A, B >: A: scala.reflect.ClassTag](xs: List[A]): Int = xs.toArray.length

// The braces of a match can start a deeper line.
def sign(n: Int) = n match
  { case 0 => "zero"
    case _ => "some"
  }

enum Heap[T: Ordering]:
  case Two(a: T, b: T)(using val order: Ordering[T])

// Each stage leaves `F` open for the expected type.
case class Flow[+F[_], +A](value: A)
def trimmed[F[_]]: Flow[F, String] => Flow[F, String] = flow => Flow(flow.value.trim)
def measured[F[_]]: Flow[F, String] => Flow[F, Int] = flow => Flow(flow.value.length)
val stages: Flow[Option, String] => Flow[Option, Int] = trimmed andThen trimmed andThen measured

def later(implicit n: Int): () => Int = () => n + 1

@main def run(): Unit =
  say(Limits.twice)
  say(Scanner("4 5").nextInt())
  say(ordered(List(1, 3, 2))(Ordering.Int.reverse))
  say(ordered(List("bb", "a", "ccc"))(Ordering.by(-_.length)))
  say(ordered(List(5, 3, 4))(0))
  say(new Best(1, 2)(Ordering.Int.reverse).value)
  say(shown(7)(_.toString))
  val styled: Styled[String] = summon[String].reverse.loud
  say(styled(using "teiuq"))
  say(s"$pairs ${first(2 -> 1)}")
  say(List(2, 1).view.sorted.isInstanceOf[Sorted[?, ?]])
  say(counted[String, AnyRef](List("a", "b")))
  say(sign(0))
  say(Heap.Two(2, 1))
  say(stages(Flow(" ab ")))
  say(IArray(IArray(5, 6)).head.last)
  val grid: IArray[IArray[Int]] = IArray(IArray(7))
  say(grid.map(_.toList).toList)
  say(List(1, 3).max() + List(1, 3).sum() + List(2, 1).sorted().head)
  say({ given Int = 1; later() })
  val bytes = java.io.ByteArrayOutputStream()
  val original = System.out
  System.setOut(java.io.PrintStream(bytes, true))
  say("moved")
  System.setOut(original)
  say(bytes.toString.trim.reverse)
