object A {
  def f = {
    if (a) {
      b
  }
}
-----
println(f(1)
val a = 2
-----
val a = f(1))
-----
val a = { f(1 }
-----
f(a, b c d; e)
