// Checks java.util's Arrays, Comparator, Objects and seeded Random.
import java.util.{Arrays, Comparator, Objects, Random}
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val ints = Array(5, -1, 9, 3, 3, 0)
    Arrays.sort(ints, 1, 5)
    show("part sorted")(Arrays.toString(ints))
    Arrays.sort(ints)
    show("search")(List(3, 4, -7, 99).map(key => Arrays.binarySearch(ints, key)))
    val doubles = Array(Double.NaN, 0.0, -0.0, Double.NegativeInfinity, zeroByZero(args.length), 1.5)
    Arrays.sort(doubles)
    show("doubles")(List(Arrays.toString(doubles), Arrays.equals(doubles, doubles.clone()), Arrays.hashCode(doubles)))
    show("copies")(List(Arrays.copyOf(ints, 8), Arrays.copyOf(ints, 2), Arrays.copyOfRange(ints, 4, 7)).map(_.toList))
    show("backwards")(Arrays.copyOfRange(ints, 3, 2))
    show("fill")(Arrays.fill(ints, 2, 9, 0))
    show("compare")(List(Arrays.compare(Array(1, 2), Array(1, 3)), Arrays.compare(Array(1), Array(1, 0, 0)), Arrays.mismatch(Array(1, 2), Array(1, 2))))
    val grid = Array[AnyRef](Array(1, 2), Array("a", null), "s")
    show("deep")(List(Arrays.deepToString(grid), Arrays.deepHashCode(grid), Arrays.deepEquals(grid, Array[AnyRef](Array(1, 2), Array("a", null), "s"))))
    val words = Array("pear", "fig", "Apple", "kiwi", "date")
    Arrays.sort(words, Comparator.comparingInt[String](_.length).reversed().thenComparing(Comparator.naturalOrder[String]()))
    show("comparator")(words.toList.toString + " " + Arrays.copyOf(words, 1).getClass.getName)
    show("objects")(List[Any](Objects.hash("a", null), Objects.equals(null, null), Objects.equals(1, 1L), Objects.toString(null, "none")))
    show("required")(Objects.requireNonNull(null: String, "name"))
    show("index")(Objects.checkIndex(3, 3))
    show("arraycopy range")(System.arraycopy(ints, 4, ints, 0, 3))
    show("arraycopy target")(System.arraycopy(words, 0, words, -1, 3))
    show("arraycopy length")(System.arraycopy(ints, 0, ints, 0, -3))
    show("arraycopy types")(System.arraycopy(ints, 0, doubles, 0, 1))
    show("arraycopy object")(System.arraycopy("text", 0, ints, 0, 1))
    val random = new Random(7)
    show("ints")(List(random.nextInt(-5, 5), random.nextInt(0, 16), random.nextInt(-5, Int.MaxValue), random.nextInt(0, (1 << 30) + 1), random.nextInt(Int.MinValue, 0)))
    show("longs")(List(random.nextLong(10L), random.nextLong(1L << 40), random.nextLong(-3L, Long.MaxValue), random.nextLong((1L << 62) + 1)))
    show("reals")(List[Any](random.nextDouble(5.0), random.nextDouble(-1.0, 1.0), random.nextFloat(2f), random.nextGaussian(), random.nextGaussian()))
    val scalas = new scala.util.Random(random)
    show("scala")(List[Any](scalas.between(-2L, Long.MaxValue), scalas.between(1f, 2f), scalas.nextPrintableChar(), scalas.nextString(2).map(_.toInt), scalas.between(-9, Int.MaxValue)))
    show("bounds")(scalas.between(1, 1))
  }
  def zeroByZero(zero: Int): Double = zero.toDouble / zero
}
