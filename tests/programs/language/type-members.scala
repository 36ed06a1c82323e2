trait Named:
  def name = "n"
trait Aged:
  def age = 2

trait People:
  type Person <: Named
trait Ages:
  type Person <: Aged

def describe(world: People & Ages)(person: world.Person) = person.name + person.age

object World extends People, Ages:
  type Person = Named & Aged

trait Source:
  type Item
  type Batch
  def batch: Batch

def total(source: Source { type Item = Int; type Batch = List[Item] }) = source.batch.sum

object Numbers extends Source:
  type Item = Int
  type Batch = List[Int]
  def batch = List(1, 2)

type Id[A] = A

trait Label[F[_]](val text: String)
given Label[Id]("id") with {}
given Label[List]("list") with {}

def label[F[_], A](value: F[A])(using label: Label[F]) = label.text
def pure[A](value: A): Id[A] = value

def size[F[_]](values: F[Int])(using label: Label[F]) = label.text

@main def run(): Unit =
  println(describe(World)(new Named with Aged))
  println(total(Numbers))
  val one: Id[Int] = 1
  println(List(label(one), label(pure(List(1))), label(List(1))))
  val ones: Id[List[Int]] = List(1)
  println(size(ones))
