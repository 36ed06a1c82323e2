// Stresses persistent and sorted collections: a balanced tree of one's own, TreeMap, SortedSet, Vector and Queue.
import scala.collection.immutable.{Queue, SortedSet, TreeMap}

sealed trait Tree[+A]
case object Empty extends Tree[Nothing]
final case class Node[A](red: Boolean, left: Tree[A], value: A, right: Tree[A]) extends Tree[A]

object Main {
  private def balance[A](red: Boolean, left: Tree[A], value: A, right: Tree[A]): Tree[A] = {
    def turned(a: Tree[A], x: A, b: Tree[A], y: A, c: Tree[A], z: A, d: Tree[A]) = Node(true, Node(false, a, x, b), y, Node(false, c, z, d))
    (red, left, right) match {
      case (false, Node(true, Node(true, a, x, b), y, c), d) => turned(a, x, b, y, c, value, d)
      case (false, Node(true, a, x, Node(true, b, y, c)), d) => turned(a, x, b, y, c, value, d)
      case (false, a, Node(true, Node(true, b, y, c), z, d)) => turned(a, value, b, y, c, z, d)
      case (false, a, Node(true, b, y, Node(true, c, z, d))) => turned(a, value, b, y, c, z, d)
      case _ => Node(red, left, value, right)
    }
  }

  private def insert[A](tree: Tree[A], item: A)(implicit order: Ordering[A]): Tree[A] = {
    def into(tree: Tree[A]): Tree[A] = tree match {
      case Empty => Node(true, Empty, item, Empty)
      case Node(red, left, value, right) if order.lt(item, value) => balance(red, into(left), value, right)
      case Node(red, left, value, right) if order.gt(item, value) => balance(red, left, value, into(right))
      case same => same
    }
    into(tree) match {
      case Node(_, left, value, right) => Node(false, left, value, right)
      case Empty => Empty
    }
  }

  private def depth(tree: Tree[Any]): Int = tree match {
    case Empty => 0
    case Node(_, left, _, right) => 1 + (depth(left) max depth(right))
  }

  private def round(): Long = {
    val random = new Lcg(13)
    val keys = Vector.fill(5000)(random.nextInt(20000))
    val own = keys.foldLeft[Tree[Int]](Empty)(insert(_, _))
    val counts = keys.foldLeft(TreeMap.empty[Int, Int])((map, key) => map.updated(key / 4, map.getOrElse(key / 4, 0) + 1))
    val set = keys.take(1500).foldLeft(keys.to(SortedSet))(_ - _)
    val swapped = keys.indices.foldLeft(keys)((all, i) => all.updated(i, all(keys(i) % all.size)))
    val window = keys.foldLeft(Queue.empty[Int])((queue, key) => if (queue.isEmpty || key % 3 > 0) queue.enqueue(key) else queue.dequeue._2)
    depth(own) + counts.range(100, 3000).values.sum + keys.flatMap(set.minAfter).sum.toLong + swapped.sum + window.sum
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
