package java.math

/** An exact decimal number: an integer divided by ten to the `scale`. Scala's `BigDecimal` is built on it. */
final class BigDecimal private (private val unscaled: BigInt, private val places: Int)
    extends Number, Comparable[BigDecimal]:
  import BigDecimal.{divideRounding, of, tenTo}

  private def this(same: BigDecimal) = this(same.unscaled, same.places)
  def this(value: BigInteger, scale: Int) = this(value.toScala, scale)
  def this(value: BigInteger) = this(value.toScala, 0)
  def this(value: Int) = this(BigInt(value), 0)
  def this(value: Long) = this(BigInt(value), 0)
  def this(value: Double) = this(BigDecimal.exactly(value))
  def this(text: String) = this(BigDecimal.parse(text))
  def this(value: Double, mc: MathContext) = this(BigDecimal.exactly(value).round(mc))
  def this(text: String, mc: MathContext) = this(BigDecimal.parse(text).round(mc))
  def this(value: BigInteger, scale: Int, mc: MathContext) = this(BigDecimal.of(value.toScala, scale).round(mc))
  def this(value: BigInteger, mc: MathContext) = this(value, 0, mc)
  def this(value: Long, mc: MathContext) = this(BigInteger.valueOf(value), 0, mc)
  def this(chars: Array[Char]) = this(String.valueOf(chars))
  def this(chars: Array[Char], mc: MathContext) = this(String.valueOf(chars), mc)
  def this(chars: Array[Char], offset: Int, count: Int) = this(String.valueOf(chars, offset, count))

  def scale(): Int = places
  def unscaledValue(): BigInteger = unscaled.bigInteger
  def signum(): Int = unscaled.signum
  def ulp(): BigDecimal = of(BigInt(1), places)

  /** The number of bits leaves only two possibilities for the number of digits. */
  def precision(): Int =
    val magnitude = unscaled.abs
    val fewer = (magnitude.bitLength * BigDecimal.DigitsPerBit).toInt
    if fewer > 0 && magnitude < tenTo(fewer) then fewer else fewer + 1

  /** The integer that stands for this value at a scale that is no smaller. */
  private def unscaledAt(scale: Int): BigInt =
    if scale == places || signum() == 0 then unscaled else unscaled * tenTo(scale - places)

  /** How many digits stand before the point, or if that is negative how many zeros after it. */
  private def order: Long = precision().toLong - places

  /** Whether bringing the two to one scale could take far more digits than either has. */
  private def isFarFrom(that: BigDecimal): Boolean = Math.abs(places.toLong - that.places) > BigDecimal.FarScales

  /** A value of this sign that rounds as this does at a scale or a coarser one, and has no needless zeros before it. */
  private def shortenedFor(scale: Long): BigDecimal =
    if signum() != 0 && places - scale > BigDecimal.FarScales && order < -scale - 1 then
      of(BigInt(signum()), (scale + 2).toInt)
    else this

  def setScale(scale: Int): BigDecimal = setScale(scale, RoundingMode.UNNECESSARY)
  def setScale(scale: Int, mode: Int): BigDecimal = setScale(scale, BigDecimal.modeAt(mode))

  def setScale(scale: Int, mode: RoundingMode): BigDecimal =
    if scale >= places || signum() == 0 then of(unscaledAt(scale), scale)
    else
      val short = shortenedFor(scale.toLong)
      of(divideRounding(short.unscaled, tenTo(short.places - scale), mode), scale)

  def round(mc: MathContext): BigDecimal =
    val excess = if mc.getPrecision() == 0 then 0 else precision() - mc.getPrecision()
    // Rounding up may add a digit, as from 999 to 1000.
    if excess <= 0 then this else setScale(places - excess, mc.getRoundingMode()).round(mc)

  /** Drops trailing zeros, but none below the scale `least`. */
  private def trimmedTo(least: Int): BigDecimal =
    var rest = unscaled
    var scale = places
    var step = BigDecimal.LongStep
    while step > 0 && rest.signum != 0 do
      if scale.toLong - step >= least && (rest % tenTo(step)).signum == 0 then
        rest /= tenTo(step)
        scale -= step
      else step /= 2
    of(rest, scale)

  def stripTrailingZeros(): BigDecimal = if signum() == 0 then BigDecimal.ZERO else trimmedTo(Int.MinValue)
  def scaleByPowerOfTen(n: Int): BigDecimal = of(unscaled, Math.subtractExact(places, n))
  def movePointLeft(n: Int): BigDecimal = movePointRight(-n)
  def movePointRight(n: Int): BigDecimal = scaleByPowerOfTen(n).setScale(Math.max(places - n, 0))

  def negate(): BigDecimal = of(-unscaled, places)
  def abs(): BigDecimal = of(unscaled.abs, places)
  def plus(): BigDecimal = this
  def negate(mc: MathContext): BigDecimal = negate().round(mc)
  def abs(mc: MathContext): BigDecimal = abs().round(mc)
  def plus(mc: MathContext): BigDecimal = round(mc)
  def min(that: BigDecimal): BigDecimal = if compareTo(that) <= 0 then this else that
  def max(that: BigDecimal): BigDecimal = if compareTo(that) >= 0 then this else that

  def add(that: BigDecimal): BigDecimal =
    val scale = Math.max(places, that.places)
    of(unscaledAt(scale) + that.unscaledAt(scale), scale)

  def subtract(that: BigDecimal): BigDecimal = add(that.negate())
  def multiply(that: BigDecimal): BigDecimal = of(unscaled * that.unscaled, Math.addExact(places, that.places))
  def subtract(that: BigDecimal, mc: MathContext): BigDecimal = add(that.negate(), mc)
  def multiply(that: BigDecimal, mc: MathContext): BigDecimal = multiply(that).round(mc)

  def add(that: BigDecimal, mc: MathContext): BigDecimal =
    if mc.getPrecision() == 0 || !isFarFrom(that) then add(that).round(mc)
    else if signum() == 0 || that.signum() != 0 && order < that.order then that.addLesser(this, mc)
    else addLesser(that, mc)

  /** Below both this value's last digit and the last that is kept, only the sign of the other can matter. */
  private def addLesser(that: BigDecimal, mc: MathContext): BigDecimal =
    val finest = Math.max(places.toLong, mc.getPrecision() + 2 - order)
    val isLongZero = that.signum() == 0 && signum() != 0 && that.places > finest
    add(if isLongZero then of(that.unscaled, finest.toInt) else that.shortenedFor(finest)).round(mc)

  def divide(that: BigDecimal, mode: RoundingMode): BigDecimal = divide(that, places, mode)
  def divide(that: BigDecimal, mode: Int): BigDecimal = divide(that, places, mode)
  def divide(that: BigDecimal, scale: Int, mode: Int): BigDecimal = divide(that, scale, BigDecimal.modeAt(mode))

  def divide(that: BigDecimal, scale: Int, mode: RoundingMode): BigDecimal =
    val shift = scale - places + that.places
    of(divideRounding(unscaled * tenTo(Math.max(shift, 0)), that.unscaled * tenTo(Math.max(-shift, 0)), mode), scale)

  private def checkDivisor(that: BigDecimal): Unit =
    if that.signum() == 0 then
      throw new ArithmeticException(if signum() == 0 then "Division undefined" else "Division by zero")

  def divide(that: BigDecimal): BigDecimal =
    checkDivisor(that)
    // Each factor of two or five in the divisor needs at most one more place.
    val quotient = divide(that, places - that.places + that.unscaled.bitLength, RoundingMode.DOWN)
    if quotient.multiply(that).compareTo(this) != 0 then
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.")
    if signum() == 0 then of(unscaled, places - that.places) else quotient.trimmedTo(places - that.places)

  def divide(that: BigDecimal, mc: MathContext): BigDecimal =
    checkDivisor(that)
    if mc.getPrecision() == 0 || signum() == 0 then divide(that)
    else
      val preferred = places - that.places
      val cut = divide(that, preferred + mc.getPrecision() + 1 + that.precision() - precision(), RoundingMode.DOWN)
      if cut.multiply(that).compareTo(this) != 0 then cut.withRemainder.round(mc)
      else if cut.round(mc).compareTo(cut) != 0 then cut.round(mc)
      else cut.round(mc).trimmedTo(preferred)

  /** This value with a further digit that stands for whatever was cut off, so that rounding sees no false tie. */
  private def withRemainder: BigDecimal = of(unscaled * 10 + signum(), places + 1)

  def divideToIntegralValue(that: BigDecimal): BigDecimal =
    checkDivisor(that)
    val preferred = places - that.places
    val whole = divide(that, 0, RoundingMode.DOWN)
    if preferred >= 0 || whole.signum() == 0 then whole.setScale(preferred) else whole.trimmedTo(preferred)

  def divideToIntegralValue(that: BigDecimal, mc: MathContext): BigDecimal =
    val whole = divideToIntegralValue(that)
    val rounded = whole.round(new MathContext(mc.getPrecision(), RoundingMode.DOWN))
    if rounded.compareTo(whole) != 0 then throw new ArithmeticException("Division impossible")
    rounded

  def remainder(that: BigDecimal): BigDecimal = remainder(that, MathContext.UNLIMITED)

  def remainder(that: BigDecimal, mc: MathContext): BigDecimal =
    subtract(divideToIntegralValue(that, mc).multiply(that))

  def divideAndRemainder(that: BigDecimal): Array[BigDecimal] =
    Array[BigDecimal](divideToIntegralValue(that), remainder(that))

  def divideAndRemainder(that: BigDecimal, mc: MathContext): Array[BigDecimal] =
    Array[BigDecimal](divideToIntegralValue(that, mc), remainder(that, mc))

  def pow(n: Int): BigDecimal =
    if n < 0 then throw new ArithmeticException("Invalid operation")
    of(unscaled.pow(n), Math.multiplyExact(places, n))

  /** As ANSI X3.274 has it: by squaring, with a few spare digits at each step. */
  def pow(n: Int, mc: MathContext): BigDecimal =
    if mc.getPrecision() == 0 then pow(n)
    else
      val count = Math.abs(n)
      val spare = Integer.toString(count).length()
      if spare > mc.getPrecision() then throw new ArithmeticException("Invalid operation")
      val working = new MathContext(mc.getPrecision() + spare + 1, mc.getRoundingMode())
      var power = BigDecimal.ONE
      for bit <- Integer.toBinaryString(count) do
        power = power.multiply(power, working)
        if bit == '1' then power = power.multiply(this, working)
      (if n < 0 then BigDecimal.ONE.divide(power, working) else power).round(mc)

  def sqrt(mc: MathContext): BigDecimal =
    if signum() < 0 then throw new ArithmeticException("Attempted square root of negative BigDecimal")
    val scale = places / 2 + mc.getPrecision() + 2
    val root = of(unscaledAt(2 * scale).bigInteger.sqrt().toScala, scale)
    if signum() == 0 then of(unscaled, places / 2)
    else if root.multiply(root).compareTo(this) == 0 then root.round(mc).trimmedTo(places / 2)
    else if mc.getPrecision() == 0 || mc.getRoundingMode() == RoundingMode.UNNECESSARY then
      throw new ArithmeticException("Computed square root not exact.")
    else root.withRemainder.round(mc).trimmedTo(places / 2)

  def compareTo(that: BigDecimal): Int =
    if signum() != that.signum() then Integer.compare(signum(), that.signum())
    else if isFarFrom(that) && order != that.order then signum() * java.lang.Long.compare(order, that.order)
    else subtract(that).signum()

  override def hashCode(): Int = 31 * unscaledValue().hashCode() + places

  override def equals(that: Any): Boolean = that match
    case that: BigDecimal => places == that.places && unscaled.equals(that.unscaled)
    case _ => false

  def toBigInteger(): BigInteger = setScale(0, RoundingMode.DOWN).unscaledValue()
  def toBigIntegerExact(): BigInteger = setScale(0).unscaledValue()
  def intValue(): Int = longValue().toInt

  /** Each factor of ten has one of two, so enough of them leave only zeros in a `Long`. */
  def longValue(): Long = if places <= -64 then 0L else toBigInteger().longValue()

  def floatValue(): Float = java.lang.Float.parseFloat(toString())

  /** Where both the integer and the power of ten are exact in a Double, one division rounds rightly. */
  def doubleValue(): Double =
    if places >= 0 && places <= 22 && unscaled.bitLength <= 53 then unscaled.toDouble / tenTo(places).toDouble
    else java.lang.Double.parseDouble(toString())

  def intValueExact(): Int = wholeWhere(_.isValidInt).toInt
  def longValueExact(): Long = wholeWhere(_.isValidLong).toLong
  def shortValueExact(): Short = wholeWhere(_.isValidShort).toShort
  def byteValueExact(): Byte = wholeWhere(_.isValidByte).toByte

  private def wholeWhere(fits: BigInt => Boolean): BigInt =
    if signum() != 0 && places <= -64 then throw new ArithmeticException("Overflow")
    val whole = setScale(0).unscaled
    if fits(whole) then whole else throw new ArithmeticException("Overflow")

  def toPlainString(): String =
    if places <= 0 then unscaledAt(0).toString()
    else
      val digits = unscaled.abs.toString()
      val padded = "0".repeat(Math.max(places + 1 - digits.length(), 0)) + digits
      val point = padded.length() - places
      (if signum() < 0 then "-" else "") + padded.substring(0, point) + "." + padded.substring(point)

  override def toString(): String =
    val exponent = precision() - 1L - places
    if places >= 0 && exponent >= BigDecimal.LeastPlainExponent then toPlainString()
    else of(unscaled, precision() - 1).toPlainString() + (if exponent < 0L then "E" else "E+") + exponent

  /** As `toString`, with an exponent that is a multiple of three. */
  def toEngineeringString(): String =
    val exponent = precision() - 1 - places
    if places >= 0 && exponent >= BigDecimal.LeastPlainExponent then toPlainString()
    else
      val power = 3 * (if signum() == 0 then Math.ceilDiv(exponent, 3) else Math.floorDiv(exponent, 3))
      val suffix = if power == 0 then "" else if power < 0 then "E" + power else "E+" + power
      of(unscaled, places + power).toPlainString() + suffix

object BigDecimal:
  private final val LeastPlainExponent = -6

  /** The most zeros that are trimmed at once. */
  private final val LongStep = 16
  private final val FarScales = 100
  private final val DigitsPerBit = 0.3010299956639812

  /** The first powers of ten, each made when it is first needed. */
  private val powers: Array[BigInt] = new Array[BigInt](128)

  final val ROUND_UP = 0
  final val ROUND_DOWN = 1
  final val ROUND_CEILING = 2
  final val ROUND_FLOOR = 3
  final val ROUND_HALF_UP = 4
  final val ROUND_HALF_DOWN = 5
  final val ROUND_HALF_EVEN = 6
  final val ROUND_UNNECESSARY = 7

  private def modeAt(number: Int): RoundingMode =
    if number < ROUND_UP || number > ROUND_UNNECESSARY then throw new IllegalArgumentException("Invalid rounding mode")
    RoundingMode.fromOrdinal(number)

  val ZERO: BigDecimal = valueOf(0L)
  val ONE: BigDecimal = valueOf(1L)
  val TWO: BigDecimal = valueOf(2L)
  val TEN: BigDecimal = valueOf(10L)

  def valueOf(value: Long): BigDecimal = valueOf(value, 0)
  def valueOf(unscaled: Long, scale: Int): BigDecimal = of(BigInt(unscaled), scale)
  def valueOf(value: Double): BigDecimal = parse(java.lang.Double.toString(value))

  private def of(unscaled: BigInt, scale: Int): BigDecimal = new BigDecimal(unscaled, scale)

  private def tenTo(n: Int): BigInt =
    if n >= powers.length then BigInt(10).pow(n)
    else
      if powers(n) == null then powers(n) = BigInt(10).pow(n)
      powers(n)

  private def divideRounding(dividend: BigInt, divisor: BigInt, mode: RoundingMode): BigInt =
    val (quotient, rest) = dividend /% divisor
    val sign = dividend.signum * divisor.signum
    def againstHalf: Int = (rest + rest).abs.compare(divisor.abs)
    def awayFromZero: Boolean = mode match
      case RoundingMode.UP => true
      case RoundingMode.DOWN => false
      case RoundingMode.CEILING => sign > 0
      case RoundingMode.FLOOR => sign < 0
      case RoundingMode.HALF_UP => againstHalf >= 0
      case RoundingMode.HALF_DOWN => againstHalf > 0
      case RoundingMode.HALF_EVEN => againstHalf > 0 || (againstHalf == 0 && quotient.testBit(0))
      case RoundingMode.UNNECESSARY => throw new ArithmeticException("Rounding necessary")
    if rest.signum != 0 && awayFromZero then quotient + sign else quotient

  /** A double is an integer times a power of two, and a half is five tenths. */
  private def exactly(value: Double): BigDecimal =
    if !java.lang.Double.isFinite(value) then throw new NumberFormatException("Infinite or NaN")
    val exponent = Math.getExponent(value) - 52
    val mantissa = BigInt(Math.scalb(value, -exponent).toLong)
    if value == 0.0 then ZERO
    else if exponent >= 0 then of(mantissa << exponent, 0)
    else of(mantissa * BigInt(5).pow(-exponent), -exponent).trimmedTo(0)

  private def parse(text: String): BigDecimal =
    if text.isEmpty() then refuse(null)
    val start = if text.startsWith("-") || text.startsWith("+") then 1 else 0
    var end = start
    var point = -1
    while end < text.length() && Character.toUpperCase(text.charAt(end)) != 'E' do
      val c = text.charAt(end)
      if c == '.' && point >= 0 then refuse("Character array contains more than one decimal point.")
      else if c == '.' then point = end
      else if !Character.isDigit(c) then
        val expected = "a decimal digit number, decimal point, nor \"e\" notation exponential mark"
        refuse("Character " + c + " is neither " + expected + ".")
      end += 1
    val digits = text.substring(0, end).replace(".", "")
    if digits.length() == start then refuse("No digits found.")
    val exponent = if end == text.length() then 0L else exponentOf(text.substring(end + 1))
    val scale = (if point < 0 then 0 else end - point - 1) - exponent
    if scale.toInt != scale then refuse("Exponent overflow.")
    of(BigInt(digits), scale.toInt)

  private def exponentOf(text: String): Long =
    val digits = if text.startsWith("-") || text.startsWith("+") then text.substring(1) else text
    if digits.isEmpty() then refuse(null)
    if !digits.forall(c => Character.isDigit(c)) then refuse("Not a digit.")
    if digits.dropWhile(_ == '0').length() > 10 then refuse("Too many nonzero exponent digits.")
    java.lang.Long.parseLong(text)

  private def refuse(message: String): Nothing = throw new NumberFormatException(message)
