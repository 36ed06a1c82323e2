import scala.collection.concurrent.TrieMap
-----
import scala.collection.mutable.OpenHashMap
-----
import scala.sys.process.*
-----
import scala.util.parsing.combinator.RegexParsers
-----
import scala.language.experimental.macros
-----
val list = new java.util.ArrayList[Int]
-----
val locale = java.util.Locale.GERMANY
-----
val page = scala.io.Source.fromURL("")
-----
val total = List(1).par
-----
def wake(lock: List[Int]) = lock.notifyAll()
-----
def name[T: Manifest] = ()
-----
type Options[T <: Tuple] = Tuple.Map[T, Option]
-----
val name = Character.getName(65)
-----
val lines = java.util.Arrays.asList("a").add("b")
-----
val cell = scala.runtime.IntRef.create(1)
-----
val address = new java.net.URL("file:/a")
-----
val german = new java.util.Locale("de")
-----
val worker = Thread(() => ())
