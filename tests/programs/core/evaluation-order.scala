// Checks that an operand keeps the value it had, when a later operand assigns the var that it came from.
object Main {
  def three(a: Int, b: Int, c: Int): String = "" + a + b + c
  class Node(val next: Node, val depth: Int) { require(depth < 3) }
  def main(args: Array[String]): Unit = {
    var x = 1
    println("operator: " + (x + { x = 10; x } + x * 2 + { x += 1; x }))
    x = 1
    println("arguments: " + three(x, { x += 1; x }, { x += 1; x }))
    var s = "first"
    println("receiver: " + s.concat({ s = "second"; s }))
    println("equality: " + (s == { s = "third"; s }))
    var a = Array(1, 2)
    val old = a
    a({ a = Array(3, 4); 0 }) = 9
    println("array: " + old.toList + a.toList)
    x = 5
    x match { case y => x = 6; println("binding: " + y + x) }
    x match { case 6 if { x = 7; false } => println("never"); case y => println("guard: " + y + x) }
    x = try 1 finally println("finally: " + x)
    var node = new Node(null, 1)
    try while (true) node = new Node(node, node.depth + 1)
    catch { case _: IllegalArgumentException => println("failed constructor: " + node.depth + node.next.depth) }
    var flag = true
    flag = !flag || flag == false
    println("boolean: " + flag)
  }
}
