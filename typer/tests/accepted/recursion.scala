import scala.annotation.tailrec
@tailrec def all(xs: List[Boolean]): Boolean = xs.isEmpty || xs.head && all(xs.tail)
@tailrec def down(n: Int): Unit = if n > 0 then down(n - 1)
@tailrec def retry(n: Int): Int = try 1 / n catch case _: Exception => retry(n + 1)
@tailrec def early(n: Int): Int =
  if n > 0 then return early(n - 1)
  0
-----
def f =
  def even(n: Int): Boolean = n == 0 || odd(n - 1)
  def odd(n: Int): Boolean = n != 0 && even(n - 1)
  lazy val ones: LazyList[Int] = 1 #:: ones
  val a = even(2)
  a
