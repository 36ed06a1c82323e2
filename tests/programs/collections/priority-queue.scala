// Checks each method of PriorityQueue, and seeded runs against a sorted list. The layout of the heap
// and the order of ties are the JVM's, so a digest of both is printed.
import scala.collection.mutable.PriorityQueue
import scala.util.Random
object Main {
  def attempt(body: => Any): String = try String.valueOf(body) catch { case e: RuntimeException => e.toString }
  def show(label: String, results: Any*): Unit = println(label + ": " + results.mkString(" | "))

  def main(args: Array[String]): Unit = {
    val q = PriorityQueue(1, 5, 2, 8, 3, 9, 4, 7)
    show("queue", q, q.head, q.length, q.reverse, q.reverseIterator.toList, q.toQueue, q.clone().dequeueAll, q.max, q ++ List(6))
    show("derived", q.map(_ + 1), q.filter(_ > 2), q.take(3), q.clone().mapInPlace(-_), List(1, 3, 2).to(PriorityQueue), q.toArray.toList)
    q.clear()
    show("empty", q, attempt(q.head), attempt(q.dequeue()), q.headOption, q.dequeueAll)

    val random = new Random(5)
    var digest = 0
    var serial = 0
    for (_ <- 0 until 40) {
      val heap = PriorityQueue.empty[(Int, Int)](Ordering.by[(Int, Int), Int](_._1))
      var model = List.empty[Int]
      for (_ <- 0 until 12) {
        val batch = List.fill(random.nextInt(9)) { serial += 1; (random.nextInt(12), serial) }
        if (random.nextBoolean()) heap ++= batch else batch.foreach(heap.enqueue(_))
        model = (batch.map(_._1) ++ model).sorted.reverse
        digest = digest * 31 + heap.toList.hashCode + heap.reverse.toList.hashCode + heap.filter(_._2 % 3 > 0).toList.hashCode
        for (_ <- 0 until random.nextInt(4) if model.nonEmpty) {
          assert(heap.dequeue()._1 == model.head)
          model = model.tail
        }
        assert(heap.size == model.length)
      }
    }
    show("digest", digest)
  }
}
