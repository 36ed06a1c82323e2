// getClass, isInstance and identity hashes of objects whose shapes compiled code does not know.
object Main {
  class Plain
  @noinline def classOfAny(value: AnyRef): Class[_] = value.getClass
  @noinline def isSequence(value: AnyRef): Boolean = classOf[Seq[_]].isInstance(value)
  @noinline def isOf(of: Class[_], value: AnyRef): Boolean = of.isInstance(value)
  @noinline def identityOf(value: AnyRef): Int = System.identityHashCode(value)
  @noinline def freshHashIsStable(): Boolean = { val made = new Plain; made.hashCode == made.hashCode && made.hashCode != 0 }

  def main(args: Array[String]): Unit = {
    val values = Vector[AnyRef]("a", "\u0100", List(1), List("a"), Some(1), Array(1), Array("a"), Int.box(1), new Plain)
    val hashes = values.map(identityOf)
    def facts = values.map(value => (classOfAny(value), isSequence(value), isOf(classOf[String], value)))
    val first = facts
    println((1 to 3000).forall(_ => facts == first && values.map(identityOf) == hashes && freshHashIsStable()))
    for ((of, sequence, text) <- facts) println(of.getName + " " + sequence + " " + text)
    println(List(classOfAny(1 to 2).getName, isSequence(1 to 2), isSequence(null), identityOf(null)))
    println(try classOfAny(null) catch { case _: NullPointerException => "null has no class" })
  }
}
