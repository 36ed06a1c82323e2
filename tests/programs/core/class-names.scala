// Checks the names that classes have at run time, and how a failed initializer is reported.
object Main {
  class Inner { class Deep; object Own }
  object Nested
  case class +:(head: Int)
  object Broken { val value: Int = "x".toInt }
  def main(args: Array[String]): Unit = {
    class Local
    val inner = new Inner
    val all = List[Any](this, inner, new inner.Deep, inner.Own, Nested, +:(1), new Local, new AnyRef {}, List(1), Array(Array(1)), Array("s"), 1, ())
    all.foreach(x => println(x.getClass.getName))
    println("" + 1.getClass + " " + classOf[Unit] + " " + classOf[Array[List[Int]]].getName)
    try Broken.value catch { case e: ExceptionInInitializerError => println(e.getCause) }
  }
}
