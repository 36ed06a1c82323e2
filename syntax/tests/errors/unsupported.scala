inline def f = ${ g('x, '{ 1 }) }
-----
def f = macro g
-----
val s = 'name
-----
val x = <a href="b">it's</a>
-----
//> using dep org::name:1.0
-----
f[A = Int]
-----
do a while (b)
-----
def f() { a }
-----
type A = B[C] forSome { type C }
-----
def f[A <% B] = 1
-----
class A extends { val b = 1 } with C
