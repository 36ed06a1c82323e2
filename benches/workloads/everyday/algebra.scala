// Stresses type classes and small immutable values: monoids derived for tuples and maps, Numeric, and a ray tracer's vectors.
trait Monoid[A] {
  def empty: A
  def combine(a: A, b: A): A
}

object Monoid {
  def of[A](zero: A)(f: (A, A) => A): Monoid[A] = new Monoid[A] {
    def empty: A = zero
    def combine(a: A, b: A): A = f(a, b)
  }
  implicit def sum[A](implicit n: Numeric[A]): Monoid[A] = of(n.zero)(n.plus)
  implicit def pair[A, B](implicit a: Monoid[A], b: Monoid[B]): Monoid[(A, B)] =
    of((a.empty, b.empty))((x, y) => (a.combine(x._1, y._1), b.combine(x._2, y._2)))
  implicit def map[K, V](implicit v: Monoid[V]): Monoid[Map[K, V]] =
    of(Map.empty[K, V])((x, y) => y.foldLeft(x) { case (all, (key, value)) => all + (key -> all.get(key).fold(value)(v.combine(_, value))) })
}

final case class Vec(x: Double, y: Double, z: Double) {
  def +(o: Vec): Vec = Vec(x + o.x, y + o.y, z + o.z)
  def -(o: Vec): Vec = Vec(x - o.x, y - o.y, z - o.z)
  def *(k: Double): Vec = Vec(x * k, y * k, z * k)
  def dot(o: Vec): Double = x * o.x + y * o.y + z * o.z
  def unit: Vec = this * (1 / math.sqrt(dot(this)))
}

final case class Sphere(centre: Vec, radius: Double) {
  def hit(from: Vec, direction: Vec): Option[Double] = {
    val along = (centre - from).dot(direction)
    val inside = radius * radius - (centre - from).dot(centre - from) + along * along
    if (inside < 0) None else Some(along - math.sqrt(inside)).filter(_ > 1e-6)
  }
}

object Main {
  private val spheres = List.tabulate(9)(i => Sphere(Vec(i % 3 * 2 - 2, i / 3 * 2 - 2, 6 + i % 2), 0.9))

  private def foldMap[A, B](items: Iterable[A])(f: A => B)(implicit m: Monoid[B]): B = items.foldLeft(m.empty)((b, a) => m.combine(b, f(a)))

  private def trace(from: Vec, direction: Vec, bounces: Int): Double =
    spheres.flatMap(sphere => sphere.hit(from, direction).map(sphere -> _)).minByOption(_._2) match {
      case Some((sphere, distance)) if bounces > 0 =>
        val point = from + direction * distance
        val normal = (point - sphere.centre).unit
        normal.y.abs + 0.5 * trace(point, direction - normal * (2 * direction.dot(normal)), bounces - 1)
      case _ => 0.1
    }

  private def round(): Long = {
    val pixels = for (y <- 0 until 100; x <- 0 until 100) yield trace(Vec(0, 0, 0), Vec(x / 100.0 - 0.5, y / 100.0 - 0.5, 1).unit, 3)
    val (count, light) = foldMap(pixels)(shade => (1, shade))
    val histogram = foldMap(pixels)(shade => Map((shade * 20).toInt -> (1L, shade)))
    count + light.toLong + foldMap(histogram) { case (bucket, (n, _)) => bucket * n }
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
