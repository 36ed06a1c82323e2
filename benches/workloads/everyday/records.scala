// Stresses the everyday operations on sequences of case classes: parsing lines, grouping, sorting and formatting.
final case class Sale(id: Int, region: String, product: String, units: Int, price: Double) {
  def total: Double = units * price
}

object Main {
  private val regions = Vector("north", "south", "east", "west", "centre")
  private val lines = {
    val random = new Lcg(5)
    List.tabulate(5000) { id =>
      s"$id, ${regions(random.nextInt(5))}, p${random.nextInt(200)}, ${1 + random.nextInt(20)}, ${random.nextInt(4000) / 4.0}"
    }
  }

  private def parse(line: String): Option[Sale] = line.split(",").map(_.trim) match {
    case Array(id, region, product, units, price) =>
      for (n <- id.toIntOption; count <- units.toIntOption) yield Sale(n, region, product, count, price.toDouble)
    case _ => None
  }

  private def round(): Long = {
    val sales = lines.flatMap(parse)
    val report = sales.groupBy(sale => (sale.region, sale.product)).toSeq.sortBy(_._1).map { case ((region, product), group) =>
      f"${region.toUpperCase}%-8s $product%5s ${group.size}%3d ${group.map(_.total).sum}%10.2f"
    }
    val (large, small) = sales.partition(_.total > 5000)
    val best = large.sortWith(_.total > _.total).take(100).map(_.product).distinct
    report.mkString("\n").hashCode.toLong + best.hashCode + small.count(_.units % 2 == 0)
  }

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
