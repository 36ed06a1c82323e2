f(0, -1, 1_000, 0x7F, 0b101, 007, -2147483648, 1L, -9223372036854775808L, 0xFFFFFFFFFFFFFFFFL)
-----
f(0xFFFFFFFF, 3000000000, 1.5, .5e1, 1e3f, 2d, -0.0)
-----
f(1.toString, 1.e, -1.abs, -x.abs, a -1)
-----
f('a', '\n', '\u0041', '\'', ''', "a\tb", """a\t"b"""", true, null, ())
-----
s"a$b.c${d + s"$e"}$$f$"\n\"$this"
-----
raw"""x
${y}"z""""
-----
f(`type`, unary_!, a_+, été, ∘, x /* a /* nested */ comment */ +// line
  y)
