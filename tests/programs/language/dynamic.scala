import scala.language.dynamics

class Path(text: String) extends Dynamic:
  def own = "own"
  def selectDynamic(name: String) = Path(s"$text.$name")
  def applyDynamic(name: String)(args: Any*) = s"$text.$name(${args.mkString(", ")})"
  def applyDynamicNamed(name: String)(args: (String, Any)*) = s"$name ${args.toList}"
  def updateDynamic(name: String)(value: Any) = println(s"$text.$name = $value")
  override def toString = text

class Counters extends Dynamic:
  private val counts = collection.mutable.Map.empty[String, Int].withDefaultValue(0)
  def selectDynamic(name: String): Int = counts(name)
  def updateDynamic(name: String)(value: Int): Unit = counts(name) = value

@main def test(): Unit =
  val root = Path("root")
  println(root.own)
  println(root.a.b)
  println(root.a.call(1, 2))
  println(root.call(x = 1, 2))
  println(root(3))
  root.a.b = 4
  val counters = Counters()
  counters.hits += 2
  counters.hits *= 3
  println(counters.hits)
