object A:
  def f =
      a
    b
-----
object A:
	val a = 1
        val b = 2
-----
object A:
val a = 1
-----
object A:
  val a = 1
end B
-----
val a = 1 val b = 2
-----
def f =
  a
  else b
