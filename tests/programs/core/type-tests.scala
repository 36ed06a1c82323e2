// Checks that a TypeTest decides a pattern on an abstract type, whether it is written or made up.
import scala.reflect.{TypeTest, Typeable}

def keep[T: Typeable](all: List[Any]): List[T] = all.collect { case t: T => t }

trait Numbers:
  type Number
  type Zero <: Number
  def zeroTest: TypeTest[Number, Zero]
  given TypeTest[Number, Zero] = zeroTest
  def isZero(n: Number): Boolean = n match
    case _: Zero => true
    case _ => false

object Ints extends Numbers:
  type Number = Int
  type Zero = Int
  def zeroTest: TypeTest[Int, Int] = new TypeTest[Int, Int]:
    def unapply(n: Int): Option[n.type & Int] = if n == 0 then Some(n) else None

@main def run(): Unit =
  val all = List[Any](1, "s", 2.5, null, List(1))
  println(s"${keep[Int](all)} ${keep[String | Double](all)} ${keep[List[?]](all)}")
  println(s"${Ints.isZero(0)} ${Ints.isZero(1)}")
