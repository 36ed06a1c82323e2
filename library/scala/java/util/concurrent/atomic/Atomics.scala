// Variables whose changes are atomic. Scala code has one thread, so any change is.
package java.util.concurrent.atomic

/** What they all share. */
private[java] trait Atomic[T] extends java.io.Serializable:
  def get(): T
  def set(value: T): Unit
  private[atomic] def holds(expected: T): Boolean

  def getPlain(): T = get()
  def getAcquire(): T = get()
  def lazySet(value: T): Unit = set(value)
  def setPlain(value: T): Unit = set(value)
  def setRelease(value: T): Unit = set(value)
  def weakCompareAndSet(expected: T, value: T): Boolean = compareAndSet(expected, value)
  def compareAndExchange(expected: T, value: T): T = if holds(expected) then getAndSet(value) else get()
  def getAndUpdate(f: T => T): T = getAndSet(f(get()))
  def getAndAccumulate(x: T, f: (T, T) => T): T = getAndSet(f(get(), x))
  def accumulateAndGet(x: T, f: (T, T) => T): T = updateAndGet(f(_, x))
  override def toString(): String = "" + get()

  def getAndSet(value: T): T =
    val before = get()
    set(value)
    before

  def updateAndGet(f: T => T): T =
    set(f(get()))
    get()

  def compareAndSet(expected: T, value: T): Boolean =
    val isExpected = holds(expected)
    if isExpected then set(value)
    isExpected

class AtomicInteger(private var current: Int) extends Number, Atomic[Int]:
  def this() = this(0)

  final def get(): Int = current
  final def set(value: Int): Unit = current = value
  private[atomic] def holds(expected: Int): Boolean = current == expected
  final def getAndAdd(delta: Int): Int = getAndSet(current + delta)
  final def addAndGet(delta: Int): Int = getAndAdd(delta) + delta
  final def getAndIncrement(): Int = getAndAdd(1)
  final def getAndDecrement(): Int = getAndAdd(-1)
  final def incrementAndGet(): Int = addAndGet(1)
  final def decrementAndGet(): Int = addAndGet(-1)
  def intValue(): Int = current
  def longValue(): Long = current.toLong
  def floatValue(): Float = current.toFloat
  def doubleValue(): Double = current.toDouble

class AtomicLong(private var current: Long) extends Number, Atomic[Long]:
  def this() = this(0L)

  final def get(): Long = current
  final def set(value: Long): Unit = current = value
  private[atomic] def holds(expected: Long): Boolean = current == expected
  final def getAndAdd(delta: Long): Long = getAndSet(current + delta)
  final def addAndGet(delta: Long): Long = getAndAdd(delta) + delta
  final def getAndIncrement(): Long = getAndAdd(1L)
  final def getAndDecrement(): Long = getAndAdd(-1L)
  final def incrementAndGet(): Long = addAndGet(1L)
  final def decrementAndGet(): Long = addAndGet(-1L)
  def intValue(): Int = current.toInt
  def longValue(): Long = current
  def floatValue(): Float = current.toFloat
  def doubleValue(): Double = current.toDouble

class AtomicBoolean(private var current: Boolean) extends Atomic[Boolean]:
  def this() = this(false)

  final def get(): Boolean = current
  final def set(value: Boolean): Unit = current = value
  private[atomic] def holds(expected: Boolean): Boolean = current == expected

class AtomicReference[V](private var current: V) extends Atomic[V]:
  def this() = this(riser.runtime.Unboxed.zero[V])

  final def get(): V = current
  final def set(value: V): Unit = current = value

  /** Boxes have no identity, so primitives are compared by value. */
  private[atomic] def holds(expected: V): Boolean = current match
    case _: Int | _: Long | _: Double | _: Float | _: Char | _: Short | _: Byte | _: Boolean | _: Unit =>
      current.equals(expected)
    case _ => current.asInstanceOf[AnyRef] eq expected.asInstanceOf[AnyRef]
