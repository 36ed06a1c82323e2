#!/usr/bin/env riser
// Groups the rows of a CSV file by one column, and adds up another exactly.
//
//   riser scripts/csv.sc scripts/data/expenses.csv category amount

import java.nio.file.{Files, Path}
import scala.collection.mutable.ArrayBuffer
import scala.math.BigDecimal.RoundingMode

def fail(message: String): Nothing =
  Console.err.println(message)
  sys.exit(2)

/** A field in quotes may hold separators and line ends, and a doubled quote stands for one. */
def parse(text: String, separator: Char): Seq[Seq[String]] =
  val (rows, row, field) = (ArrayBuffer.empty[Seq[String]], ArrayBuffer.empty[String], StringBuilder())
  var (isQuoted, previous) = (false, separator)
  for c <- text + "\n" do
    if c == '"' then
      if !isQuoted && previous == '"' then field += c
      isQuoted = !isQuoted
    else if isQuoted || !(c == separator || c == '\n' || c == '\r') then field += c
    else
      row += field.result().trim
      field.clear()
      if c != separator then
        rows += row.toVector
        row.clear()
    previous = c
  if isQuoted then fail("a quote is never closed")
  rows.filter(_.exists(_.nonEmpty)).toVector

if args.length != 3 then fail(s"usage: $scriptPath FILE GROUP-COLUMN NUMBER-COLUMN")
val bytes = Files.readAllBytes(Path.of(args(0)))
val text = String(bytes, if bytes.headOption.exists(b => b == -1 || b == -2) then "UTF-16" else "UTF-8").stripPrefix("\uFEFF")
if text.contains('\uFFFD') then fail(s"${args(0)} is not UTF-8 or UTF-16; export it as \"CSV UTF-8\"")
val table = parse(text, ",;\t".maxBy(c => text.takeWhile(_ != '\n').count(_ == c)))
if table.length < 2 then fail(s"${args(0)} has no rows")

def column(name: String): Seq[String] = table.head.indexWhere(_.equalsIgnoreCase(name)) match
  case -1 => fail(s"there is no column `$name`, only ${table.head.mkString(", ")}")
  case at => table.tail.map(_.lift(at).getOrElse(""))

val numbers = column(args(2)).map: cell =>
  if cell.matches("""[-+]?\d+(\.\d+)?([eE][-+]?\d+)?""") then BigDecimal(cell) else fail(s"`$cell` is not a number such as 1234.50")
val names = column(args(1)).map(name => if name.isEmpty then "(none)" else name)
val groups = names.zip(numbers).groupMap(_._1)(_._2).toSeq.sortBy((name, all) => (-all.sum, name))

def line(name: String, all: Seq[BigDecimal]): Seq[String] =
  val figures = Seq(all.sum, all.sum / all.size, all.max).map(_.setScale(2, RoundingMode.HALF_EVEN).toString)
  name +: all.size.toString +: figures

val lines = Seq(args(1), "rows", "sum", "mean", "largest") +: groups.map(line) :+ line("all", numbers)
val widths = lines.transpose.map(_.map(_.length).max)
for cells <- lines do
  val padded = cells.zip(widths).tail.map((cell, width) => " " * (width + 2 - cell.length) + cell)
  println(cells.head.padTo(widths.head, ' ') + padded.mkString)
