// Checks functions that implement other classes, partial functions, by-name parameters and returns from closures.
object Main {
  trait Counted { println("trait initialized"); var calls = 10; def run(x: Int): Long; def twice(x: Int): Long = { calls += 1; run(x) + run(x) } }
  abstract class Shown[A] { val prefix = "<"; def show(a: A): String }
  class Deferred[T](body: => T) { def both: (T, T) = (body, pass(body)) }
  class Owner(tag: String) { trait Callback { def run(x: Int): Int; def owner: String = tag }; def own: Callback = _ + 1 }
  def pass[T](value: => T): T = value
  def firstAbove(xs: List[Int], limit: Int): Int = { xs.foreach(x => if (x > limit) return x); -1 }
  def nested(depth: Int, exit: () => Unit): String = {
    if (depth == 0) exit()
    try "<" + nested(depth - 1, if (depth == 2) () => return "left at 2" else exit) + ">"
    finally print(depth)
  }
  def main(args: Array[String]): Unit = {
    val counted: Counted = x => x * 2L
    println("trait: " + counted.twice(4) + " " + counted.calls)
    val shown: Shown[Char] = c => c.toUpper.toString
    println("class: " + shown.prefix + shown.show('q'))
    val other = new Owner("other")
    val callback: other.Callback = _ * 2
    println("inner trait: " + new Owner("own").own.owner + " " + callback.owner + callback.run(2))
    var tests = 0
    val half: PartialFunction[Int, Double] = { case n if { tests += 1; n % 2 == 0 } => n / 2.0 }
    println("partial: " + half.isDefinedAt(3) + " " + half.applyOrElse(3, (_: Int) => "odd") + " " + half.lift(4) + " " + tests)
    try half(5) catch { case e: MatchError => println("missed: " + e.getMessage) }
    var n = 0
    println("by-name field: " + new Deferred({ n += 1; n }).both)
    println("return: " + firstAbove(List(1, 5, 9), 4) + " " + firstAbove(Nil, 0))
    println(" nested return: " + nested(3, () => ()))
  }
}
