val a = 1 +
-----
val a = if b c
-----
val a = (1, , 2)
-----
while a
b
-----
for a <- b
val c = 1
-----
for a do b
-----
for if a do b
-----
val a = _
-----
a + b = c
-----
f(xs*, 1)
-----
xs.map { x: Int => x }
-----
a match
val b = 1
-----
a match { b }
-----
a :: b +: c + d +: e :+ f
-----
super
-----
inline a + b
-----
a match
  case B(c) | D(c) => c
-----
a match
  case B(c*, d) =>
-----
a match
  case B(1*) =>
-----
a match
  case 1 -> println(a)
  case 2 => b
-----
a match
  case => 1
