package scala

import scala.runtime.Tuples

/** A tuple of any length. Each of `Tuple1` to `Tuple22` has more exactly typed forms of some of these operations, and
  * the type checker works out the results of the others.
  */
trait Tuple extends Product:
  def size: Int = productArity
  def toList: List[Any] = productIterator.toList
  def toArray: Array[Object] = Array.tabulate[Object](productArity)(n => productElement(n).asInstanceOf[Object])
  def toIArray: IArray[Object] = IArray.unsafeFromArray[Object](toArray)

  def *:[H, This >: this.type <: Tuple](x: H): H *: This = Tuples.of(x :: toList).asInstanceOf[H *: This]
  def :*[L](x: L): NonEmptyTuple = Tuples.of(toList :+ x).asInstanceOf[NonEmptyTuple]
  def ++(that: Tuple): Tuple =
    if that.size == 0 then this else if size == 0 then that else Tuples.of(toList ::: that.toList)
  def zip(that: Tuple): Tuple = Tuples.of(toList.zip(that.toList).map[Any](Tuples.narrowed[(Any, Any)]))
  def map[F[_]](f: [T] => T => F[T]): Tuple = Tuples.of(toList.map[Any](element => f[Any](element)))
  def take(n: Int): Tuple = Tuples.of(toList.take(n))
  def drop(n: Int): Tuple = Tuples.of(toList.drop(n))
  def splitAt(n: Int): (Tuple, Tuple) = Tuples.narrowed[(Tuple, Tuple)]((take(n), drop(n)))
  def reverse: Tuple = Tuples.of(toList.reverse)

object Tuple:
  def apply(): EmptyTuple = EmptyTuple
  def apply[T](x: T): Tuple1[T] = new Tuple1[T](x)
  def unapply(x: EmptyTuple): true = true
  def fromArray[T](xs: Array[T]): Tuple = Tuples.of(xs.toList)
  def fromIArray[T](xs: IArray[T]): Tuple = Tuples.of(xs.toList)
  def fromProduct(product: Product): Tuple = Tuples.of(product.productIterator.toList)
  def fromProductTyped[P <: Product](product: P): Tuple = fromProduct(product)

  given canEqualEmptyTuple: CanEqual[EmptyTuple, EmptyTuple] = CanEqual.derived

  given canEqualTuple[H1, T1 <: Tuple, H2, T2 <: Tuple](using
      CanEqual[H1, H2],
      CanEqual[T1, T2]
  ): CanEqual[H1 *: T1, H2 *: T2] = CanEqual.derived

  extension [T1, T2](pair: (T1, T2))
    def zipped[A, B](using first: T1 => collection.Iterable[A], second: T2 => collection.Iterable[B])
        : runtime.Tuple2Zipped[A, T1, B, T2] =
      new runtime.Tuple2Zipped[A, T1, B, T2](pair._1, first(pair._1), pair._2, second(pair._2))

type EmptyTuple = EmptyTuple.type

case object EmptyTuple extends Tuple:
  def *:[H](x: H): Tuple1[H] = new Tuple1[H](x)
  override def :*[L](x: L): Tuple1[L] = new Tuple1[L](x)
  override def toString(): String = "()"

trait NonEmptyTuple extends Tuple:
  def head: Any
  def tail: Tuple
  def apply(n: Int): Any = productElement(n)
  def last: Any = productElement(productArity - 1)
  def init: Tuple = take(productArity - 1)

/** A tuple seen as its first element and the rest. */
abstract class *:[+H, +T <: Tuple] extends NonEmptyTuple:
  def head: H
  def tail: T

object `*:`:
  def unapply[H, T <: Tuple](x: H *: T): (H, T) = new Tuple2[H, T](x.head, x.tail)

/** A tuple of more than 22 elements. */
private[scala] final class TupleXXL(elements: Vector[Any]) extends *:[Any, Tuple]:
  def productArity: Int = elements.length
  def productElement(n: Int): Any = elements(n)
  def head: Any = elements.head
  def tail: Tuple = drop(1)
  def canEqual(that: Any): Boolean = that.isInstanceOf[TupleXXL]
  override def productPrefix: String = "Tuple"
  override def hashCode(): Int = scala.runtime.ScalaRunTime._hashCode(this)
  override def toString(): String = elements.mkString("(", ",", ")")
  override def equals(that: Any): Boolean = canEqual(that) && toList == that.asInstanceOf[TupleXXL].toList
