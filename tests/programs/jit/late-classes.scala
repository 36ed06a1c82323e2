// Checks calls and fields that were compiled while one class, or one method, was all there was. The class that differs
// gets its first object in a callee of the running loop, between two runs, and deep in a recursion.
class Counter { def step(n: Int): Int = n + 1 }
class Doubler extends Counter { override def step(n: Int): Int = n * 2 }

abstract class Animal(val legs: Int) { def noise: String = "plain" }
class Ant extends Animal(6)
class Bird extends Animal(2)
class Cat extends Animal(4)
class Dog extends Animal(4)
class Eel extends Animal(0) { override def noise: String = "none at all" }

trait Labelled { val label: String }
class Small extends Labelled { val label = "small" }
class Large(val a: Long, val b: Long, val c: Long) extends Labelled { val label = "very large" }

class Source(val text: String) { def read: String = text }
class Empty extends Source(null) { override def read: String = "" }
abstract class Holder { def get: String }
class Wide(val a: Long, val b: Long, val held: String) extends Holder { def get: String = held }
class Bare extends Holder { def get: String = "bare" }

class Walker { def leaf: Int = 1 }
class Runner extends Walker { override def leaf: Int = 100 }

object Main {
  val Rounds = 60000
  @noinline def counter(i: Int, usual: Counter): Counter = if (i == Rounds - 9) new Doubler else usual
  @noinline def animal(i: Int): Animal =
    if (i == Rounds - 9) new Eel else if (i > Rounds / 2 && i % 4 == 3) new Dog else if (i % 3 == 0) new Ant else if (i % 3 == 1) new Bird else new Cat
  @noinline def labelled(i: Int): Labelled = if (i == Rounds - 9) new Large(-1, -1, -1) else new Small
  @noinline def holder(i: Int): Holder = if (i == 2999) new Bare else new Wide(-1, -1, "wide one")
  @noinline def length(source: Source): Int = source.read.length
  @noinline def tick(): Int = 1

  def repeated(i: Int): Int = {
    val held = holder(i)
    var (n, sum) = (0, 0)
    while (n < 20) { sum += tick() + held.get.length; n += 1 }
    sum
  }

  var walker = new Walker
  @noinline def swap(now: Boolean): Unit = if (now) walker = new Runner
  def walk(depth: Int, swaps: Boolean): Int = if (depth == 0) { swap(swaps); 0 } else walk(depth - 1, swaps) + walker.leaf

  def main(args: Array[String]): Unit = {
    val usual = new Counter
    var (i, steps, noises, labels) = (0, 0L, 0L, 0L)
    while (i < Rounds) { steps += counter(i, usual).step(i); i += 1 }
    i = 0
    while (i < Rounds) { val one = animal(i); noises += one.noise.length + one.legs; i += 1 }
    i = 0
    while (i < Rounds) { labels += labelled(i).label.length; i += 1 }
    println(s"$steps $noises $labels")
    println((0 until 3000).map(repeated).sum)
    println((1 to Rounds).map(_ => length(new Source("abc"))).sum + " " + length(new Empty))
    println((1 to 3000).map(n => walk(30, n == 3000)).sum)
  }
}
