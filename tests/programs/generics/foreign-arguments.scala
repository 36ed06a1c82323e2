// Checks that a null from a generic method stays null when it goes straight into more generic code.
object Main {
  class Cache[V] {
    private var entries = Map.empty[String, V]
    def put(key: String, value: V): Unit = entries += key -> value
    def get(key: String): V = entries.getOrElse(key, null.asInstanceOf[V])
  }
  class Cell[T](val value: T) { val text: String = "" + value }
  def same[T](x: T): T = x
  def main(args: Array[String]): Unit = {
    val cache = new Cache[Int]
    cache.put("zero", 0)
    println("option: " + Option(cache.get("zero")) + " " + Option(cache.get("none")))
    println("through others: " + Option(same(same(cache.get("none")))) + " " + (same(cache.get("none")) + 1))
    println("constructors: " + Some(cache.get("none")) + " " + new Cell(cache.get("none")).text)
    val unboxed = cache.get("none")
    println("by way of an Int: " + Option(unboxed))
  }
}
