// Steppers are iterators in the shape that Java's streams want. Every iterator here is unboxed already, so a stepper
// is one under other names.
package scala.collection

trait Stepper[+A]:
  def hasStep: Boolean
  def nextStep(): A
  /** A stepper that takes over the first part of the elements, or null. */
  def trySplit(): Stepper[A]
  def estimateSize: Long
  def characteristics: Int

  def iterator: Iterator[A] = new AbstractIterator[A]:
    def hasNext: Boolean = hasStep
    def next(): A = nextStep()

object Stepper:
  trait EfficientSplit

trait AnyStepper[+A] extends Stepper[A]:
  def trySplit(): AnyStepper[A]

trait IntStepper extends Stepper[Int]:
  def trySplit(): IntStepper

trait LongStepper extends Stepper[Long]:
  def trySplit(): LongStepper

trait DoubleStepper extends Stepper[Double]:
  def trySplit(): DoubleStepper

/** Splits by reading ahead half of what it knows to be left. */
private abstract class IteratorStepper[A, S >: Null](source: Iterator[A]) extends Stepper.EfficientSplit:
  protected def over(part: Iterator[A]): S
  def hasStep: Boolean = source.hasNext
  def nextStep(): A = source.next()
  def estimateSize: Long = if source.knownSize < 0 then Long.MaxValue else source.knownSize.toLong
  def characteristics: Int = 0

  def trySplit(): S =
    val half = source.knownSize / 2
    if half <= 0 then null else over(immutable.Vector.fill[A](half)(source.next()).iterator)

/** Says which kind of stepper gives elements of type `T`. */
sealed abstract class StepperShape[T, S <: Stepper[?]]:
  private[collection] def over(elements: Iterator[T]): S

object StepperShape extends StepperShapeLowPriority:
  private final class OfInt(source: Iterator[Int]) extends IteratorStepper[Int, IntStepper](source), IntStepper:
    protected def over(part: Iterator[Int]): IntStepper = new OfInt(part)

  private final class OfLong(source: Iterator[Long]) extends IteratorStepper[Long, LongStepper](source), LongStepper:
    protected def over(part: Iterator[Long]): LongStepper = new OfLong(part)

  private final class OfDouble(source: Iterator[Double]) extends IteratorStepper[Double, DoubleStepper](source), DoubleStepper:
    protected def over(part: Iterator[Double]): DoubleStepper = new OfDouble(part)

  private[collection] final class OfAny[A](source: Iterator[A])
      extends IteratorStepper[A, AnyStepper[A]](source), AnyStepper[A]:
    protected def over(part: Iterator[A]): AnyStepper[A] = new OfAny[A](part)

  private[collection] def by[T, S <: Stepper[?]](make: Iterator[T] => S): StepperShape[T, S] = new StepperShape[T, S]:
    private[collection] def over(elements: Iterator[T]): S = make(elements)

  implicit def intStepperShape: StepperShape[Int, IntStepper] =
    by[Int, IntStepper](it => new OfInt(it))
  implicit def longStepperShape: StepperShape[Long, LongStepper] =
    by[Long, LongStepper](it => new OfLong(it))
  implicit def doubleStepperShape: StepperShape[Double, DoubleStepper] =
    by[Double, DoubleStepper](it => new OfDouble(it))
  implicit def byteStepperShape: StepperShape[Byte, IntStepper] =
    by[Byte, IntStepper](it => new OfInt(it.map[Int](_.toInt)))
  implicit def shortStepperShape: StepperShape[Short, IntStepper] =
    by[Short, IntStepper](it => new OfInt(it.map[Int](_.toInt)))
  implicit def charStepperShape: StepperShape[Char, IntStepper] =
    by[Char, IntStepper](it => new OfInt(it.map[Int](_.toInt)))
  implicit def floatStepperShape: StepperShape[Float, DoubleStepper] =
    by[Float, DoubleStepper](it => new OfDouble(it.map[Double](_.toDouble)))

trait StepperShapeLowPriority:
  implicit def anyStepperShape[T]: StepperShape[T, AnyStepper[T]] =
    StepperShape.by[T, AnyStepper[T]](it => new StepperShape.OfAny[T](it))
