// Parser combinators with extension methods, for a JSON enum that prints itself back.
import scala.annotation.tailrec

enum Json:
  case Null
  case Bool(value: Boolean)
  case Num(value: Double)
  case Str(value: String)
  case Arr(items: List[Json])
  case Obj(fields: Map[String, Json])

  def render: String = this match
    case Null => "null"
    case Bool(b) => b.toString
    case Num(n) if n.isWhole => n.toLong.toString
    case Num(n) => n.toString
    case Str(s) => s"\"$s\""
    case Arr(items) => items.map(_.render).mkString("[", ",", "]")
    case Obj(fields) => fields.map((k, v) => s""""$k":${v.render}""").mkString("{", ",", "}")

final case class Parser[+A](run: (String, Int) => Either[Int, (A, Int)]):
  def map[B](f: A => B): Parser[B] = Parser((s, i) => run(s, i).map((a, j) => (f(a), j)))
  def flatMap[B](f: A => Parser[B]): Parser[B] = Parser((s, i) => run(s, i).flatMap((a, j) => f(a).run(s, j)))
  def |[B >: A](other: => Parser[B]): Parser[B] = Parser((s, i) => run(s, i).orElse(other.run(s, i)))

object Parser:
  def pure[A](a: A): Parser[A] = Parser((_, i) => Right(a -> i))
  def when(p: Char => Boolean): Parser[Char] = Parser: (s, i) =>
    if i < s.length && p(s(i)) then Right((s(i), i + 1)) else Left(i)
  def word(w: String): Parser[String] = Parser((s, i) => Either.cond(s.startsWith(w, i), (w, i + w.length), i))

  extension [A](p: Parser[A])
    def ~>[B](q: => Parser[B]): Parser[B] = p.flatMap(_ => q)
    def <~[B](q: => Parser[B]): Parser[A] = for a <- p; _ <- q yield a
    def as[B](b: B): Parser[B] = p.map(_ => b)
    def many: Parser[List[A]] = Parser { (s, start) =>
      @tailrec def loop(i: Int, acc: List[A]): (List[A], Int) = p.run(s, i) match
        case Right((a, j)) => loop(j, a :: acc)
        case Left(_) => (acc.reverse, i)
      Right(loop(start, Nil))
    }
    def some: Parser[List[A]] = for { h <- p; t <- p.many } yield h :: t
    def sepBy(sep: Parser[?]): Parser[List[A]] = (for
      h <- p
      t <- (sep ~> p).many
    yield h :: t) | pure(Nil)

import Parser.*
val spaces = when(_.isWhitespace).many
def token(w: String) = word(w) <~ spaces
val string = word("\"") ~> when(_ != '"').many.map(_.mkString) <~ token("\"")
val number = when(c => c.isDigit || "-.".contains(c)).some.map(_.mkString.toDouble) <~ spaces
def field: Parser[(String, Json)] = for k <- string; _ <- token(":"); v <- json yield k -> v
lazy val json: Parser[Json] =
  token("null").as(Json.Null) | token("true").as(Json.Bool(true)) | token("false").as(Json.Bool(false))
    | number.map(Json.Num(_)) | string.map(Json.Str.apply)
    | (token("[") ~> json.sepBy(token(",")) <~ token("]")).map(Json.Arr(_))
    | (token("{") ~> field.sepBy(token(",")) <~ token("}")).map(fs => Json.Obj(fs.toMap))

@main def run(): Unit =
  for text <- Seq("""{ "a": [1, 2.5, null], "b": {"c": true}, "d": "x y" }""", "[]", "[1,") do
    json.run(text, 0) match
      case Right((value, _)) => println(value.render + " " + value.ordinal)
      case Left(at) => println(s"error at $at")
