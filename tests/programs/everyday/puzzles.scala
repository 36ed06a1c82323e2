// Small puzzles that lean on inference and the collections.
import scala.collection.mutable
import scala.util.chaining.*
import scala.util.matching.Regex

def queens(n: Int): LazyList[List[Int]] =
  (0 until n).foldLeft(LazyList(List.empty[Int])): (boards, _) =>
    for
      board <- boards
      col <- 0 until n
      if board.zipWithIndex.forall((c, d) => c != col && (c - col).abs != d + 1)
    yield col :: board

val fibs: LazyList[BigInt] = BigInt(0) #:: BigInt(1) #:: fibs.zip(fibs.tail).map(_ + _)
def sieve(xs: LazyList[Int]): LazyList[Int] = xs.head #:: sieve(xs.tail.filter(_ % xs.head != 0))

def memoize[A, B](f: (A => B) => A => B): A => B =
  val cache = mutable.HashMap.empty[A, B]
  def self(a: A): B = cache.getOrElseUpdate(a, f(self)(a))
  self

def editDistance(a: String, b: String): Int =
  a.foldLeft((0 to b.length).toVector) { (row, x) =>
    row.lazyZip(row.tail).lazyZip(b).toList.scanLeft(row.head + 1) { case (left, (diag, up, y)) =>
      (left + 1) min (up + 1) min (diag + (if x == y then 0 else 1))
    }.toVector
  }.last

def roman(n: Int): String =
  val digits = List(1000 -> "M", 900 -> "CM", 500 -> "D", 400 -> "CD", 100 -> "C", 90 -> "XC", 50 -> "L", 40 -> "XL", 10 -> "X", 9 -> "IX", 5 -> "V", 4 -> "IV", 1 -> "I")
  List.unfold(n)(k => digits.find(_._1 <= k).map((v, s) => (s, k - v))).mkString

def runs(s: String): String = """(.)\1*""".r.replaceAllIn(s, m => s"${m.matched.length}${m.group(1)}")

object Int:
  def unapply(s: String): Option[scala.Int] = s.toIntOption

val Move: Regex = raw"move (\d+) from (\w) to (\w)".r
def describe(line: String) = line match
  case Move(Int(n), from, to) => s"$n: $from->$to"
  case s"turn $dir by ${Int(deg)}" => s"$dir/$deg"
  case s"$key=$value" if key.nonEmpty => s"$value=$key"
  case _ => "?"

def mean[N](xs: Seq[N])(using num: Numeric[N]): Double =
  import num.*
  xs.sum.toDouble / xs.size

@main def run(): Unit =
  println(queens(6).toList)
  println(fibs(90).toString + " " + sieve(LazyList.from(2)).take(8).mkString(","))
  val ways = memoize[(scala.Int, List[scala.Int]), Long] { self => {
    case (0, _) => 1
    case (n, coins @ c :: rest) if n > 0 => self((n - c, coins)) + self((n, rest))
    case _ => 0
  }}
  println(ways((100, List(1, 5, 10, 25, 50))))
  println(editDistance("kitten", "sitting") + " " + roman(1994) + " " + Iterator.iterate("1")(runs).drop(5).next())
  Seq("move 3 from a to b", "turn left by 90", "k=v", "").map(describe).tap(println).size.pipe(println)
  println(List("listen", "silent", "google", "enlist", "gogole").groupBy(_.sorted).values.map(_.sorted).toList.sortBy(-_.size))
  println((1 to 4).combinations(2).map(_.product).toSet.toList.sorted.toString + "abc".permutations.toList)
  println(f"${mean(List(1, 2, 4))}%.3f ${mean(Vector(1.5, 2.5))}%5.1f|${"ab"}%-4s|${255}%04x")
  val Array(w, h, rest*) = "3x4x5x6".split('x').map(_.toInt): @unchecked
  println((w * h, rest.sum, (1 to 10).partition(_ % 3 == 0)._1, (1 to 5).map(BigInt(_)).product.pow(3)))
  println(List(3, 1, 2).sortWith(_ > _).zipWithIndex.maxBy((x, i) => x * i).swap)
