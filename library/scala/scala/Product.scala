package scala

trait Equals extends Any:
  def canEqual(that: Any): Boolean

/** A value made of a fixed number of fields, as every case class is. */
trait Product extends Any, Equals:
  def productArity: Int
  def productElement(n: Int): Any
  def productPrefix: String = ""
  def productIterator: Iterator[Any] = Iterator.tabulate[Any](productArity)(n => productElement(n))
  def productElementNames: Iterator[String] = Iterator.tabulate[String](productArity)(n => productElementName(n))

  def productElementName(n: Int): String =
    if n < 0 || n >= productArity then scala.runtime.ScalaRunTime.noSuchElement(n, productArity) else ""
