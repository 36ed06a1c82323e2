// A TypeLocal has a value for each instantiation, and a companion still has one for all.
import riser.reflect.*

class Widget[T]:
  Widget.all += 1
  Widget.made.set[T](Widget.made.get[T] + 1)

object Widget:
  var all = 0
  val made = TypeLocal(0)

class Nullable[T]:
  var value: T = null.asInstanceOf[T]
  def widget = Widget[T]()

@main def run(): Unit =
  Widget[Int](); Widget[Int](); Nullable[Int]().widget
  Widget[List[Int]](); Widget[List[Long]](); Widget[Int | String](); Widget[String | Int]()
  System.gc()
  import Widget.made
  println(List(Widget.all, made.get[Int], made.get[List[Int]], made.get[Int | String], made.get[Integer], made.get[Any]))

  var started = 0
  val logs = TypeLocal { started += 1; StringBuilder() }
  logs.get[Int] += 'a'
  logs.get[Long] += 'b'
  logs.get[Int] += 'c'
  logs.set[Char](StringBuilder("d"))
  println(List(logs.get[Int], logs.get[Long], logs.get[Char], started))
