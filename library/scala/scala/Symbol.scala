package scala

/** An interned name. */
final class Symbol private (val name: String) extends Serializable:
  override def hashCode(): Int = name.hashCode()
  override def toString(): String = "Symbol(" + name + ")"

object Symbol:
  private val known: scala.collection.mutable.HashMap[String, Symbol] =
    new scala.collection.mutable.HashMap[String, Symbol]()

  def apply(name: String): Symbol = known.getOrElseUpdate(name, new Symbol(name))
  def unapply(symbol: Symbol): Option[String] = Some(symbol.name)
