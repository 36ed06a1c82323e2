// What a name means where a method, an extractor and an inherited member compete for it.
trait Greeter:
  def greeting: String = "inherited"
  def name: String

class Source extends Greeter:
  override def greeting = "exported"
  def name = "source"

class Facade(source: Source) extends Greeter:
  export source.*

enum Side derives CanEqual:
  case Left, Right

case class Even(half: Int)

@main def run(): Unit =
  val facade = Facade(Source())
  println(facade.greeting + " " + facade.name)
  def Even(n: Int) = new Even(n / 2)
  Even(6) match
    case Even(half) => println(half)
  println(Side.Left == Side.Right)
  (1, "a") match
    case head *: tail => println(s"$head $tail")
