// Arrays know all of their element type, and `new Array[T]` needs no ClassTag. Their classes are still the JVM's.
import riser.reflect.*
import scala.reflect.ClassTag

class Box[T](val value: T)

class Stack[T]:
  private var items = new Array[T](1)
  private var size = 0
  def push(x: T): Stack[T] =
    if size == items.length then
      val larger = new Array[T](size * 2)
      System.arraycopy(items, 0, larger, 0, size)
      items = larger
    items(size) = x
    size += 1
    this
  def toArray: Array[T] = items.take(size)

def grid[T](n: Int): Array[Array[T]] =
  val rows = new Array[Array[T]](n)
  for i <- 0 until n do rows(i) = new Array[T](n)
  rows
def boxes[T](n: Int): Array[Box[T]] = new Array[Box[T]](n)
def tagged[T: ClassTag]: Array[T] = new Array[T](0)
def rows[T: ClassTag]: Array[Array[T]] = Array.ofDim[T](1, 1)
def show(array: AnyRef): Unit = println(s"${typeOfValue(array)} ${array.getClass.getName}")

@main def run(): Unit =
  val ints = Stack[Int]().push(1).push(2).push(3).toArray
  println(ints.sum + " " + Stack[String]().push("a").push("b").toArray.mkString + " " + grid[Double](2)(1)(1))
  show(ints)
  show(Stack[List[Int]]().push(Nil).push(Nil).toArray)
  show(Stack[Unit]().push(()).toArray)
  show(Stack[Int | String]().push(1).push("a").toArray)
  show(Stack[Some[Int] | None.type]().push(None).toArray)
  show(grid[Double](1))
  show(grid[Box[Long]](1))
  show(boxes[Char](1))
  show(Array(Box(1), Box(2)).reverse)
  show(List((1, "a")).toArray)
  show(Array[AnyRef]("a").clone())
  show(Array[Any]("a"))
  show(Array[AnyVal](1))
  show(rows[Option[Int]])
  show(tagged[Int => Int])
  show(tagged[String](using ClassTag(classOf[Object])))
  show(java.lang.reflect.Array.newInstance(classOf[List[?]], 0))
  show(Array[Array[?]](Array(1), Array("a")))
  show(Stack[IArray[Any]]().push(IArray(1)).push(IArray("a")).toArray)
  show(new Array[Array[Array[? <: AnyVal]]](1))
  show(new Array[Array[? <: Box[Int]]](1))
  show(Array[Array[Nothing]](Array()))
  show(new Array[Array[Int] | Array[Long]](1))
  val lists: Any = Array(List(1))
  println(List(lists.is[Array[List[Int]]], lists.is[Array[List[Any]]], lists.is[Array[? <: Seq[Any]]], lists.is[Array[?]]))
  println(List(lists.isInstanceOf[Array[List[String]]], lists.isInstanceOf[Array[AnyRef]], lists.isInstanceOf[Array[String]]))
  println(List(summon[ClassTag[List[Int]]] == summon[ClassTag[List[String]]], summon[ClassTag[List[Int]]]))
  try Stack[String]().toArray.padTo(1, "a").asInstanceOf[Array[AnyRef]](0) = Box(1)
  catch case e: ArrayStoreException => println(e)
