trait Shape:
  def area: Any
  val name: AnyRef

def twice(shape: Shape { def area: Int }): Int = shape.area * 2

class Square(side: Int) extends Shape:
  def area: Int = side * side
  val name: String = "square"

@main def run(): Unit =
  println(twice(Square(3)))
  val dot = new Shape:
    def area: Int = 1
    val name: String = "dot"
  println(dot.area + dot.name.length)
  println(twice(dot))
  val named: Shape { val name: String } = Square(1)
  println(named.name.toUpperCase)
