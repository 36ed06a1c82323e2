def each[A](all: List[A])(f: A => Int) = 0
val n = each(missing)(_.length)
-----
val texts = Map(1 -> 2).map { case (key, value) => s"$key $missing" }
-----
import missing.syntax.*
val some = 1.some
-----
import missing.instances.given
trait Show[A]
val show = summon[Show[Int]]
-----
val long = LazyList.from(missing).filter((text: String) => text.nonEmpty)
