// Checks what Class objects say, and cloning.
import scala.reflect.{ClassTag, classTag}
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  trait Shape
  class Box(var size: Int) extends Shape with Cloneable { def copy(): Box = clone().asInstanceOf[Box] }
  class Plain { def copy(): AnyRef = clone() }
  object Single extends Box(0)
  def main(args: Array[String]): Unit = {
    val classes = List[Class[_]](classOf[Box], classOf[Shape], Single.getClass, classOf[Int], classOf[Unit], classOf[Array[Array[Long]]], classOf[Array[String]], classOf[AnyRef], Nil.getClass)
    for (c <- classes) show(c.toString)(List[Any](c.getSimpleName, c.getTypeName, c.getPackageName, c.getSuperclass, c.getComponentType, c.isPrimitive, c.isInterface))
    show("boxes")(List[Any](1, 'c', 2.0, (), "s").map(_.getClass.getName))
    show("tests")(List(classOf[Shape].isInstance(Single), classOf[Int].isInstance(1), classOf[Number].isInstance(1), classOf[Box].isAssignableFrom(classOf[Shape]), Some(1).getClass == Some("a").getClass))
    show("cast")(classOf[String].cast(Single))
    show("tags")(List(classTag[Box], classTag[Any], classTag[AnyRef], classTag[Unit].wrap, ClassTag(classOf[Double]), classTag[Shape].newArray(0).getClass))
    val original = new Box(1)
    val copy = original.copy()
    original.size = 2
    show("clone")(List[Any](copy.size, copy == original, original.toString == "Main$Box@" + original.hashCode.toHexString))
    show("not cloneable")(new Plain().copy())
  }
}
