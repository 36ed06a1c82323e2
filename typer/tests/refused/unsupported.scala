case class A(x: Int) derives Ordering
-----
type Element[A] = A match { case String => Char }
-----
def close(it: { def close(): Unit }) = ()
-----
import scala.quoted.*
-----
inline def one = scala.compiletime.constValue[1]
-----
import scala.concurrent.Future
-----
val thread = new Thread()
-----
import java.time.LocalDate
-----
val fields = "a".getClass.getDeclaredFields
-----
trait Functor[F[_]]
def f[E](functor: Functor[Either[E, *]]) = 0
-----
trait Graph { type Node; type Path }
def walk(graph: Graph { type Path = List[Node] }) = graph
-----
type Plain = AnyVal
class Meters(val value: Int) extends Plain
