val p = ("Bob", age = 33)
-----
val p = (age = 1, age = 2)
-----
val p: (x: Int, y: Int) = (y = 1, x = 2)
-----
val z = (x = 1, y = 2).z
-----
def f(p: (x: Int, y: Int)) = p match { case (z = a) => a }
-----
def f(p: (x: Int, y: Int)) = p match { case (x = a, x = b) => a }
-----
def f(p: (Int, Int)) = p match { case (x = a) => a }
-----
val p = (x = 1) ++ (x = 2)
-----
val p = (x = 1, y = 2).zip((y = 1, x = 2))
