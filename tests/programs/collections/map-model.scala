// Runs seeded random operations on each kind of map and on a list of pairs, and compares the two after
// each step. A digest of the orders of iteration is compared with the JVM's.
import scala.collection.immutable.{HashMap, IntMap, ListMap, SeqMap, TreeMap, TreeSeqMap}
import scala.collection.mutable
import scala.util.Random

/** A key that shares its hash code with two others. */
final case class Crowded(id: Int) { override def hashCode: Int = id / 3 }

object Main {
  private val Keys = 120
  private val Steps = 100

  def put[K](model: List[(K, Int)], entries: Seq[(K, Int)]): List[(K, Int)] = (entries.reverse.toList ++ model).distinctBy(_._1)

  def check[K](map: collection.Map[K, Int], model: List[(K, Int)], probe: K): Int = {
    val entries = map.toList
    assert(map.size == model.length && entries.length == model.length && model.forall(e => map(e._1) == e._2), s"$map is not $model")
    assert(map.get(probe) == model.find(_._1 == probe).map(_._2))
    assert(map.keysIterator.zip(map.valuesIterator).toList == entries)
    entries.hashCode
  }

  def persistent[K](empty: Map[K, Int])(key: Int => K): Unit = {
    val random = new Random(3)
    def any() = key(random.nextInt(Keys))
    var map = empty
    var model = List.empty[(K, Int)]
    var digest = 0
    for (step <- 0 until Steps) {
      val (oldMap, oldModel) = (map, model)
      val k = any()
      val batch = List.fill(random.nextInt(25))((any(), random.nextInt(100)))
      val batchKeys = batch.map(_._1)
      random.nextInt(9) match {
        case 0 | 1 => map = map.updated(k, step); model = put(model, List(k -> step))
        case 2 => map -= model.headOption.fold(k)(_._1); model = model.drop(1)
        case 3 => map ++= batch; model = put(model, batch)
        case 4 | 5 => map ++= empty ++ batch; model = put(model, batch)
        case 6 => map --= batchKeys.toSet; model = model.filterNot(e => batchKeys.contains(e._1))
        case 7 => map = map.filter(_._2 % 4 != 0); model = model.filter(_._2 % 4 != 0)
        case _ => map = map.transform((_, v) => v + 1); model = model.map(e => (e._1, e._2 + 1))
      }
      digest = digest * 31 + check(map, model, k)
      check(oldMap, oldModel, k)
      assert(map == empty ++ model && (map == oldMap) == (model.toSet == oldModel.toSet))
    }
    println(s"$empty ${map.size} $digest")
  }

  def inPlace[K](start: mutable.Map[K, Int])(key: Int => K): Unit = {
    val random = new Random(4)
    def any() = key(random.nextInt(Keys))
    var map = start
    var model = List.empty[(K, Int)]
    var digest = 0
    for (step <- 0 until Steps) {
      val k = any()
      val before = model.find(_._1 == k).map(_._2)
      val batch = Vector.fill(random.nextInt(12))((any(), random.nextInt(100)))
      random.nextInt(10) match {
        case 0 | 1 => assert(map.put(k, step) == before); model = put(model, List(k -> step))
        case 2 => assert(map.remove(k) == before); model = model.filter(_._1 != k)
        case 3 => map.getOrElseUpdate(k, step); model = put(model, List(k -> before.getOrElse(step)))
        case 4 => map.updateWith(k)(v => Some(v.fold(0)(_ + 1))); model = put(model, List(k -> before.fold(0)(_ + 1)))
        case 5 | 6 => map ++= batch; model = put(model, batch)
        case 7 => map.filterInPlace((_, v) => v % 3 != 0); model = model.filter(_._2 % 3 != 0)
        case 8 => map = map ++ batch; model = put(model, batch)
        case _ => model = map.toList.drop(9); map = map.drop(9)
      }
      digest = digest * 31 + check(map, model, k)
    }
    println(s"${start.empty} ${map.size} $digest")
  }

  def main(args: Array[String]): Unit = {
    persistent(Map.empty[Int, Int])(_ * 1021)
    persistent(HashMap.empty[Crowded, Int])(Crowded(_))
    persistent(ListMap.empty[Int, Int])(identity)
    persistent(SeqMap.empty[Long, Int])(_.toLong)
    persistent(TreeSeqMap.empty[Int, Int])(identity)
    persistent(TreeMap.empty[String, Int])("k" + _)
    persistent(IntMap.empty[Int])(_ - 60)
    inPlace(mutable.HashMap.empty[Int, Int])(_ * 40009 - 99)
    inPlace(mutable.HashMap.empty[Crowded, Int])(Crowded(_))
    inPlace(mutable.LinkedHashMap.empty[String, Int])("k" + _)
    inPlace(mutable.TreeMap.empty[Int, Int])(-_)
  }
}
