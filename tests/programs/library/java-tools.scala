// Checks java.util's scanners, joiners, bit sets, identifiers and Base64, and the atomics.
import java.io.StringReader
import java.util.{Base64, BitSet, Scanner, StringJoiner, StringTokenizer, UUID}
import java.util.concurrent.{ThreadLocalRandom, TimeUnit}
import java.util.concurrent.atomic._
object Main {
  def attempt(value: => Any): String = try String.valueOf(value) catch { case e: RuntimeException => e.toString }
  def show(label: String)(values: (() => Any)*): Unit =
    println(label + ": " + values.map(value => attempt(value())).mkString(" | ").replace("\n", "\\n").replace("\r", "\\r"))
  def tokens(in: Scanner): List[String] = if (in.hasNext()) in.next() :: tokens(in) else Nil

  def scanning(): Unit = {
    val in = new Scanner("3 -4\r\n1,234 x 99999999999 2.5e1 TRUE ff\n\nlast line\n")
    show("scanner")(() => in.nextInt(), () => in.nextLong(), () => in.nextLine(), () => in.nextInt(), () => in.hasNextInt(), () => in.nextInt(), () => in.next(),
      () => in.nextInt(), () => in.nextBigInteger(), () => in.nextDouble(), () => in.nextBoolean(), () => in.nextInt(16), () => in.hasNext("l.*"),
      () => in.nextLine(), () => in.nextLine(), () => in.nextLine(), () => in.hasNextLine(), () => in.hasNext(), () => in.next(), () => in.nextLine(),
      () => in.close(), () => in.hasNext())
    val mixed = new Scanner("1  x y\n")
    show("mismatch")(() => mixed.nextInt(), () => mixed.nextInt(), () => mixed.nextLine())
    for (token <- List("+5", "1,23", "1.", ".5", "1,000.25", "NaN", "-Infinity", "1f", "-", "300"))
      show(token)(() => new Scanner(token).nextByte(), () => new Scanner(token).nextDouble(), () => new Scanner(token).hasNextBigDecimal())
    for (delimiter <- List(",", "\\s*,\\s*", "", "\\A", "\\Z", ",+"))
      show(delimiter)(List("a,b , c,,d,", ",,a\n", "").map(text => () => tokens(new Scanner(text).useDelimiter(delimiter))): _*)
    val long = (1 to 3000).mkString(" ;; ")
    show("long")(() => tokens(new Scanner(new StringReader(long)).useDelimiter("[ ;]+")).map(_.toInt).sum, () => new Scanner(long).nextLine().length,
      () => new Scanner(long).useDelimiter("\\A").next().length, () => new Scanner(long).tokens().count())

    val words = new StringTokenizer(" a\tbb  c,d ")
    show("tokenizer")(() => words.countTokens(), () => words.nextToken(), () => words.hasMoreTokens(), () => words.nextToken(","), () => words.nextToken(), () => words.nextToken())
    val sums = new StringTokenizer("1++23", "+", true)
    show("delimiters")(() => List.fill(sums.countTokens())(sums.nextToken()))
    val joiner = new StringJoiner(", ", "[", "]")
    show("joiner")(() => joiner, () => joiner.setEmptyValue("none"), () => joiner.add("a").add(null).merge(new StringJoiner("-").add("b").add("c")), () => joiner.length())
  }

  def bits(): Unit = {
    val (random, set, other) = (new java.util.Random(1), new BitSet(), new BitSet(10))
    var trace = 0
    for (_ <- 1 to 300) {
      val (from, to) = { val start = random.nextInt(5) * 63 + random.nextInt(4); (start, start + random.nextInt(3) * 64 + random.nextInt(2)) }
      random.nextInt(10) match {
        case 0 => set.set(from)
        case 1 => set.flip(from)
        case 2 => set.clear(from)
        case 3 => set.set(from, to)
        case 4 => set.clear(from, to)
        case 5 => other.flip(from, to)
        case 6 => set.and(other)
        case 7 => set.or(other)
        case 8 => set.xor(other)
        case _ => set.andNot(other)
      }
      trace = List[Any](trace, set.hashCode, set.length, set.size, set.cardinality, set.nextSetBit(from), set.nextClearBit(from), set.previousSetBit(to), set.previousClearBit(to),
        set.get(from), set.get(from, to).hashCode, set.intersects(other), set.isEmpty, BitSet.valueOf(set.toByteArray) == set).hashCode
    }
    show("bits")(() => trace, () => BitSet.valueOf(Array(5L, 0L, 1L)), () => set.get(-1), () => set.set(3, 2), () => set.previousSetBit(-2), () => set.previousSetBit(-1),
      () => new BitSet(-1), () => set.clone() == set, () => set.stream().sum())
  }

  def main(args: Array[String]): Unit = {
    scanning()
    bits()
    val id = UUID.fromString("123e4567-e89b-12d3-a456-026614174000")
    show("uuid")(() => id, () => id.hashCode, () => (id.version, id.variant), () => new UUID(1, -1), () => id.compareTo(new UUID(1, -1)), () => UUID.fromString("1-2-3"),
      () => UUID.randomUUID().version, () => UUID.randomUUID().variant, () => UUID.randomUUID() == UUID.randomUUID())
    for (size <- 0 to 4) {
      val bytes = Array.tabulate(size)(i => (-5 - i * 3).toByte)
      show("base64")(() => Base64.getEncoder.encodeToString(bytes), () => Base64.getUrlEncoder.withoutPadding.encodeToString(bytes), () => Base64.getDecoder.decode(Base64.getEncoder.encode(bytes)).toList)
    }
    show("decoded")(List("QQ", "Q", "QQ=", "QQ=Q", "QUI=", "QUI==", "QUJD=", "QUJDR", "Q!", "Q===").map(text => () => Base64.getDecoder.decode(text).toList): _*)

    val (count, total, flag, cell) = (new AtomicInteger(), new AtomicLong(5), new AtomicBoolean(), new AtomicReference(List(1)))
    show("atomics")(() => count.incrementAndGet(), () => count.getAndAdd(5), () => count.compareAndSet(1, 0), () => count.updateAndGet(_ * 2), () => count,
      () => total.getAndDecrement(), () => total.accumulateAndGet(9, math.max(_, _)), () => flag.compareAndSet(false, true), () => flag.getAndSet(false),
      () => cell.compareAndSet(List(1), Nil), () => cell.compareAndSet(cell.get, List(2)), () => cell.updateAndGet(0 :: _), () => new AtomicReference[String]().get,
      () => new AtomicReference(1).compareAndSet(1, 2))
    val (some, none) = (java.util.Optional.of("a"), java.util.Optional.empty[String]())
    show("optional")(() => none.or(() => some), () => some.stream().count(), () => none.orElseThrow(() => new IllegalStateException("none")),
      () => { var seen = ""; List(some, none).foreach(_.ifPresentOrElse(text => seen += text, () => seen += "-")); seen })
    show("time")(() => TimeUnit.NANOSECONDS.toMillis(-2500000), () => TimeUnit.DAYS.toNanos(Long.MaxValue / 2), () => TimeUnit.MINUTES.convert(2, TimeUnit.HOURS), () => TimeUnit.SECONDS,
      () => TimeUnit.MICROSECONDS.sleep(5), () => ThreadLocalRandom.current().nextInt(3, 4))
  }
}
