f(_ + _, _.a(_), (_: Int) * 2, g(_: Int), x = _)
-----
f(x => y => x, (a: Int, _) => a, () => 1, c ?=> c, [T] => (t: T) => t)
-----
f { implicit x =>
  val y = x
  y
}
-----
f { x => a; b }
-----
xs.foldLeft(0): (a, b) =>
  a + b
-----
xs.map: x =>
    x + 1
  .filter:
    case 1 => true
.size
-----
xs foreach: x =>
  a
  b
c
-----
f(x =>
  a
  b,
  c,
)
