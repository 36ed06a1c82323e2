// Checks fields, tests, casts, calls and array stores at sites that meet ever more shapes, and null last.
trait Counted { var count: Int = 0; def step: Int }
class Plain extends Counted { def step: Int = 1 }
class Padded(val a: Long, val b: Byte) extends Counted { def step: Int = b }
class Cell[T](var item: T) extends Counted { def step: Int = item.## & 3 }
class Pair[A, B](first: A, val second: B) extends Cell[A](first) { override def step: Int = second.## & 7 }

object Main {
  @noinline def bump(counted: Counted): Int = { counted.count += counted.step; counted.count }
  @noinline def itemOf(cell: Cell[_]): Any = cell.item
  @noinline def kindOf(value: Any): Int = value match {
    case _: Pair[_, _] => 1
    case _: Cell[_] => 2
    case _: Counted => 3
    case _: String => 4
    case _: Array[Int] => 5
    case _: Array[AnyRef] => 6
    case _ => 7
  }
  @noinline def put(array: Array[AnyRef], value: AnyRef): Int =
    try { array(0) = value; 1 } catch { case _: ArrayStoreException => 1000 }
  @noinline def first[T](array: Array[T]): T = array(0)
  @noinline def unbox(value: Any): Int = try value.asInstanceOf[Int] catch { case _: ClassCastException => -1 }

  def main(args: Array[String]): Unit = {
    val counted = Array[Counted](new Plain, new Cell(1), new Padded(1L, 2), new Cell(2.5), new Cell("s"), new Cell('c'),
      new Cell(3L), new Cell(true), new Pair(1, 2L), new Pair(1.5f, 'x'), new Pair("a", 5.toByte),
      new Pair(2.toShort, 1), new Pair(7L, "b"), new Cell(()), new Pair(1.0, 2.0), new Cell(List(1)))
    val others = Array[AnyRef](Integer.valueOf(4), "\u0100", Array(1), Array("s"), Array(2.0), Nil, null)
    val values = counted.map(it => it: AnyRef) ++ others
    val targets = Array[AnyRef](new Array[AnyRef](1), new Array[Counted](1), new Array[String](1), new Array[Plain](1),
      new Array[Cell[Int]](1), new Array[Array[Int]](1), new Array[Number](1))
    val arrays = Array[Array[_]](Array(1), Array("t"), Array(2L), Array(1.5), Array(Nil), Array('c'), Array(true),
      Array(Some(1)), Array(0.5f), Array(3.toByte), Array(4.toShort), Array[Any](9), Array(()))
    for (phase <- 1 to values.length) {
      var sum = 0L
      for (i <- 0 until 6000) {
        val n = i % phase
        sum = sum * 3 + bump(counted(n % counted.length)) + kindOf(values(n)) + first(arrays(n % arrays.length)).##
        counted(n % counted.length) match {
          case cell: Cell[_] => sum += itemOf(cell).##
          case _ =>
        }
        if (i < 500) sum += put(targets(i % 7 % phase).asInstanceOf[Array[AnyRef]], values(n))
        sum += unbox(if (i < 5900) i else values(n))
      }
      println(s"$phase: $sum")
    }
  }
}
