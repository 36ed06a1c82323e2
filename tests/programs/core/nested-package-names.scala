// Anonymous classes are numbered through a file, and those of a nested package come first.
object Outside:
  val made = new AnyRef {}

package inside:
  object Inside:
    val made = new AnyRef {}

@main def test(): Unit = println(Outside.made.getClass.getName + " " + inside.Inside.made.getClass.getName)
