val xs = for (a, (b, c @ _)) <- List((1, (2, 3))); Some(d) <- List(Some(4)); Seq(rest*) <- List(Seq(5)) yield a
-----
val xs = for case Some(x) <- List(Option(1)) yield x
-----
def f(x: Option[Int]) = x.runtimeChecked match { case Some(n) => n }
-----
object A { def f(xs: List[Int]) = 1; def f(xs: List[String]) = "a" }
-----
object A { def f(xs: List[Int]) = 1; @annotation.targetName("g") def f(xs: List[String]) = 2 }
-----
class A { override def toString = ""; def f = { implicit val n = 1; n } }
-----
trait A { implicit def n: Int }
object B extends A { implicit def n = 1 }
-----
val text = f"${1}%-5d %<x 100%% ${"a"}%n"
-----
inline def kind(x: Any) = inline x match { case _: List[Int] => 1; case _: List[String] => 2 }
