// A call of a transparent inline method has the type of its expansion.
class Plain
class Fancy extends Plain:
  def shine = "shine"

transparent inline def make(fancy: Boolean): Plain = if fancy then Fancy() else Plain()
transparent inline def default(inline kind: String): Any = inline kind match
  case "int"  => 0
  case "text" => ""
  case _      => None

trait Nat
case object Zero extends Nat
case class Succ[N <: Nat](n: N) extends Nat

transparent inline def toInt(n: Nat): Int = inline n match
  case Zero    => 0
  case Succ(m) => toInt(m) + 1

transparent inline def same(x: Any): Any = x
transparent inline def five: Int = 2 + 3

trait Holder:
  type T
  def value: T

transparent inline given Holder = new Holder:
  type T = Int
  def value = 41

trait Label[A]:
  def text: String

trait Fallback:
  given other[A]: Label[A] = new Label[A] { def text = "other" }

object Label extends Fallback:
  // A transparent given whose expansion fails is passed over.
  transparent inline given number[A]: Label[A] = inline null.asInstanceOf[A] match
    case _: Int => new Label[A] { def text = "number" }

object Units:
  opaque type Metres = Double
  transparent inline def metres(d: Double): Metres = d
  extension (m: Metres) inline def doubled: Metres = m * 2

object Facade:
  export Units.{metres as length}

object Flags:
  inline val verbose = 1 > 2 || false
  inline val limit = 1 << 4
  inline val half = limit / 32.0f

@main def test(): Unit =
  println(make(true).shine)
  println(default("int") + 1)
  println(default("text").length)
  inline val two = toInt(Succ(Succ(Zero)))
  val exactly: 2 = two
  val six: 6 = five + 1
  println(exactly + six)
  println(same(List(1, 2)).map(_ * 2))
  println(given_Holder.value + 1)
  println(summon[Label[Int]].text + " " + summon[Label[String]].text)
  println(Facade.length(2).doubled)
  val (no, sixteen) = (Flags.verbose: false, Flags.limit: 16)
  println(s"$no $sixteen ${Flags.half}")
