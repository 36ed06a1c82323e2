// Checks companions, builders, BuildFrom, lazyZip, and collections that a program defines itself.
import scala.collection.{immutable, mutable, BuildFrom, Factory, IterableFactory, IterableFactoryDefaults, IterableOps}
import scala.collection.generic.IsSeq

object Main {
  def show(x: Any): String = x match {
    case it: Iterator[_] => it.map(show).mkString("<", " ", ">")
    case xs: Array[_] => xs.map(show).mkString(xs.getClass.getSimpleName + "{", " ", "}")
    case (a, b) => "(" + show(a) + "," + show(b) + ")"
    case _ => String.valueOf(x)
  }

  def attempt(f: () => Any): String = try show(f()) catch { case e: RuntimeException => e.toString }

  def check(label: String)(outcomes: (() => Any)*): Unit =
    println(label + ": " + outcomes.map(attempt).mkString(" | "))

  final class Evens(limit: Int) extends Iterable[Int] {
    def iterator: Iterator[Int] = Iterator.range(0, limit, 2)
  }

  final class Squares(val length: Int) extends IndexedSeq[Long] {
    def apply(i: Int): Long = i.toLong * i
  }

  final class Bag[A](items: List[A]) extends Iterable[A] with IterableOps[A, Bag, Bag[A]] with IterableFactoryDefaults[A, Bag] {
    def iterator: Iterator[A] = items.iterator
    override def iterableFactory: IterableFactory[Bag] = Bag
    override def className: String = "Bag"
  }

  object Bag extends IterableFactory[Bag] {
    def from[A](source: IterableOnce[A]): Bag[A] = new Bag(List.from(source))
    def empty[A]: Bag[A] = new Bag(Nil)
    def newBuilder[A]: mutable.Builder[A, Bag[A]] = List.newBuilder[A].mapResult(new Bag(_))
  }

  def twice[A, C](x: A)(implicit factory: Factory[A, C]): C = factory.newBuilder.addOne(x).addOne(x).result()

  def doubled[CC[X] <: Iterable[X], To](xs: CC[Int])(implicit bf: BuildFrom[CC[Int], Int, To]): To =
    bf.fromSpecific(xs)(xs.iterator.map(_ * 2))

  def second[Repr](xs: Repr)(implicit seq: IsSeq[Repr]): seq.C = seq(xs).slice(1, 2)

  def main(args: Array[String]): Unit = {
    check("fill")(
      () => List.fill(2)("a"), () => Vector.fill(2, 2)(0), () => List.fill(1, 1, 2)(0), () => Seq.fill(-1)(0),
      () => immutable.ArraySeq.fill(2, 1)(0.5), () => List.fill(1, 1, 1, 1, 2)(0)
    )
    check("tabulate")(
      () => List.tabulate(3)(_ * 2), () => Vector.tabulate(2, 2)(_ - _), () => List.tabulate(1, 2, 2)(_ + _ + _),
      () => mutable.ArraySeq.tabulate(2)(_ + 1), () => Vector.tabulate(1, 1, 2, 2)(_ + _ + _ + _)
    )
    check("others")(
      () => List.range(1, 4), () => Vector.range(9L, 1L, -3L), () => List.range('a', 'd'),
      () => List.iterate(1, 4)(_ * 2), () => Vector.unfold(3)(n => if (n > 0) Some((n, n - 1)) else None),
      () => List.concat(List(1), Vector(2))
    )
    check("to")(
      () => List(1, 2).to(Vector), () => List(2, 1).to(immutable.SortedSet), () => List(1 -> 2).to(Map),
      () => List(1).to(immutable.ArraySeq), () => List(1).to(Bag)
    )
    check("Factory")(
      () => twice[Int, List[Int]](1), () => twice[Char, String]('a'), () => twice[Int, Array[Int]](1),
      () => twice[Int, Set[Int]](1)
    )
    check("BuildFrom")(
      () => doubled(List(1)), () => doubled(Vector(1)), () => doubled(Set(1)), () => doubled(immutable.TreeSet(2, 1)),
      () => doubled(Bag(1))
    )
    check("IsSeq")(() => second(List(1, 2, 3)), () => second("abc"), () => second(Array(1, 2, 3)))
    check("builders")(
      () => { val b = Vector.newBuilder[Int]; b.sizeHint(2); b ++= 1 to 40; val v = b.result(); b.clear(); (v.sum, (b += 1).result()) },
      () => List.newBuilder[Int].mapResult(_.sum).addAll(1 to 4).result()
    )
    check("lazyZip")(
      () => List(1, 2).lazyZip(Vector(3, 4, 5)).map(_ * _), () => Array(1, 2).lazyZip(Array(3, 4)).map(_ + _),
      () => "ab".lazyZip("cd").map((a, b) => b), () => Vector(1, 2).lazyZip(List(1, 3)).filter(_ == _),
      () => List(1).lazyZip(List(2)).toList, () => List(1).lazyZip(List(2))
    )
    check("wider lazyZip")(
      () => List(1, 2).lazyZip(List(3, 4)).lazyZip(List(5, 6)).flatMap((a, b, c) => List(a, b + c)),
      () => List(1).lazyZip(List(2)).lazyZip(List(3)).lazyZip(List(4)).exists(_ + _ + _ > _),
      () => List(1).lazyZip(List(2)).forall(_ < _), () => Map(1 -> 2).lazyZip(List(3)).map((e, x) => (x, e._2))
    )
    check("own Iterable")(
      () => new Evens(7), () => new Evens(7).map(_ + 1), () => new Evens(7).takeRight(2),
      () => new Evens(7).dropRight(1), () => new Evens(7).partition(_ > 2), () => new Evens(7).last,
      () => new Evens(0).head, () => new Evens(0).tail, () => new Evens(3).inits
    )
    check("own IndexedSeq")(
      () => new Squares(4), () => new Squares(4).reverse, () => new Squares(4) == List(0, 1, 4, 9),
      () => new Squares(9).search(49L), () => new Squares(0).last, () => new Squares(2) :+ 0,
      () => new Squares(2).updated(2, 0)
    )
    check("own factory")(
      () => Bag(1, 2, 3).filter(_ > 1).map(_ * 2), () => Bag(1, 2).zipWithIndex.unzip,
      () => Bag.tabulate(2)(_ + 1) ++ Bag(3), () => Bag(1, 2, 3).groupBy(_ % 2),
      () => for (x <- Bag(1, 2) if x > 1) yield x
    )
    check("list")(
      () => 1 :: List(2) ::: List("a"), () => List(1).reverse_:::(List(3, 2)),
      () => { val xs = List("a"); (xs.mapConserve(x => x) eq xs, xs.mapConserve(_ + "b")) },
      () => List(1, 2) match { case a :: rest => (a, rest) }, () => ::(1, Nil).productPrefix
    )
  }
}
