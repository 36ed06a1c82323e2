// Checks what closures, local methods, local classes and local lazy vals see of the code around them.
object Main {
  def counter(): (() => Int, () => Int) = { var n = 0; (() => { n += 1; n }, () => n) }
  def lastOf[T](first: T, rest: List[T]): T = { var last = first; rest.foreach(last = _); last }
  def parity(n: Int): String = {
    var steps = 0
    def even(k: Int): Boolean = { steps += 1; k == 0 || odd(k - 1) }
    def odd(k: Int): Boolean = k != 0 && even(k - 1)
    "" + even(n) + " after " + steps
  }
  def shapes[T](unit: T, scale: Int): String = {
    var made = 0
    trait Named { def name: String = "shape of " + unit }
    class Square(side: Int) {
      made += 1
      def area: Int = side * side * scale
      class Corner { override def toString: String = "corner " + side + " " + scale }
      def doubled: Square = new Square(side * 2)
    }
    class Unit1 extends Square(scale) with Named { override def name: String = super.name + "!" }
    val square = new Square(2).doubled
    List(square.area, new square.Corner, new Unit1().name, new Unit1().area, made).mkString(", ")
  }
  def cycle(): String = {
    lazy val a: LazyList[Int] = 1 #:: b
    lazy val b: LazyList[Int] = 2 #:: a
    object Once { println("local object"); val size = 5 }
    println("before the object")
    a.take(Once.size + Once.size - 5).mkString
  }
  class Outer[A](val item: A) {
    class Inner(val other: A) { class Deep { def both: List[A] = List(item, other) } }
    trait Greets { def greeting: String = "hello " + item }
    abstract class Early { val seen: String = early; def early: String }
    class Late extends Early with Greets { def early: String = greeting }
  }
  def main(args: Array[String]): Unit = {
    val (next, peek) = counter()
    println("shared var: " + next() + next() + peek())
    println("generic var: " + lastOf(1.5, List(2.5, 3.5)) + " " + lastOf("a", Nil))
    println("mutual: " + parity(7))
    println("local classes: " + shapes('m', 3))
    println("lazy cycle: " + cycle())
    var fs = List.empty[() => Int]
    var i = 0
    while (i < 3) { var own = i * 10; val fixed = i; fs ::= (() => { own += 1; own + fixed }); i += 1 }
    println("one cell an iteration: " + fs.map(_()) + fs.map(_()))
    val outer = new Outer(7L)
    val inner = new outer.Inner(8L)
    println("outer pointers: " + new inner.Deep().both + " " + new outer.Late().seen)
  }
}
