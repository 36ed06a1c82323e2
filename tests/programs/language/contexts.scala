import Conversion.into

trait Show[A]:
  def show(a: A): String

given Show[Int] = n => s"#$n"

type Shower = [A: Show] => List[A] => String
val shower: Shower = [A: Show as own] => (xs: List[A]) => xs.map(own.show).mkString

class Words(text: String):
  val count = text.split(' ').length
  def word(index: Int = 0) = text.split(' ')(index)
  def each[B](f: String => B) = text.split(' ').toList.map(f)

extension (text: String)
  private def words = Words(text)
  export words.{count as wordCount, word, each}

class Stack[A](items: List[A]):
  def top: A = items.head

extension [A](xs: List[A])
  private def stack = Stack(xs)
  export stack.*

into case class Token(text: String)
given Conversion[Int, Token] = n => Token(n.toString)
def spell(tokens: into[Token]*) = tokens.map(_.text).mkString("-")

object Prices:
  opaque type Price = BigInt
  def apply(n: Int): Price = BigInt(n)
  given Ordering[Price] = summon[Ordering[BigInt]]

// A search with an open type must not go on wrapping it.
trait Wraps[F[_]]:
  extension [A](fa: F[A]) def depth: Int
case class Layer[F[_], A](inner: F[A])
given Wraps[Option] with
  extension [A](fa: Option[A]) def depth = 1
given layered[F[_]](using Wraps[F]): Wraps[[A] =>> Layer[F, A]] with
  extension [A](fa: Layer[F, A]) def depth = fa.inner.depth + 1

@main def test(): Unit =
  println(shower(List(1, 2)))
  println("a bc".wordCount + "a bc".word() + "a bc".word(1) + "a bc".each(_.length))
  println(List(1.5).top * 2)
  println(spell(1, Token("two"), 3))
  for
    pair <- Some(("key", 7L))
    (name @ given String, given Long) = pair
  do println(name + summon[String] + summon[Long])
  println(List(Prices(2), Prices(1)).min)
  println(Layer(Layer(Option(1))).depth)
