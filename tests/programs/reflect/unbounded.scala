// Types that are deeper than any budget, larger than memory, or that inheritance makes grow for ever.
import riser.reflect.*

class C[+T](val depth: Int):
  def deeper: C[C[T]] = C[C[T]](depth + 1)
  def argument: Type = typeOf[T]
  def accepts(x: Any): Boolean = x.is[C[T]]
  def isOfInt: Boolean = typeOf[T] == typeOf[Int]
  def takes(n: Int): Boolean = n.is[T]

def nest(start: C[Any], times: Int): C[Any] = (1 to times).foldLeft(start)((c, _) => c.deeper)
def depthOf(t: Type): Int = Iterator.iterate(t)(_.args.head).indexWhere(_.args.isEmpty)
def doubled[T](times: Int): Type = if times == 0 then typeOf[T] else doubled[(T, T)](times - 1)
def arrays[T](times: Int): AnyRef = if times == 0 then new Array[T](1) else arrays[Array[T]](times - 1)
def squared[F[_]](times: Int): Type = if times == 0 then typeOf[F[Int]] else squared[[X] =>> F[F[X]]](times - 1)

trait N[-Z]
class Expansive[X] extends N[N[Expansive[Expansive[X]]]]
class Circular extends N[N[Circular]]
trait Out[+T]
class Stream[X] extends Out[Stream[List[X]]]
def outs[T](times: Int): Type = if times == 0 then typeOf[T] else outs[Out[T]](times - 1)

@main def run(): Unit =
  println(typeOfValue(nest(C[Int](0), 14)))
  val List(ints, again, values, strings) = List(C[Int](0), C[Int](0), C[AnyVal](0), C[String](0)).map(nest(_, 300))
  println(List(depthOf(ints.argument), ints.argument.toString.length))
  println(List(ints.argument == again.argument, ints.argument == values.argument, ints.argument <:< values.argument))
  println(List(values.accepts(ints), ints.accepts(values), values.accepts(strings), ints.accepts(ints.deeper)))

  // One shared method sees many types.
  val many = List(C[Int](0), C[AnyVal](0), C[Any](0), C[Int | String](0)) ++ (1 to 12).map(nest(C[Int](0), _))
  println((1 to 200).map(_ => many.count(_.takes(1)) * 10 + many.count(_.isOfInt)).distinct)

  println(List(doubled[Int](100) <:< doubled[AnyVal](100), doubled[Int](100) == doubled[Long](100)))
  println(doubled[Int | Long](100).hashCode == doubled[Long | Int](100).hashCode)
  println(List(depthOf(typeOfValue(arrays[Int](200))), arrays[Int](200).getClass.getName.length))
  println(List(squared[Option](2), squared[Option](40)))

  println(List(Expansive[Int]().is[N[Expansive[Int]]], Circular().is[N[Circular]], Expansive[Int]().is[N[Expansive[Int]] | N[Nothing]]))
  println(List(typeOf[Stream[Int]] <:< outs[Any](150), typeOf[Stream[Int]] <:< outs[Int](150)))
