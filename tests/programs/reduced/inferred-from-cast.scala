// A type that is inferred from an unchecked cast has the cast's own type parameters, for each use to substitute.
def list[T](value: Any) = value.asInstanceOf[List[T]]
def first[T](value: Any) = value.asInstanceOf[List[T]].head

class Holder[T](var value: T, others: Any) extends Cloneable:
  val rest = others.asInstanceOf[Vector[T]]
  def duplicate = clone().asInstanceOf[Holder[T]]

@main def run(): Unit =
  def local[T](value: Any) = value.asInstanceOf[Option[T]]
  println(list[Int](List(1)).head + first[Int](List(2)) + local[Int](Some(3)).get)
  val holder = Holder(1.5, Vector(2.0))
  val copy = holder.duplicate
  copy.value = holder.rest.head * 2
  println(holder.value + copy.value)
