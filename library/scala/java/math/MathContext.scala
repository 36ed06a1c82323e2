package java.math

enum RoundingMode:
  case UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY

/** How many digits a result keeps, where 0 means all, and how it is rounded. */
final class MathContext(precision: Int, mode: RoundingMode) extends java.io.Serializable:
  if precision < 0 then throw new IllegalArgumentException("Digits < 0")

  def this(precision: Int) = this(precision, RoundingMode.HALF_UP)
  def getPrecision(): Int = precision
  def getRoundingMode(): RoundingMode = mode
  override def hashCode(): Int = precision * 31 + mode.ordinal
  override def toString(): String = "precision=" + precision + " roundingMode=" + mode

  override def equals(that: Any): Boolean = that match
    case that: MathContext => precision == that.getPrecision() && mode == that.getRoundingMode()
    case _ => false

object MathContext:
  val UNLIMITED: MathContext = new MathContext(0)
  val DECIMAL32: MathContext = new MathContext(7, RoundingMode.HALF_EVEN)
  val DECIMAL64: MathContext = new MathContext(16, RoundingMode.HALF_EVEN)
  val DECIMAL128: MathContext = new MathContext(34, RoundingMode.HALF_EVEN)
