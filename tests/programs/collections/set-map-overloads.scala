// Checks that each concrete set and map picks the overload that keeps its kind, where the result allows it.
import scala.collection.immutable.{BitSet, HashMap, HashSet, IntMap, ListMap, ListSet, SortedMap, SortedSet, TreeMap, TreeSet, VectorMap}
import scala.collection.mutable
object Main {
  def show(results: Any*): Unit = println(results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    locally {
      val s = Set(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = HashSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = ListSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = SortedSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = TreeSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = BitSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = mutable.HashSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = mutable.LinkedHashSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = mutable.TreeSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val s = mutable.BitSet(2, 1)
      show(s.map(_ + 1), s.map("n" + _), s.flatMap(List(_, 0)), s.collect { case 1 => 'c' }, s.zip("ab"), s ++ List(0), s ++ List("x"))
      show(for (x <- s if x > 1) yield x * 2)
    }
    locally {
      val m = HashMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = ListMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = VectorMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = SortedMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = TreeMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = IntMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = mutable.HashMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = mutable.LinkedHashMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
    locally {
      val m = mutable.TreeMap(2 -> "a", 1 -> "b")
      show(m.map(_.swap), m.map(_._1), m.map { case (k, v) => (-k, v) }, m.flatMap(List(_)), m.collect { case (1, v) => (v, v) })
      show(m ++ List(0 -> 0), m ++ List(0), for ((k, v) <- m if k > 1) yield (k, k))
    }
  }
}
