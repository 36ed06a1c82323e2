object Main {
  def main(args: Array[String]): Unit =
    "to be or not to be".split(" ").groupBy(identity).toList.sortBy(p => (-p._2.length, p._1)).foreach(p => println(f"${p._1}%-4s${p._2.length}%2d"))
}
