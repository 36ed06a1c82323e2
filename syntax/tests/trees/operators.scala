a || b ^ c & d == e < f :: g + h * i ?? j max k
-----
a - b - c :: d :: e
-----
x += y max z
-----
!a && -b.c == ~d
-----
a +
  b
-----
val x = a
  + b
  `max` c
!d
-----
if c then
    a
  + b
else d
-----
one
+ two.match
    case 1 => b
+ three
-----
a + b match { case 1 => c } match { case _ => d }
-----
println(1)
???
??? match { case 0 => 1 }
-----
import scala.language.postfixOps
f(a + b sorted)
xs map (2*)
-----
a(i) = b.c = d
-----
f(xs*); f(xs: _*); f(a = 1, b: Int)(using c); g _; (x: @unchecked); (a = 1, b = 2)
