// Corners of numbers, collections and streams.
import java.io._
import java.math.{BigDecimal => Exact, BigInteger, MathContext, RoundingMode}
import scala.collection.{immutable, mutable}
import scala.jdk.CollectionConverters._
object Main {
  def show(label: String)(values: (() => Any)*): Unit =
    println(label + ": " + values.map(value => try String.valueOf(value()) catch { case e: Exception => e.toString }).mkString(" | "))
  object Growing extends Enumeration { val A, B = Value; def more(): Value = Value("C") }

  def main(args: Array[String]): Unit = {
    show("seeded")(() => { scala.util.Random.setSeed(1); math.random(); scala.util.Random.nextInt(100) })
    val strict = new MathContext(2, RoundingMode.UNNECESSARY)
    show("decimals")(() => BigDecimal("9." + "9" * 34).bigDecimal.divide(new Exact("2.50"), MathContext.DECIMAL128), () => new Exact("1E+3").remainder(new Exact(3), strict),
      () => new Exact(3).sqrt(strict), () => List("0.1", "-1.005", "9007199254740993e-22", "123456.7e-15").map(new Exact(_).doubleValue), () => BigInteger.ONE.divide(BigInteger.ZERO))
    show("exponents")(List("1e-2147483648", "1e2147483648", "1e99999999999", "1e+", "1e1.5", "1e000000000002").map(text => () => new Exact(text)): _*)
    for (n <- List(BigInt(-1), BigInt(Long.MinValue) - 1, -(BigInt(1) << 128), BigInt(4) - (BigInt(1) << 130), BigInt(-3).pow(99), BigInt(3).pow(99)))
      show("bits")(() => (0 until 200).map(bit => if (n.testBit(bit)) 1 else 0).mkString)
    show("grouped")(() => "%,d".format(BigInt(10).pow(20)))

    val numbers = List(1, 3, 2, 17, 33, 8)
    var seen = 0
    show("sets")(() => mutable.LinkedHashSet.from(numbers) -- List(3, 17), () => mutable.Set.from(numbers) -- List(3, 17), () => (mutable.Set(3): Iterable[Int]) ++ Vector(40, 7),
      () => (numbers.toSet[Int].view.map(x => seen += x).size, seen),
      () => immutable.TreeSet.from(0 to 99) & immutable.TreeSet(-1, 5, 7), () => mutable.Map(3 -> 3).withDefaultValue(0).knownSize)
    val queue = immutable.Queue(1, 2).enqueue(3).enqueue(4)
    show("sequences")(() => (-1 to 5).map(queue.drop), () => queue.dropWhile(_ < 4), () => queue.lengthCompare(9), () => java.util.List.of(1, 2).asScala)
    for (from <- List(-1, 2, 40, 99)) show("patch")(List(-1, 1, 35, Int.MaxValue).map(count => () => Vector.range(0, 70).patch(from, List(-1, -2), count).hashCode): _*)
    show("enumeration")(() => Growing.values, () => Growing.more(), () => Growing.values, () => Growing.withName("C").id)

    val text = new java.lang.StringBuilder("ab" + "." * 300 + "ab" + "." * 63 + "ab")
    for (part <- List("ab", "", "x")) show("builder")(List(-1, 0, 1, 303, 368, Int.MaxValue).map(from => () => (text.indexOf(part, from), text.lastIndexOf(part, from))): _*)
    show("range")(() => "abcabc".indexOf("bc", 2, 6), () => "abcabc".indexOf('c', 3, 5), () => "abc".indexOf("a", 2, 1))
    val bytes = ("\u00e9" * 10000).getBytes("UTF-8")
    def stream = new ByteArrayInputStream(bytes)
    show("reads")(() => new BufferedInputStream(stream).read(new Array[Byte](30000)), () => new InputStreamReader(stream, "UTF-8").read(new Array[Char](30000)),
      () => new BufferedReader(new InputStreamReader(stream, "UTF-8")).read(new Array[Char](9000)), () => new File("no-such-folder/file").createNewFile())
    show("matcher")(() => { val matcher = "a".r.pattern.matcher("ba"); matcher.find(); matcher })
  }
}
