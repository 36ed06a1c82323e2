// Checks hot loops that fill, map and reduce arrays of every element type, at lengths around the vector widths.
object Main {
  def fill[T](a: Array[T], from: Int, x: T): Unit = { var i = from; while (i < a.length) { a(i) = x; i += 1 } }
  def clear(a: Array[String], n: Int): Unit = { var i = 0; while (i < n) { a(i) = null; i += 1 } }
  def mixInts(a: Array[Int], b: Array[Int], k: Int): Unit = {
    var i = 0
    while (i < a.length) { b(i) = ((a(i) * k + i) ^ (a(i) >> k)) - ((-a(i) >>> 3) & (a(i) << 33) | math.abs(a(i))); i += 1 }
  }
  def clamp(a: Array[Int], b: Array[Int]): Unit = for (i <- 0 until a.length) b(i) = math.max(-99, math.min(a(i), 99))
  def mixLongs(a: Array[Int], b: Array[Long], k: Int): Unit = {
    var i = 0
    while (i < a.length) { b(i) = (-b(i) ^ (a(i).toLong << k)) + (b(i) >>> 7) - 5L; i += 1 }
  }
  def mixFloats(a: Array[Int], b: Array[Float]): Unit = {
    var i = 0
    while (i < a.length) { b(i) = math.abs(a(i).toFloat / 3f - b(i)) * -b(i); i += 1 }
  }
  def mixDoubles(a: Array[Double], k: Double): Unit = {
    var i = 0
    while (i < a.length) { a(i) = math.sqrt(math.abs(a(i))) / k - -a(i) * 0.1; i += 1 }
  }
  def reduce(a: Array[Int]): Long = {
    var (sum, product, parity, least, greatest, all, any) = (1, 1, 2, Int.MaxValue, Int.MinValue, -1, 0)
    var wide = 3L
    var i = 0
    while (i < a.length) {
      sum += a(i); product *= a(i) | 1; parity ^= a(i); wide += a(i); all &= a(i) | 255; any |= a(i) & 0x1111
      if (a(i) < least) least = a(i)
      greatest = math.max(greatest, a(i))
      i += 1
    }
    List(sum, product, parity, least, greatest, all, any).foldLeft(wide)(_ * 31 + _)
  }
  def digest[T](a: Array[T]): Int = { var h = 0; var i = 0; while (i < a.length) { h = h * 31 + a(i).##; i += 1 }; h }

  def round(n: Int): Long = {
    val ints = Array.tabulate(n)(i => if (i == 20) Int.MinValue else (i + n) * 0x61c88647)
    val (out, longs, floats, doubles) = (new Array[Int](n), new Array[Long](n), new Array[Float](n), new Array[Double](n))
    val (bytes, chars, flags, texts) = (new Array[Byte](n), new Array[Char](n), new Array[Boolean](n), new Array[String](n))
    fill(bytes, 1, -3.toByte); fill(chars, 2, '\uffee'); fill(flags, 3, true); fill(texts, 0, "x"); clear(texts, n - 1)
    fill(longs, 1, -1L << 40); fill(floats, 0, 0.3f); fill(doubles, 5, -2.5)
    mixInts(ints, out, n); mixLongs(ints, longs, n); mixFloats(ints, floats); mixDoubles(doubles, n + 0.25)
    val reduced = reduce(out)
    clamp(ints, out)
    List(digest(out), digest(longs), digest(floats), digest(doubles), digest(bytes), digest(chars), digest(flags), digest(texts))
      .foldLeft(reduced)(_ * 31 + _)
  }

  def main(args: Array[String]): Unit = {
    var total = 0L
    for (pass <- 0 until 1500) total = total * 31 + round(100 + pass % 40)
    println(total)
    for (n <- List(0, 1, 15, 16, 17, 21, 32, 33, 47, 200)) println(s"$n: ${round(n)}")
  }
}
