#!/usr/bin/env riser
// Prints JSON with indentation, or the part of it at a path. In a path, `*` stands for every element or member.
//
//   riser scripts/json.sc scripts/data/planets.json 'planets.*.moons'

import scala.io.Source

/** Strings and numbers keep their spelling, so nothing is rounded or escaped anew. */
enum Json:
  case Atom(text: String)
  case Items(items: List[Json])
  case Members(members: List[(String, Json)])

  def show(margin: String): String =
    val inner = margin + "  "
    def block(open: String, lines: List[String], close: String) =
      if lines.isEmpty then open + close else lines.mkString(s"$open\n$inner", s",\n$inner", s"\n$margin$close")
    this match
      case Atom(text) => text
      case Items(items) => block("[", items.map(_.show(inner)), "]")
      case Members(members) => block("{", members.map((name, value) => s"$name: ${value.show(inner)}"), "}")

  def select(step: String): List[Json] = this match
    case Items(items) => if step == "*" then items else step.toIntOption.flatMap(items.lift).toList
    case Members(members) => members.collect { case (name, value) if step == "*" || name == s"\"$step\"" => value }
    case Atom(_) => Nil

class Parser(text: String):
  private val atom = """"(?:[^"\\]++|\\.)*+"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null""".r
  private val tokens = s"$atom|\\S".r.findAllMatchIn(text).buffered

  private def fail(wanted: String): Nothing =
    val line = text.take(tokens.headOption.fold(text.length)(_.start)).count(_ == '\n') + 1
    Console.err.println(s"line $line: expected $wanted")
    sys.exit(1)

  private def take(accepts: String => Boolean): Option[String] =
    Option.when(tokens.hasNext && accepts(tokens.head.matched))(tokens.next().matched)

  private def skips(token: String): Boolean = take(_ == token).isDefined

  private def until[T](close: String)(item: => T): List[T] =
    if skips(close) then return Nil
    val items = List.newBuilder[T] += item
    while skips(",") do items += item
    if skips(close) then items.result() else fail(s"`,` or `$close`")

  private def member(): (String, Json) =
    val name = take(token => token.length > 1 && token.head == '"').getOrElse(fail("a name in quotes"))
    if skips(":") then (name, value()) else fail("`:`")

  private def value(): Json =
    if skips("[") then Json.Items(until("]")(value()))
    else if skips("{") then Json.Members(until("}")(member()))
    else Json.Atom(take(atom.matches).getOrElse(fail("a value")))

  def document(): Json =
    val whole = value()
    if tokens.hasNext then fail("the end") else whole

val source = args.headOption.filter(_ != "-").fold(Source.stdin)(Source.fromFile)
val document = Parser(source.mkString.stripPrefix("\uFEFF")).document()
val path = args.drop(1).flatMap(_.split('.')).filter(_.nonEmpty)
for part <- path.foldLeft(List(document))((parts, step) => parts.flatMap(_.select(step))) do println(part.show(""))
