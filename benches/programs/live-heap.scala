// Keeps 1 GiB of small objects alive, and replaces all of them four times over.

/** 32 bytes on Riser. */
final class Link(val a: Long, val b: Long, val next: Link)

object Main {
  private val Chains = 1 << 15
  private val Links = 1 << 10

  private def chain(seed: Int): Link = (0 until Links).foldLeft(null: Link)((next, i) => new Link(seed, i, next))

  def main(args: Array[String]): Unit = {
    val live = Array.tabulate(Chains)(chain)
    for (step <- 0 until 4 * Chains) live(step * 7919 & (Chains - 1)) = chain(step)
    println(live.map(_.a).sum)
  }
}
