// `is`, `as` and `Is` see the type that an object was made with. Ordinary tests, casts and patterns stay erased.
import riser.reflect.*

case class Box[T](value: T)
class Err[T](val detail: T) extends Exception
trait Show[-T]
trait Marked[T]

def test[T](x: Any): Boolean = x.is[T]
def only[T](all: Any*): Seq[T] = all.collect { case Is[T](x) => x }
def failure(code: => Any): String = try code.toString catch case e: ClassCastException => e.getMessage

def describe[T](x: T): String = x match
  case Is[Int](n) if n < 0 => "negative"
  case Is[Int](n) => "int " + (n + 1)
  case Is[Box[AnyRef]](_) => "box of AnyRef"
  case Is[Box[Any]](_) => "box of Any"
  case Is[Box[Int]](Box(n)) => "box of " + (n + 1)
  case Is[Seq[Double]](all) => "sum " + all.sum
  case _ => "other"

def caught(error: Throwable): String =
  try throw error
  catch
    case Is[Err[String]](e) => "text " + e.detail.length
    case Is[Err[Int]](e) => "number " + (e.detail + 1)
    case _: Err[?] => "some other"

@main def run(): Unit =
  println(List(Box(1).is[Box[Int]], Box(1).is[Box[String]], Box(1).is[Box[Any]], Box(1).is[Box[?]], Box(1).is[Product]))
  println(List(List(1).is[Seq[Any]], List(1).is[Seq[Int]], List(1).is[Seq[Long]], List[Any](1).is[Seq[Int]], Nil.is[List[Int]]))
  println(List(1.is[Int], 1.is[Long], 1.is[AnyVal], 1.is[Integer], 1.is[Int | String], ().is[Unit], "a".is[AnyVal], Object().is[AnyRef]))
  println(List(test[Int](1), test[Double](1), test[Box[Char]](Box('a')), test[Any](null), test[Null](null), test[Nothing](1)))
  val length = (s: CharSequence) => s.length
  println(List(length.is[String => Int], length.is[String => AnyVal], length.is[Any => Int], length.is[String => Long]))
  println(List((1, "a").is[(Int, String)], (1, "a").is[(AnyVal, AnyRef)], (1, "a").is[(String, Int)]))
  val both = new Show[Any] with Marked[Int] {}
  println(List(both.is[Show[Int]], both.is[Marked[Int] & Show[String]], both.is[Marked[Long]]))

  val box: Any = Box(1)
  println(List(box.isInstanceOf[Box[String]], box.asInstanceOf[Box[String]].is[Box[String]], box.asInstanceOf[Box[String]].is[Box[Int]]))
  println(box match { case _: Box[String @unchecked] => "erased" })

  println(box.as[Box[Int]].value + 1)
  println(failure(box.as[Box[String]]))
  println(failure(1.as[Long]))
  println(failure(Map(1 -> "a").as[Map[Int, Int]]))
  val nothing: Any = null
  println(List(nothing.as[String], nothing.as[Int | Null], failure(nothing.as[Int])))

  println(List[Any](-1, 1, Box[AnyRef]("a"), Box[Any]("a"), Box(2), Vector(0.5, 1.0), List(1), null).map(describe))
  println(describe(41) + ", " + describe(1.5))
  println(List[Throwable](Err("abc"), Err(1), Err(1L)).map(caught))
  println(only[Option[Int]](Some(1), Some("a"), None, 2) :+ only[Int](1, 2L, 3).sum)
