// Stresses mutable objects and buffers: a bank of accounts with traits, a cache that evicts, union-find and sorting in place.
import scala.collection.mutable
import scala.util.control.Breaks.{break, breakable}

abstract class Account(val id: Int) extends Ordered[Account] {
  protected var cents = 0L
  def balance: Long = cents
  def post(amount: Long): Unit = cents += amount
  def compare(that: Account): Int = if (balance != that.balance) balance.compare(that.balance) else id - that.id
}
trait Fee extends Account { override def post(amount: Long): Unit = super.post(amount - 3) }
trait Logged extends Account {
  val log = mutable.ListBuffer.empty[Long]
  override def post(amount: Long): Unit = { log += amount; if (log.size > 8) log.remove(0); super.post(amount) }
}

object Main {
  private def round(): Long = {
    val random = new Lcg(23)
    val accounts = mutable.ArrayBuffer.tabulate[Account](2000) { id =>
      if (id % 3 == 0) new Account(id) with Fee else if (id % 3 == 1) new Account(id) with Fee with Logged else new Account(id) {}
    }
    val parent = Array.range(0, accounts.size)
    def root(n: Int): Int = if (parent(n) == n) n else { parent(n) = root(parent(n)); parent(n) }
    val recent = mutable.LinkedHashMap.empty[Int, Account]
    val undo = mutable.Stack.empty[(Account, Long)]
    val flagged = mutable.BitSet.empty
    var hits = 0
    for (_ <- 1 to 25000) {
      val (from, to, amount) = (random.nextInt(2000), random.nextInt(2000), random.nextInt(500).toLong)
      if (recent.remove(from).isDefined) hits += 1
      recent(from) = accounts(from)
      if (recent.size > 256) recent -= recent.head._1
      accounts(from).post(-amount)
      accounts(to).post(amount)
      if (amount < 20) parent(root(from)) = root(to)
      if (amount % 7 == 0) undo.push(accounts(to) -> amount)
      if (amount % 50 == 0) breakable {
        while (undo.nonEmpty) {
          val (account, sum) = undo.pop()
          if (sum > 400) { flagged += account.id; break() }
          account.post(-sum)
        }
      }
    }
    accounts.sortInPlace().take(50).map(_.balance).sum + hits + flagged.size + parent.indices.map(root).toSet.size
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
