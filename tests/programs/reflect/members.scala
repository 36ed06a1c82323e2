// Whatever code a class has sees the type arguments that its instance was made with.
import riser.reflect.*

trait Base[T]:
  val early = typeOf[List[T]]
  def own = typeOf[T]
  def paired[U]: Type
class Sub[X](val size: Int) extends Base[Map[X, Int]]:
  def this() = this(typeOf[X].args.length)
  def paired[U] = typeOf[(X, U)]
class Parent[T](val passed: Type)
class Child[T] extends Parent[T](typeOf[Set[T]])

class Outer[T]:
  class Inner { def seen = typeOf[T] }
  object Only { def seen = typeOf[T] }
  trait Part { def seen = typeOf[T] }
  def anonymous = new Part {}

class Wrapper[T](val value: T) extends AnyVal { def seen = typeOf[T] }
trait Handler[T] { def handle(x: T): Type; def seen = typeOf[T] }
class Source[+T] { def seen = typeOf[T]; def widened[U >: T](x: U) = typeOf[U]; def admits(x: Any) = x.is[T] }
class Sink[-T] { def take(x: T) = typeOf[T] }
class Cell[T] { def put(x: T) = typeOf[T] }
class Comparing[T <: Comparing[T]] { def seen = typeOf[T] }
class Leaf extends Comparing[Leaf]
trait Monad[F[_]] { def pure[A](a: A): F[A]; def applied[A] = typeOf[F[A]] }
given Monad[Option] with { def pure[A](a: A) = Some(a) }
class Failed[+T](val detail: T) extends Exception

def defaulted[T](seen: Type = typeOf[T]) = seen
def caught[E <: Throwable](error: Throwable) = try throw error catch { case Is[E](_) => true; case _: Exception => false }
def argument[T](cell: Cell[T]) = typeOf[T]

@main def run(): Unit =
  val sub = Sub[(Int, Int)]()
  println(List(sub.own, sub.early, sub.size, (sub: Base[?]).paired[Char], Child[Int]().passed))
  val outer = Outer[Double]()
  println(List(outer.Inner().seen, outer.Only.seen, outer.anonymous.seen, typeOfValue(outer.anonymous)))
  val handler: Handler[Int] = typeOfValue(_)
  println(List(defaulted[Int](), Wrapper('c').seen, handler.seen, handler.handle(1), typeOfValue(handler), Leaf().seen))
  val (source, sink) = (Source[Int](): Source[Any], Sink[Any](): Sink[Int])
  println(List(source.seen, source.widened("a"), source.admits("a"), sink.take(1), Cell[Int]().asInstanceOf[Cell[Any]].put("a")))
  println(List(summon[Monad[Option]].applied[Int], typeOfValue(summon[Monad[Option]].pure(1))))
  println(List(caught[Failed[Int]](Failed(1)), caught[Failed[Any]](Failed(1)), caught[Failed[String]](Failed(1))))
  val some: Cell[? <: AnyVal] = Cell[Int]()
  println(List(argument(some), some match { case cell: Cell[t] => argument(cell) }))
