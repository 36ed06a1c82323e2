// Checks scala.Enumeration, whose values take the names of their fields.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  object Day extends Enumeration {
    type Day = Value
    val Mon, Tue = Value
    val Fri = Value(10, "Friday")
    val Sat = Value
  }
  object Planet extends Enumeration(1) {
    protected case class Body(mass: Double) extends super.Val
    val Earth = Body(5.9)
  }
  def main(args: Array[String]): Unit = {
    show("values")(List(Day.values.toList, Day.values.toList.map(_.id), Day.maxId, Day, Planet.Earth, Planet.Earth.id, Planet.Earth.mass))
    show("sets")(List(Day.values, Day.values.filter(_ > Day.Tue), Day.Sat + Day.Mon, Day.values - Day.Mon))
    show("look up")(List(Day(1), Day.withName("Friday"), Day.Mon < Day.Sat, Day.Tue == Planet.Earth))
    show("no name")(Day.withName("Fri"))
    show("no id")(Day(5))
  }
}
