import scala.annotation.tailrec
@tailrec def sum(n: Int): Int = if n == 0 then 0 else n + sum(n - 1)
-----
import scala.annotation.tailrec
@tailrec def one: Int = 1
-----
import scala.annotation.tailrec
class A:
  @tailrec def down(n: Int): Int = if n == 0 then 0 else down(n - 1)
-----
import scala.annotation.tailrec
@tailrec def retry(n: Int): Int = try retry(n - 1) finally println(n)
-----
import scala.annotation.tailrec
@tailrec def find(n: Option[Int]): Int = n.getOrElse(find(Some(1)))
-----
def f =
  val a = b + 1
  val b: Int = 2
  a
-----
def f =
  println(g)
  val a = 1
  def g: Int = a
-----
@scala.annotation.tailrec val n = 1
