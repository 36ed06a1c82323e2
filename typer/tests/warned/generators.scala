val xs = for Some(x) <- List(Option(1)) yield x
-----
val xs = for (n, Array(a, b)) <- List((1, Array(2))) yield a
