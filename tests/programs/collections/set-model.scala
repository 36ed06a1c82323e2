// Runs seeded random operations on each kind of set and on a list, and compares the two after each step.
// A digest of the orders of iteration is compared with the JVM's.
import scala.collection.immutable.{BitSet, HashSet, ListSet, TreeSet}
import scala.collection.mutable
import scala.util.Random

/** A key that shares its hash code with two others. */
final case class Crowded(id: Int) { override def hashCode: Int = id / 3 }

object Main {
  private val Keys = 150
  private val Steps = 120

  def check[A](set: collection.Set[A], model: List[A], probe: A): Int = {
    val elems = set.toList
    assert(set.size == model.length && elems.length == model.length && model.forall(set.contains), s"$set is not $model")
    assert(set.contains(probe) == model.contains(probe))
    assert(set.isEmpty || (set.head == elems.head && set.last == elems.last))
    elems.hashCode
  }

  def persistent[A](empty: Set[A])(key: Int => A): Unit = {
    val random = new Random(1)
    def any() = key(random.nextInt(Keys))
    var set = empty
    var model = List.empty[A]
    var digest = 0
    for (_ <- 0 until Steps) {
      val (oldSet, oldModel) = (set, model)
      val x = any()
      val batch = List.fill(random.nextInt(40))(any()).distinct
      val other = if (random.nextBoolean()) empty ++ batch else ListSet.from(batch)
      random.nextInt(9) match {
        case 0 | 1 => set += x; model = (x :: model).distinct
        case 2 => set -= model.headOption.getOrElse(x); model = model.drop(1)
        case 3 | 4 | 5 => set ++= other; model = (batch ++ model).distinct
        case 6 => set = set.diff(other); model = model.filterNot(batch.contains)
        case 7 => set = set.filter(_.## % 7 != 0); model = model.filter(_.## % 7 != 0)
        case _ => check(set & other, model.filter(batch.contains), x)
      }
      digest = digest * 31 + check(set, model, x)
      check(oldSet, oldModel, x)
      assert(set == empty ++ model && set.subsetOf(oldSet) == model.forall(oldModel.contains))
    }
    println(s"$empty ${set.size} $digest")
  }

  def inPlace[A](start: mutable.Set[A])(key: Int => A): Unit = {
    val random = new Random(2)
    def any() = key(random.nextInt(Keys))
    var set = start
    var model = List.empty[A]
    var digest = 0
    for (_ <- 0 until Steps) {
      val x = any()
      val batch = Vector.fill(random.nextInt(14))(any())
      random.nextInt(12) match {
        case 0 | 1 | 2 => assert(set.add(x) != model.contains(x)); model = (x :: model).distinct
        case 3 => assert(set.remove(x) == model.contains(x)); model = model.filter(_ != x)
        case 4 | 5 => set ++= batch; model = (model ++ batch).distinct
        case 6 => set --= batch; model = model.filterNot(batch.contains)
        case 7 => set.filterInPlace(_.## % 3 != 0); model = model.filter(_.## % 3 != 0)
        case 8 => set = set ++ batch; model = (model ++ batch).distinct
        case 9 => set = set.clone()
        case 10 => model = set.toList.drop(8); set = set.drop(8)
        case _ => set = set.diff(batch.toSet); model = model.filterNot(batch.contains)
      }
      digest = digest * 31 + check(set, model, x)
    }
    println(s"${start.empty} ${set.size} $digest")
  }

  def main(args: Array[String]): Unit = {
    persistent(Set.empty[Int])(_ * 1021)
    persistent(HashSet.empty[Long])(_.toLong << 29)
    persistent(HashSet.empty[Crowded])(Crowded(_))
    persistent(ListSet.empty[Int])(identity)
    persistent(TreeSet.empty[String])("k" + _)
    persistent(BitSet.empty)(_ * 2)
    inPlace(mutable.HashSet.empty[Int])(_ * 40009 - 99)
    inPlace(mutable.HashSet.empty[Crowded])(Crowded(_))
    inPlace(mutable.LinkedHashSet.empty[String])("k" + _)
    inPlace(mutable.TreeSet.empty[Int])(-_)
    inPlace(mutable.BitSet.empty)(_ * 2)
  }
}
