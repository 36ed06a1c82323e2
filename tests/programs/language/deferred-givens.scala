import scala.compiletime.deferred

trait Sorted:
  type Element: Ordering
  given separator: String = deferred
  def show(elements: Element*): String = elements.sorted.mkString(separator)

class Numbers(using String) extends Sorted:
  type Element = Int

class By[T](using Ordering[T]) extends Sorted:
  type Element = T
  override given separator: String = "/"

@main def run(): Unit =
  println(Numbers(using "<").show(3, 1, 2))
  println(By[Char](using Ordering.Char.reverse).show('a', 'c', 'b'))
