// Checks hot loops over Bytes, Shorts and Chars, and loops that count down, at lengths around the vector widths and
// with arrays that overlap.
object Main {
  def bytes(a: Array[Byte], k: Int): Unit = { var i = 0; while (i < a.length) { a(i) = (a(i) * k + i).toByte; i += 1 } }
  def shorts(a: Array[Byte], b: Array[Short]): Unit = for (i <- 0 until a.length) b(i) = (a(i) * 517 - (b(i) >> 1)).toShort
  def chars(a: Array[Short], b: Array[Char]): Unit = for (i <- 0 until a.length) b(i) = ((a(i) ^ b(i)) + 40000).toChar
  def cut(a: Array[Int], b: Array[Int]): Unit = for (i <- 0 until a.length) b(i) = a(i).toByte + a(i).toShort * 3 + a(i).toChar
  def resign(a: Array[Char], b: Array[Short]): Unit = for (i <- 0 until a.length) b(i) = a(i).toShort
  def widen(a: Array[Int], b: Array[Short]): Unit = for (i <- 0 until a.length) b(i) = a(i).toByte

  def sums(a: Array[Byte], b: Array[Short], c: Array[Char]): Long = {
    var (i, unsigned, least, wide) = (0, 0, 0, 0L)
    while (i < a.length) { unsigned += a(i) & 255; least = math.min(least, b(i)); wide += c(i); i += 1 }
    unsigned * 31L + least * 7 + wide
  }

  def fillDown[T](a: Array[T], last: Int, x: T): Unit = { var i = a.length - 1; while (i >= last) { a(i) = x; i -= 1 } }
  def shift[T](a: Array[T], b: Array[T], by: Int): Unit = { var i = a.length - 6; while (i >= 5) { b(i + by) = a(i); i -= 1 } }
  @noinline def knapsack(a: Array[Int], w: Int): Unit = for (i <- a.length - 1 to w by -1) a(i) = math.max(a(i), a(i - w) + i)
  def carry(a: Array[Long], w: Int): Unit = { var i = a.length - 1; while (i >= w) { a(i - w) = a(i) + 3; i -= 1 } }
  def halve(a: Array[Double]): Unit = { var i = a.length - 1; while (i > 0) { a(i) = a(i - 1) * 0.5 + a(i); i -= 1 } }
  def bytesDown(a: Array[Byte]): Unit = { var i = a.length - 1; while (i > 0) { a(i) = (a(i - 1) - i).toByte; i -= 1 } }
  def sumDown(a: Array[Int]): Long = { var (i, s) = (a.length - 1, 0L); while (i >= 0) { s += a(i); i -= 1 }; s }
  def mirror(a: Array[Int]): Unit = { var i = a.length - 1; while (i >= 0) { a(i) = a(a.length - 1 - i) + 1; i -= 1 } }

  def digest[T](a: Array[T]): Long = { var h = 0L; var i = 0; while (i < a.length) { h = h * 31 + a(i).##; i += 1 }; h }

  def narrow(n: Int): Long = {
    val (ints, out) = (Array.tabulate(n)(i => (i + n) * 0x61c88647), new Array[Int](n))
    val (a, b, c) = (ints.map(_.toByte), ints.map(x => (x >> 8).toShort), ints.map(x => (x >> 16).toChar))
    bytes(a, n); shorts(a, b); chars(b, c); cut(ints, out)
    val first = sums(a, b, c) + digest(a) + digest(b) + digest(c) + digest(out)
    resign(c, b)
    val second = digest(b)
    widen(ints, b)
    first + second * 3 + digest(b)
  }

  def downward(n: Int): Long = {
    val ints = Array.tabulate(n)(i => (i + n) * 0x61c88647 >> 8)
    val (longs, doubles, bytes, texts) = (ints.map(_.toLong), ints.map(_ / 3.0), ints.map(_.toByte), ints.map(_.toString))
    val (by, copy) = (n % 11 - 5, new Array[Int](n))
    knapsack(ints, n % 19); carry(longs, n % 13); halve(doubles); bytesDown(bytes)
    shift(ints, copy, by); shift(ints, ints, by); shift(texts, texts, -by); shift(bytes, bytes, by); mirror(ints)
    val first = sumDown(ints) + digest(ints) + digest(copy) + digest(longs) + digest(doubles) + digest(bytes) + digest(texts)
    fillDown(bytes, 3, 9.toByte); fillDown(longs, 2, -1L); fillDown(texts, 1, null)
    first + digest(bytes) + digest(longs) + digest(texts)
  }

  def main(args: Array[String]): Unit =
    for (_ <- 1 to 3) println(List(narrow _, downward _).map(f => (0 until 600).foldLeft(0L)((h, n) => h * 31 + f(149 - n % 150))))
}
