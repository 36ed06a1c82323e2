println("abc)
-----
val s = """abc
-----
val s = s"costs $5"
-----
val s = 'abc'
-----
val c = '
-----
val c = '😀'
-----
val s = "\d"
-----
val s = "\u12"
-----
val s = "\0"
-----
val n = 99999999999999999999
-----
val n = 1_
-----
val n = 0b12
-----
val n = 1e999
-----
val n = 1e-99f
-----
type N = 3000000000
