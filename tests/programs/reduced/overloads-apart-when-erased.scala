import scala.annotation.targetName

trait Cat
trait Dog

trait Vet:
  def treat[T <: Cat](pet: T): String
  def treat[T <: Dog](pet: T): String

object Town extends Vet:
  def treat[T <: Dog](pet: T) = "dog"
  def treat[T <: Cat](pet: T) = "cat"

extension [T <: Cat](pet: T) def sound = "meow"
extension [T <: Dog](pet: T) def sound = "woof"

class Lazily:
  def take(value: => Int) = "by name"
class Strictly extends Lazily:
  def take(value: Int) = "by value"

object Units:
  opaque type Metres = Double
  opaque type Seconds = Double
  def metre: Metres = 1
  def second: Seconds = 2
  extension (length: Metres) @targetName("showMetres") def show = s"$length m"
  extension (time: Seconds) @targetName("showSeconds") def show = s"$time s"

case class Point(x: Int):
  def canEqual(other: Point) = false

@main def run(): Unit =
  val (vet: Vet, cat, dog) = (Town, new Cat {}, new Dog {})
  println(List(vet.treat(cat), vet.treat(dog), cat.sound, dog.sound))
  println((Strictly(): Lazily).take(1))
  println(Units.metre.show + ", " + Units.second.show)
  println(Point(1) == Point(1))
