// The less used members of java.lang, java.util, java.math and scala.util.
import java.lang.{Float => JFloat, Long => JLong}
import java.math.{BigDecimal => Exact, BigInteger, MathContext}
import java.util.{Arrays, Objects}
import scala.util.control.Exception._
import scala.util.hashing._

object Colour extends Enumeration(3) { val Red, Green, Blue = Value }

class Bits(val bits: Int) extends scala.math.PartiallyOrdered[Bits] {
  def tryCompareTo[B >: Bits: AsPartiallyOrdered](that: B): Option[Int] = that match {
    case other: Bits if (bits & other.bits) == bits || (bits & other.bits) == other.bits => Some(bits - other.bits)
    case _ => None
  }
}

object Main {
  def show(values: (() => Any)*): Unit =
    println(values.map(value => try value() catch { case e: Exception => e.toString }).mkString(" | "))

  def main(args: Array[String]): Unit = {
    show(() => Math.powExact(3, 19), () => Math.powExact(3, 20), () => Math.powExact(-2L, 63), () => Math.powExact(2, -1))
    show(() => Math.unsignedPowExact(2, 31), () => Math.unsignedPowExact(2L, 64), () => Math.unsignedMultiplyExact(-1, 2))
    show(() => Math.divideExact(Int.MinValue, -1), () => Math.floorDivExact(-7L, 2L), () => Math.unsignedMultiplyHigh(-1L, -1L))
    show(() => Math.fma(0.1f, 10f, -1f), () => Math.clamp(3f, 0f, 1f), () => Math.ceilMod(7L, 2))
    show(() => Integer.compress(0xcafebabe, 0xff00fff0), () => JLong.expand(0xabcL, 0xf0f0f00000000000L),
      () => Integer.parseInt("x12y", 1, 3, 16), () => java.lang.Byte.decode("0x80"), () => Integer.getInteger("unset", 4), () => new Integer("7"))
    println(List(0f, -1.5f, 65504f, 65520f, 1e-7f, 6.1e-5f, 0.33f, Float.NaN).map(x => JFloat.float16ToFloat(JFloat.floatToFloat16(x))))
    show(() => Character.isIdeographic(0x65e5), () => '('.isMirrored, () => Character.isEmoji(0x1f600), () => Character.isEmoji('a'),
      () => Character.isEmojiModifier(0x1f3fb), () => Character.isExtendedPictographic(0xa9), () => Character.codePointAt("😀".toCharArray, 0))
    show(() => "a1😀".chars().filter(_ > 60).count(), () => "a1😀".codePoints().toArray.toList, () => "12".chars().map(_ - '0').sum(),
      () => "a\\tb\\101\\s\\\nc".translateEscapes, () => "\\q".translateEscapes, () => "a::b:c::".splitWithDelimiters(":+", 0).toList,
      () => "a:b:c".splitWithDelimiters(":", 2).toList, () => CharSequence.compare("a", "c"))
    show(() => "\\d".r.pattern.matcher("a1b2").results().map[String](_.group()).toList, () => "(?<x>a)".r.pattern.namedGroups())

    val numbers = Array(1, 2, 3, 4)
    Arrays.parallelPrefix(numbers, (a: Int, b: Int) => a + b)
    show(() => numbers.toList, () => Arrays.equals(numbers, 0, 1, Array(0, 1), 1, 2), () => Arrays.compareUnsigned(Array(-1), Array(1)),
      () => Arrays.mismatch(numbers, 1, 3, Array(3, 7), 0, 2), () => Arrays.stream(numbers).sum(), () => Arrays.asList("a", "b"),
      () => Objects.checkIndex(5000000000L, 2L), () => Objects.requireNonNullElseGet[String](null, () => "x"))
    show(() => new java.util.Random(1).ints(3, 0, 10).toArray.toList, () => new java.util.Random(1).longs().limit(1).sum(),
      () => new java.util.Random(1).doubles(1).toArray.toList)
    println(List("1.23E+4", "1E-7", "0E+4", "0E-8", "-12E+5", "123.4", "1E+1").map(new Exact(_).toEngineeringString))
    show(() => new Exact("2.55").setScale(1, Exact.ROUND_HALF_DOWN), () => new Exact(12345L, new MathContext(2)),
      () => BigInteger.TEN.sqrtAndRemainder().toList, () => BigInteger.valueOf(200).byteValueExact(),
      () => BigDecimal.RoundingMode.withName("FLOOR").id, () => BigDecimal.RoundingMode.values.take(2))

    // Noon in UTC, and only fields that no time zone changes.
    println("%tL %<tQ %<ts %<tB %<Tb %<tY %<ty %<tC %<tm %<tN [%<-5tS]".format(1700049600123L))
    show(() => "%tq".format(1L), () => "%t".format(1L), () => "%tY".format("x"), () => "%tY".format(null))
    println("%.3a %.0a %.2a %.15a %.1a %.1a".format(math.Pi, 1.5, 4.9e-324, 0.1, 0.0, Double.MaxValue))

    val runtime = Runtime.getRuntime
    val before = { System.gc(); runtime.totalMemory - runtime.freeMemory }
    val held = new Array[Long](1000000)
    println((runtime.totalMemory - runtime.freeMemory - before >= held.length * 7L, runtime.maxMemory >= runtime.totalMemory))
    show(() => util.Properties.isJavaAtLeast("1.8"), () => util.Properties.isJavaAtLeast(99), () => util.Properties.isJavaAtLeast("x"),
      () => util.Properties.versionString, () => System.getenv().get("NO SUCH VARIABLE"))

    println((sys.props("no.such.property"), "aB1".replaceAll("(?i)\\p{Lu}", "x")))

    val warm: Colour.ValueSet = Colour.values.filter(_ != Colour.Blue)
    show(() => warm ++ List(Colour.Blue), () => warm.toBitMask.toList, () => Colour.ValueSet.fromBitMask(Array(32L)), () => warm.drop(1),
      () => warm.map(_.id), () => warm.map((_: Colour.Value) => Colour.Blue), () => warm.map(_.toString), () => warm.toList)
    show(() => Equiv[Double].equiv(Double.NaN, Double.NaN), () => Equiv[(Int, Option[Double])].equiv((1, Some(0.0)), (1, Some(-0.0))),
      () => Equiv[List[Int]].equiv(List(1), List(1)), () => new Bits(1) < new Bits(3), () => new Bits(1) >= new Bits(2))
    show(() => catching(classOf[NumberFormatException]), () => allCatch.toEither(Right("x".toInt)), () => nonFatalCatch.andFinally(print("end ")).opt(1),
      () => unwrapping(classOf[RuntimeException])(throw new RuntimeException(new java.io.IOException("inner"))),
      () => catchingPromiscuously(classOf[InterruptedException]).opt(throw new InterruptedException))
    show(() => byteswap64(7L), () => new ByteswapHashing[String].hash("a"), () => MurmurHash3.stringHashing.hash("ab"),
      () => MurmurHash3.listHash(List(1, 5, 2), 3))
  }
}
