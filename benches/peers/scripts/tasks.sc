def add(a: Int, b: Int): Int = a + b

def callHost(times: Int): Int =
  var total = 0
  for _ <- 1 to times do total = increment(total)
  total

def price(country: String, amount: Double, items: Int, isMember: Boolean): Double =
  var rate = if amount > 500 then 0.1 else if amount > 100 then 0.05 else 0.0
  if isMember then rate += 0.02
  if items >= 10 then rate += 0.01
  val tax = country match
    case "DE" => 0.19
    case "FR" => 0.2
    case "US" => 0.0
    case _ => 0.25
  val shipping = if country == "DE" || amount > 200 then 0.0 else 4.0 + items * 0.5
  amount * (1 - rate) * (1 + tax) + shipping

val xs = Array.tabulate(10000)(i => (i % 100).toDouble)
val ys = new Array[Double](xs.length)

def smooth(): Double =
  var total = 0.0
  for i <- 1 until xs.length - 1 do
    ys(i) = (xs(i - 1) + 2 * xs(i) + xs(i + 1)) / 4
    total += ys(i)
  total

class Tree(val left: Tree, val right: Tree)

def build(depth: Int): Tree = if depth == 0 then Tree(null, null) else Tree(build(depth - 1), build(depth - 1))
def count(tree: Tree): Int = if tree.left == null then 1 else 1 + count(tree.left) + count(tree.right)
def trees(depth: Int): Int = count(build(depth))
