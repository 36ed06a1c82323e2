#!/usr/bin/env riser
// Solves a sudoku, and says whether the solution is the only one. A dot or a zero is an empty cell.
//
//   riser scripts/sudoku.sc scripts/data/sudoku.txt

import scala.io.Source

val source = args.headOption.fold(Source.stdin)(Source.fromFile)
val cells = source.collect { case '.' => 0; case c if c.isDigit => c.asDigit }.toArray
if cells.length != 81 then
  Console.err.println(s"a sudoku has 81 cells, and this has ${cells.length}")
  sys.exit(2)

/** For each cell, the others in its row, its column and its box. */
val peers = Array.tabulate(81): a =>
  (0 until 81).filter(b => a != b && (a / 9 == b / 9 || a % 9 == b % 9 || a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3))

/** Bit n is set if the digit n can stand in the cell. */
def choices(grid: Array[Int], cell: Int): Int = peers(cell).foldLeft(0x3fe)((bits, peer) => bits & ~(1 << grid(peer)))

/** It always fills the cell with the fewest choices next. */
def solutions(grid: Array[Int]): Iterator[Array[Int]] =
  grid.indices.filter(grid(_) == 0).minByOption(cell => Integer.bitCount(choices(grid, cell))) match
    case None => Iterator(grid)
    case Some(cell) =>
      val bits = choices(grid, cell)
      (1 to 9).iterator.filter(digit => (bits >> digit & 1) == 1).flatMap(digit => solutions(grid.updated(cell, digit)))

val isConsistent = cells.indices.forall(cell => cells(cell) == 0 || peers(cell).forall(cells(_) != cells(cell)))
val found = if isConsistent then solutions(cells).take(2).toList else Nil
for grid <- found.headOption do
  val rows = grid.grouped(9).map(_.grouped(3).map(_.mkString(" ")).mkString(" | "))
  println(rows.grouped(3).map(_.mkString("\n")).mkString("\n------+-------+------\n"))
println(Seq("There is no solution.", "This is the only solution.", "There are other solutions.")(found.length))
if found.isEmpty then sys.exit(1)
