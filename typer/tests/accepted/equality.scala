val same = BigInt(1) == 1 && 1.5 == BigDecimal(1.5) && Integer.valueOf(1) == 1L && Character.valueOf('a') == 'a'
-----
def same(text: CharSequence, any: AnyRef) = text == "a" && any == "a" && "a" != null
-----
class Apple
class Pear
val same = Apple() == Pear()
-----
class Id
given CanEqual[Id, Int] = CanEqual.derived
val same = Id() == 1
-----
enum Shape derives CanEqual:
  case Dot
  case Line(length: Int)
val same = Shape.Dot == new Shape.Line(1)
-----
def isZero[T](value: T) = value == 0
