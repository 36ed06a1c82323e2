package scala.util.hashing

import scala.runtime.Statics

/** Austin Appleby's MurmurHash3, which gives case classes and collections their hash codes. */
object MurmurHash3:
  final val arraySeed = 0x3c074a61
  final val stringSeed = 0xf7ca7fd2
  final val productSeed = 0xcafebabe
  final val symmetricSeed = 0xb592f7ae
  final val traversableSeed = 0xe73a8b15

  // The hash codes of the strings "Seq", "Map" and "Set".
  final val seqSeed = 83007
  final val mapSeed = 77116
  final val setSeed = 83010

  def mix(hash: Int, data: Int): Int = Statics.mix(hash, data)
  def mixLast(hash: Int, data: Int): Int = Statics.mixLast(hash, data)
  def finalizeHash(hash: Int, length: Int): Int = Statics.finalizeHash(hash, length)

  def productHash(x: Product): Int = productHash(x, productSeed)
  def caseClassHash(x: Product): Int = productHash(x, productSeed)

  def productHash(x: Product, seed: Int, ignorePrefix: Boolean = false): Int =
    val arity = x.productArity
    if arity == 0 && !ignorePrefix then x.productPrefix.hashCode()
    else
      var hash = if ignorePrefix then seed else mix(seed, x.productPrefix.hashCode())
      var i = 0
      while i < arity do
        hash = mix(hash, x.productElement(i).##)
        i += 1
      finalizeHash(hash, arity)

  /** The hash of the pair `(x, y)`, without making it. */
  def tuple2Hash[A, B](x: A, y: B): Int = finalizeHash(mix(mix(mix(productSeed, "Tuple2".hashCode()), x.##), y.##), 2)

  def stringHash(str: String): Int = stringHash(str, stringSeed)

  def stringHash(str: String, seed: Int): Int =
    val length = str.length()
    var hash = seed
    var i = 1
    while i < length do
      hash = mix(hash, (str.charAt(i - 1) << 16) + str.charAt(i))
      i += 2
    finalizeHash(if i == length then mixLast(hash, str.charAt(length - 1).toInt) else hash, length)

  def bytesHash(data: Array[Byte]): Int = bytesHash(data, arraySeed)

  def bytesHash(data: Array[Byte], seed: Int): Int =
    var hash = seed
    var word = 0
    var i = 0
    while i < data.length do
      word |= (data(i) & 0xff) << (i % 4 * 8)
      i += 1
      if i % 4 == 0 then
        hash = mix(hash, word)
        word = 0
    finalizeHash(mixLast(hash, word), data.length)

  def setHash[A](xs: scala.collection.Set[A]): Int = unorderedHash[A](xs, setSeed)
  def mapHash[K, V](xs: scala.collection.Map[K, V]): Int = unorderedHash[(K, V)](xs, mapSeed)
  def unorderedHash[A](xs: IterableOnce[A]): Int = unorderedHash[A](xs, traversableSeed)

  def unorderedHash[A](xs: IterableOnce[A], seed: Int): Int =
    var sum = 0
    var parity = 0
    var product = 1
    var count = 0
    val elements = xs.iterator
    while elements.hasNext do
      val hash = elements.next().##
      sum += hash
      parity ^= hash
      product *= hash | 1
      count += 1
    finalizeHash(mixLast(mix(mix(seed, sum), parity), product), count)

  def seqHash[A](xs: scala.collection.Seq[A]): Int = orderedHash[A](xs, seqSeed)
  def arrayHash[T](a: Array[T]): Int = arrayHash[T](a, arraySeed)
  def arrayHash[T](a: Array[T], seed: Int): Int = orderedHash[T](a.iterator, seed)
  def orderedHash[A](xs: IterableOnce[A]): Int = orderedHash[A](xs, symmetricSeed)

  /** Hashes that rise by equal steps are hashed as a range is, so that a range need not visit its elements. */
  def orderedHash[A](xs: IterableOnce[A], seed: Int): Int =
    var hash = seed
    var count = 0
    var first = 0
    var last = 0
    var step = 0
    var evenSteps = true
    val elements = xs.iterator
    while elements.hasNext do
      val next = elements.next().##
      if count == 0 then first = next
      else if count == 1 then step = next - last
      else if next - last != step then evenSteps = false
      hash = mix(hash, next)
      last = next
      count += 1
    if count > 1 && evenSteps && (step != 0 || count == 2) then rangeHash(first, step, last, seed)
    else finalizeHash(hash, count)

  def rangeHash(start: Int, step: Int, last: Int): Int = rangeHash(start, step, last, seqSeed)

  def rangeHash(start: Int, step: Int, last: Int, seed: Int): Int =
    Statics.avalanche(mix(mix(mix(seed, start), step), last))

  def listHash[A](xs: List[A], seed: Int): Int = orderedHash[A](xs, seed)
  def indexedSeqHash[A](xs: scala.collection.IndexedSeq[A], seed: Int): Int = orderedHash[A](xs, seed)

  def arrayHashing[T]: Hashing[Array[T]] = Hashing.fromFunction[Array[T]](arrayHash[T](_))
  def bytesHashing: Hashing[Array[Byte]] = Hashing.fromFunction[Array[Byte]](bytesHash(_))
  def orderedHashing: Hashing[IterableOnce[Any]] = Hashing.fromFunction[IterableOnce[Any]](orderedHash[Any](_))
  def unorderedHashing: Hashing[IterableOnce[Any]] = Hashing.fromFunction[IterableOnce[Any]](unorderedHash[Any](_))
  def productHashing: Hashing[Product] = Hashing.fromFunction[Product](productHash(_))
  def caseClassHashing: Hashing[Product] = productHashing
  def stringHashing: Hashing[String] = Hashing.fromFunction[String](stringHash(_))
