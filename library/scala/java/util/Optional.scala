package java.util

/** What the searches of a stream give. */
final class Optional[T] private[java] (value: Option[T]):
  def isPresent(): Boolean = value.isDefined
  def isEmpty(): Boolean = value.isEmpty
  def get(): T = value.getOrElse[T](throw new NoSuchElementException("No value present"))
  def orElseThrow(): T = get()
  def orElse(other: T): T = value.getOrElse[T](other)
  def orElseGet(other: () => T): T = value.getOrElse[T](other())
  def ifPresent(action: T => Any): Unit = value.foreach[Any](action)
  def ifPresentOrElse(action: T => Any, otherwise: Runnable): Unit = value.fold[Any](otherwise.run())(action)
  def orElseThrow(failure: () => Throwable): T = value.getOrElse[T](throw failure())
  def or(other: () => Optional[T]): Optional[T] = if isPresent() then this else other()
  def stream(): java.util.stream.Stream[T] = new java.util.stream.Stream[T](value.iterator)
  def filter(test: T => Boolean): Optional[T] = new Optional[T](value.filter(test))
  def map[U](f: T => U): Optional[U] = new Optional[U](value.flatMap[U](own => Option[U](f(own))))
  def flatMap[U](f: T => Optional[U]): Optional[U] = value.fold[Optional[U]](Optional.empty[U]())(f)
  override def hashCode(): Int = value.fold[Int](0)(_.hashCode())
  override def toString(): String = value.fold[String]("Optional.empty")("Optional[" + _ + "]")

  override def equals(that: Any): Boolean = that match
    case that: Optional[?] => isEmpty() == that.isEmpty() && (isEmpty() || get().equals(that.get()))
    case _ => false

object Optional:
  def empty[T](): Optional[T] = new Optional[T](None)
  def of[T](value: T): Optional[T] = ofNullable[T](Objects.requireNonNull[T](value))
  def ofNullable[T](value: T): Optional[T] = new Optional[T](Option[T](value))
