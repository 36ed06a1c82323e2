// Makes random changes to Vectors and to plain arrays, and compares them. The sizes cross the points where the
// trie gains and loses levels, and old versions are checked again at the end, since they must not have changed.
import scala.util.Random

object Main {
  def agrees(vector: Vector[Int], model: Array[Int], random: Random): Boolean =
    vector.length == model.length && (model.isEmpty || {
      val probes = List(0, model.length - 1) ++ List.fill(8)(random.nextInt(model.length))
      val from = random.nextInt(model.length)
      probes.forall(i => vector(i) == model(i)) &&
      vector.iterator.slice(from, from + 40).sameElements(model.slice(from, from + 40)) &&
      java.util.Arrays.equals(vector.toArray, model)
    })

  def run(seed: Int, size: Int, bulk: Int, steps: Int): Unit = {
    val random = new Random(seed)
    var model = Array.range(0, size)
    var vector = model.toVector
    var history = List((vector, model))
    var failures = 0
    for (step <- 1 to steps) {
      val n = random.nextInt(bulk)
      val fresh = Array.range(step * bulk, step * bulk + n)
      random.nextInt(9) match {
        case 0 => vector = fresh.take(40).foldLeft(vector)(_ :+ _); model = model ++ fresh.take(40)
        case 1 => vector = fresh.take(40).foldRight(vector)(_ +: _); model = fresh.take(40) ++ model
        case 2 => vector = vector ++ fresh.toVector; model = model ++ fresh
        case 3 => vector = fresh.toVector ++ vector; model = fresh ++ model
        case 4 => vector = vector.drop(n); model = model.drop(n)
        case 5 => vector = vector.dropRight(n); model = model.dropRight(n)
        case 6 => for (_ <- 0 until n % 40 if vector.size > 1) vector = vector.tail.init
                  model = model.slice((model.length - vector.length) / 2, (model.length + vector.length) / 2)
        case 7 => vector = vector.prependedAll(fresh.iterator).drop(n / 2); model = (fresh ++ model).drop(n / 2)
        case _ =>
          if (model.nonEmpty) {
            val index = random.nextInt(model.length)
            vector = vector.updated(index, -step)
            model = model.updated(index, -step)
          }
      }
      if (!agrees(vector, model, random)) failures += 1
      if (step % 10 == 0) history ::= ((vector, model))
    }
    failures += history.count { case (old, oldModel) => !agrees(old, oldModel, random) }
    val walked = vector.map(_ + 1L).filter(_ % 3 != 0).foldLeft(0L)(_ * 31 + _)
    println(s"from $size to ${vector.length}: $failures failures, checksum $walked")
  }

  def main(args: Array[String]): Unit = {
    run(seed = 1, size = 0, bulk = 40, steps = 200)
    run(seed = 2, size = 1000, bulk = 200, steps = 150)
    run(seed = 3, size = 32700, bulk = 1500, steps = 40)

    var queue = Vector.range(0, 100)
    for (i <- 100 until 3000) queue = queue.tail :+ i
    println("as a queue: " + (queue == (2900 until 3000)))
    println("built from the front: " + ((0 until 3000).foldRight(Vector.empty[Int])(_ +: _) == (0 until 3000)))

    val mixed: Vector[Any] = ("first" +: Vector.range(0, 70) :+ 0.5).updated(40, 'c') ++ Vector(true)
    println("widened: " + mixed.slice(38, 42) + mixed.takeRight(3) + mixed.map(_.toString.length).sum)
  }
}
