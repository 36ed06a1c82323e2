package scala.math

/** An equivalence relation on `T`. */
trait Equiv[T] extends Any, Serializable:
  def equiv(x: T, y: T): Boolean

trait LowPriorityEquiv:
  implicit def universalEquiv[T]: Equiv[T] = Equiv.universal[T]

object Equiv extends LowPriorityEquiv:
  def apply[T](implicit equiv: Equiv[T]): Equiv[T] = equiv
  def universal[T]: Equiv[T] = fromFunction[T]((x, y) => x == y)
  def reference[T <: AnyRef]: Equiv[T] = fromFunction[T]((x, y) => x eq y)
  def fromComparator[T](cmp: java.util.Comparator[T]): Equiv[T] = fromFunction[T]((x, y) => cmp.compare(x, y) == 0)
  def by[T, S](f: T => S)(implicit on: Equiv[S]): Equiv[T] = fromFunction[T]((x, y) => on.equiv(f(x), f(y)))

  def fromFunction[T](same: (T, T) => Boolean): Equiv[T] = new Equiv[T]:
    def equiv(x: T, y: T): Boolean = same(x, y)

  implicit def Unit: Equiv[scala.Unit] = universal[scala.Unit]
  implicit def Boolean: Equiv[scala.Boolean] = universal[scala.Boolean]
  implicit def Byte: Equiv[scala.Byte] = universal[scala.Byte]
  implicit def Char: Equiv[scala.Char] = universal[scala.Char]
  implicit def Short: Equiv[scala.Short] = universal[scala.Short]
  implicit def Int: Equiv[scala.Int] = universal[scala.Int]
  implicit def Long: Equiv[scala.Long] = universal[scala.Long]
  implicit def BigInt: Equiv[scala.BigInt] = universal[scala.BigInt]
  implicit def BigDecimal: Equiv[scala.BigDecimal] = universal[scala.BigDecimal]
  implicit def Symbol: Equiv[scala.Symbol] = universal[scala.Symbol]
  implicit def String: Equiv[java.lang.String] = universal[java.lang.String]

  object Float:
    /** Tells the zeros apart, and takes NaN for itself. */
    trait StrictEquiv extends Equiv[scala.Float]:
      def equiv(x: scala.Float, y: scala.Float): scala.Boolean = java.lang.Float.compare(x, y) == 0
    implicit object StrictEquiv extends StrictEquiv

    trait IeeeEquiv extends Equiv[scala.Float]:
      def equiv(x: scala.Float, y: scala.Float): scala.Boolean = x == y
    implicit object IeeeEquiv extends IeeeEquiv

  implicit object DeprecatedFloatEquiv extends Float.StrictEquiv

  object Double:
    /** Tells the zeros apart, and takes NaN for itself. */
    trait StrictEquiv extends Equiv[scala.Double]:
      def equiv(x: scala.Double, y: scala.Double): scala.Boolean = java.lang.Double.compare(x, y) == 0
    implicit object StrictEquiv extends StrictEquiv

    trait IeeeEquiv extends Equiv[scala.Double]:
      def equiv(x: scala.Double, y: scala.Double): scala.Boolean = x == y
    implicit object IeeeEquiv extends IeeeEquiv

  implicit object DeprecatedDoubleEquiv extends Double.StrictEquiv

  trait ExtraImplicits:
    implicit def seqEquiv[CC[X] <: scala.collection.Seq[X], T](implicit eqv: Equiv[T]): Equiv[CC[T]] =
      fromFunction[CC[T]]((x, y) => x.corresponds[T](y)(eqv.equiv(_, _)))

    implicit def sortedSetEquiv[CC[X] <: scala.collection.SortedSet[X], T](implicit eqv: Equiv[T]): Equiv[CC[T]] =
      fromFunction[CC[T]]((x, y) => x.corresponds[T](y)(eqv.equiv(_, _)))

  object Implicits extends ExtraImplicits

  implicit def Option[T](implicit eqv: Equiv[T]): Equiv[Option[T]] =
    fromFunction[Option[T]]((x, y) => x.iterator.corresponds[T](y)(eqv.equiv(_, _)))

  private def elementwise[P <: Product](each: Equiv[?]*): Equiv[P] = fromFunction[P]: (x, y) =>
    each.indices.forall(i => each(i).asInstanceOf[Equiv[Any]].equiv(x.productElement(i), y.productElement(i)))

  implicit def Tuple2[T1, T2](implicit
      e1: Equiv[T1], e2: Equiv[T2]
  ): Equiv[(T1, T2)] =
    elementwise[(T1, T2)](e1, e2)

  implicit def Tuple3[T1, T2, T3](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3]
  ): Equiv[(T1, T2, T3)] =
    elementwise[(T1, T2, T3)](e1, e2, e3)

  implicit def Tuple4[T1, T2, T3, T4](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3], e4: Equiv[T4]
  ): Equiv[(T1, T2, T3, T4)] =
    elementwise[(T1, T2, T3, T4)](e1, e2, e3, e4)

  implicit def Tuple5[T1, T2, T3, T4, T5](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3], e4: Equiv[T4], e5: Equiv[T5]
  ): Equiv[(T1, T2, T3, T4, T5)] =
    elementwise[(T1, T2, T3, T4, T5)](e1, e2, e3, e4, e5)

  implicit def Tuple6[T1, T2, T3, T4, T5, T6](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3], e4: Equiv[T4], e5: Equiv[T5], e6: Equiv[T6]
  ): Equiv[(T1, T2, T3, T4, T5, T6)] =
    elementwise[(T1, T2, T3, T4, T5, T6)](e1, e2, e3, e4, e5, e6)

  implicit def Tuple7[T1, T2, T3, T4, T5, T6, T7](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3], e4: Equiv[T4], e5: Equiv[T5], e6: Equiv[T6],
      e7: Equiv[T7]
  ): Equiv[(T1, T2, T3, T4, T5, T6, T7)] =
    elementwise[(T1, T2, T3, T4, T5, T6, T7)](e1, e2, e3, e4, e5, e6, e7)

  implicit def Tuple8[T1, T2, T3, T4, T5, T6, T7, T8](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3], e4: Equiv[T4], e5: Equiv[T5], e6: Equiv[T6],
      e7: Equiv[T7], e8: Equiv[T8]
  ): Equiv[(T1, T2, T3, T4, T5, T6, T7, T8)] =
    elementwise[(T1, T2, T3, T4, T5, T6, T7, T8)](e1, e2, e3, e4, e5, e6, e7, e8)

  implicit def Tuple9[T1, T2, T3, T4, T5, T6, T7, T8, T9](implicit
      e1: Equiv[T1], e2: Equiv[T2], e3: Equiv[T3], e4: Equiv[T4], e5: Equiv[T5], e6: Equiv[T6],
      e7: Equiv[T7], e8: Equiv[T8], e9: Equiv[T9]
  ): Equiv[(T1, T2, T3, T4, T5, T6, T7, T8, T9)] =
    elementwise[(T1, T2, T3, T4, T5, T6, T7, T8, T9)](e1, e2, e3, e4, e5, e6, e7, e8, e9)

/** An order in which some pairs cannot be compared. */
trait PartialOrdering[T] extends Equiv[T]:
  outer =>

  def tryCompare(x: T, y: T): Option[Int]
  def lteq(x: T, y: T): Boolean
  def gteq(x: T, y: T): Boolean = lteq(y, x)
  def lt(x: T, y: T): Boolean = lteq(x, y) && !equiv(x, y)
  def gt(x: T, y: T): Boolean = gteq(x, y) && !equiv(x, y)
  def equiv(x: T, y: T): Boolean = lteq(x, y) && lteq(y, x)

  def reverse: PartialOrdering[T] = new PartialOrdering[T]:
    def tryCompare(x: T, y: T): Option[Int] = outer.tryCompare(y, x)
    def lteq(x: T, y: T): Boolean = outer.lteq(y, x)
    override def reverse: PartialOrdering[T] = outer

object PartialOrdering:
  def apply[T](implicit ord: PartialOrdering[T]): PartialOrdering[T] = ord
