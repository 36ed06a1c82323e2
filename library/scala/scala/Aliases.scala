// The names that package scala gives to types and objects defined elsewhere.
package scala

/** As the bound of a type parameter, it lets the argument be a type constructor too. */
type AnyKind = Any

type Cloneable = java.lang.Cloneable
type Serializable = java.io.Serializable
type Throwable = java.lang.Throwable
type Exception = java.lang.Exception
type Error = java.lang.Error
type RuntimeException = java.lang.RuntimeException
type NullPointerException = java.lang.NullPointerException
type ClassCastException = java.lang.ClassCastException
type IndexOutOfBoundsException = java.lang.IndexOutOfBoundsException
type ArrayIndexOutOfBoundsException = java.lang.ArrayIndexOutOfBoundsException
type StringIndexOutOfBoundsException = java.lang.StringIndexOutOfBoundsException
type UnsupportedOperationException = java.lang.UnsupportedOperationException
type IllegalArgumentException = java.lang.IllegalArgumentException
type NumberFormatException = java.lang.NumberFormatException
type AbstractMethodError = java.lang.AbstractMethodError
type InterruptedException = java.lang.InterruptedException
type NoSuchElementException = java.util.NoSuchElementException

type IterableOnce[+A] = scala.collection.IterableOnce[A]
type TraversableOnce[+A] = scala.collection.IterableOnce[A]
type Iterable[+A] = scala.collection.Iterable[A]
val Iterable: scala.collection.Iterable.type = scala.collection.Iterable
type Traversable[+A] = scala.collection.Iterable[A]
val Traversable: scala.collection.Iterable.type = scala.collection.Iterable
type Iterator[+A] = scala.collection.Iterator[A]
val Iterator: scala.collection.Iterator.type = scala.collection.Iterator
type BufferedIterator[+A] = scala.collection.BufferedIterator[A]
type Seq[+A] = scala.collection.immutable.Seq[A]
val Seq: scala.collection.immutable.Seq.type = scala.collection.immutable.Seq
type IndexedSeq[+A] = scala.collection.immutable.IndexedSeq[A]
val IndexedSeq: scala.collection.immutable.IndexedSeq.type = scala.collection.immutable.IndexedSeq
type List[+A] = scala.collection.immutable.List[A]
val List: scala.collection.immutable.List.type = scala.collection.immutable.List
type ::[+A] = scala.collection.immutable.::[A]
val :: : scala.collection.immutable.::.type = scala.collection.immutable.::
type LazyList[+A] = scala.collection.immutable.LazyList[A]
val LazyList: scala.collection.immutable.LazyList.type = scala.collection.immutable.LazyList
type Stream[+A] = scala.collection.immutable.Stream[A]
val Stream: scala.collection.immutable.Stream.type = scala.collection.immutable.Stream
type Vector[+A] = scala.collection.immutable.Vector[A]
val Vector: scala.collection.immutable.Vector.type = scala.collection.immutable.Vector
val Nil: scala.collection.immutable.Nil.type = scala.collection.immutable.Nil
val +: : scala.collection.+:.type = scala.collection.+:
val :+ : scala.collection.:+.type = scala.collection.:+
val #:: : scala.collection.immutable.LazyList.#::.type = scala.collection.immutable.LazyList.#::
type Range = scala.collection.immutable.Range
val Range: scala.collection.immutable.Range.type = scala.collection.immutable.Range
type StringBuilder = scala.collection.mutable.StringBuilder
val StringBuilder: scala.collection.mutable.StringBuilder.type = scala.collection.mutable.StringBuilder

type BigDecimal = scala.math.BigDecimal
val BigDecimal: scala.math.BigDecimal.type = scala.math.BigDecimal
type BigInt = scala.math.BigInt
val BigInt: scala.math.BigInt.type = scala.math.BigInt
type Equiv[T] = scala.math.Equiv[T]
val Equiv: scala.math.Equiv.type = scala.math.Equiv
type Fractional[T] = scala.math.Fractional[T]
val Fractional: scala.math.Fractional.type = scala.math.Fractional
type Integral[T] = scala.math.Integral[T]
val Integral: scala.math.Integral.type = scala.math.Integral
type Numeric[T] = scala.math.Numeric[T]
val Numeric: scala.math.Numeric.type = scala.math.Numeric
type Ordered[T] = scala.math.Ordered[T]
val Ordered: scala.math.Ordered.type = scala.math.Ordered
type Ordering[T] = scala.math.Ordering[T]
val Ordering: scala.math.Ordering.type = scala.math.Ordering
type PartialOrdering[T] = scala.math.PartialOrdering[T]

type Either[+A, +B] = scala.util.Either[A, B]
val Either: scala.util.Either.type = scala.util.Either
type Left[+A, +B] = scala.util.Left[A, B]
val Left: scala.util.Left.type = scala.util.Left
type Right[+A, +B] = scala.util.Right[A, B]
val Right: scala.util.Right.type = scala.util.Right
