enum Color:
  case Red, Green
  def next: Color = if this == Red then Green else Red
object Color:
  val default = Green

enum Coin(val cents: Int):
  case Penny extends Coin(1)
  case Dime extends Coin(10)
  override def toString = s"${cents}c"

enum Tree[+A]:
  case Leaf
  case Node(left: Tree[A], value: A)
  def size: Int = this match
    case Leaf => 0
    case Node(left, _) => left.size + 1

enum Level extends Enum[Level]:
  case Low, High

def attempt(body: => Any) = try println(body) catch case e: Exception => println(e)

@main def main(): Unit =
  println(List(Color.values.toList, Color.default.next, Color.valueOf("Green").ordinal, Color.fromOrdinal(0)))
  attempt(Color.valueOf("Blue"))
  attempt(Tree.fromOrdinal(1))
  Color.values(0) = Color.Green
  println(Color.values(0))
  println(Coin.values.map(coin => s"${coin.productPrefix} $coin").toList)
  var tree = Tree.Node(Tree.Leaf, 1)
  println(List(tree, tree.size, tree.ordinal))
  tree = Tree.Leaf
  println(List(tree, tree.ordinal, Level.High.name(), Level.Low.compareTo(Level.High)))
