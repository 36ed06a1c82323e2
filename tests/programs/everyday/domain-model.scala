// Opaque types, exports, stackable traits, context functions and resources, in a small shop.
import scala.collection.mutable.{ArrayBuffer, ListBuffer}
import scala.util.{Try, Using}

object money:
  opaque type Cents = Long
  object Cents:
    def apply(n: Long): Cents = n
    given Ordering[Cents] = Ordering.Long
  extension (c: Cents)
    def +(d: Cents): Cents = c + d
    def *(n: Int): Cents = c * n
    def pretty: String = f"$$${c / 100}%d.${c % 100}%02d"
import money.*

final case class Sku(code: String) extends AnyVal
case class Item(sku: Sku, price: Cents, tags: Set[String] = Set.empty, stock: Int = 1):
  require(stock >= 0, s"negative stock of ${sku.code}")

enum Failure(val message: String) extends Exception(message):
  case Unknown(sku: Sku) extends Failure(s"no ${sku.code}")
  case SoldOut(sku: Sku, left: Int) extends Failure(s"only $left of ${sku.code}")

trait Log:
  def log(line: String): Unit
trait Buffered extends Log:
  val lines = ListBuffer[String]()
  def log(line: String) = lines += line
trait Numbered(start: Int) extends Log:
  private var n = start - 1
  abstract override def log(line: String) = { n += 1; super.log(s"$n. $line") }
trait Loud extends Log:
  abstract override def log(line: String) = super.log(line.capitalize + "!")

class Stock(initial: Item*):
  self: Log =>
  private var items = initial.map(i => i.sku -> i).toMap
  def cheapest: Option[Item] = items.values.minByOption(_.price)
  def take(sku: Sku, count: Int = 1): Either[Failure, Cents] =
    for
      item <- items.get(sku).toRight(Failure.Unknown(sku))
      _ <- Either.cond(item.stock >= count, (), Failure.SoldOut(sku, item.stock))
      _ = log(s"sold $count ${sku.code}")
    yield
      items += sku -> item.copy(stock = item.stock - count)
      item.price * count

class Shop extends AutoCloseable:
  val stock = new Stock(Item(Sku("tea"), Cents(350), stock = 3), Item(price = Cents(1205), sku = Sku("pot"))) with Buffered with Numbered(1) with Loud
  export stock.{take as sell, cheapest}
  def close(): Unit = println(stock.lines.mkString("; "))

class Table:
  val rows = ArrayBuffer.empty[ArrayBuffer[String]]
def table(body: Table ?=> Unit): Table =
  given t: Table = Table()
  body
  t
def row(body: ArrayBuffer[String] ?=> Unit)(using t: Table): Unit = t.rows += ArrayBuffer.empty[String].tapWith(body(using _))
def cell(text: Any)(using r: ArrayBuffer[String]): Unit = r += text.toString
extension [A](a: A) def tapWith(f: A => Unit): A = { f(a); a }
extension (sc: StringContext) def sku(args: Any*): Sku = Sku(sc.s(args*).toLowerCase)

object Main extends App:
  val outcome = Using(Shop()): shop =>
    val (failures, prices) = List(shop.sell(sku"TEA", 2), shop.sell(sku"pot"), shop.sell(sku"tea", count = 2), shop.sell(sku"c${"u"}p")).partitionMap(identity)
    println(failures.map(_.message))
    println(shop.cheapest.map(_.sku))
    prices.reduce(_ + _).pretty
  println(outcome)
  println(Try(Item(Sku("x"), Cents(1), stock = -1)).failed.map(_.getMessage).get)
  val report = table:
    for i <- 1 to 2 do row:
      cell(i)
      cell(Cents(i * 99).pretty)
  println(report.rows)
