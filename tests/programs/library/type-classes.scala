// Checks Ordering, Ordered, Numeric and the evidence of conformance.
import scala.math.Ordering.Implicits._
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  case class Version(major: Int, name: String) extends Ordered[Version] { def compare(that: Version): Int = major - that.major }
  def mean[T](xs: List[T])(implicit num: Fractional[T]): T = { import num._; xs.sum / fromInt(xs.length) }
  def digits[T](x: T)(implicit num: Integral[T]): List[Int] = {
    import num._
    if (num.equiv(x, zero)) Nil else digits(x / fromInt(10)) :+ (x % fromInt(10)).toInt
  }
  def larger[T: Ordering](a: T, b: T): T = if (a < b) b else a
  def total[T](xs: List[T])(implicit ev: T <:< Int): Int = xs.map(ev).sum
  def main(args: Array[String]): Unit = {
    val versions = List(Version(2, "b"), Version(1, "z"), Version(2, "a"))
    show("ordered")(List(versions.sorted, versions.max, versions.head >= versions.last))
    show("chained")(versions.sorted(Ordering.by[Version, Int](_.major).reverse.orElseBy(_.name)))
    show("sequences")(List(List(1, 2), Nil, List(1), List(0, 9)).sorted)
    show("tuples")(List(larger((1, "b", 2.0), (1, "b", 1.0)), larger(Option(1), None), larger('a', 'B')))
    show("reverse")(List[Any](Ordering.Int.reverse.reverse eq Ordering.Int, Ordering.Long.reverse.max(1L, 2L), Ordering.String.reverse == Ordering.String.reverse))
    val ieee = Ordering.Double.IeeeOrdering
    show("NaN")(List[Any](ieee.lt(1.0, Double.NaN), ieee.min(1.0, Double.NaN), Ordering.Double.TotalOrdering.lt(1.0, Double.NaN), ieee.equiv(0.0, -0.0)))
    show("fractional")(List[Any](mean(List(1.0, 2.0)), mean(List(1f, 2f)), mean(List(BigDecimal(1), BigDecimal(2), BigDecimal(2)))))
    show("integral")(List(digits(907), digits(12L), digits(BigInt(10).pow(20)).length, digits(127.toByte)))
    show("numeric")(List[Any](List[Byte](100, 100).sum, Numeric[Double].sign(-0.0), Numeric[Int].parseString("x"), Numeric[Long].abs(-3L), Numeric[Short].signum(-2)))
    show("evidence")(List[Any](total(List(1, 2)), implicitly[Int =:= Int].flip(3), Option(Option(1)).flatten, Equiv.by[String, Int](_.length).equiv("a", "b")))
  }
}
