#!/usr/bin/env riser
// Shows how the words of one file became those of another, as [-removed-] and {+added+}. Reflowing a line is no change.
//
//   riser scripts/diff.sc scripts/data/draft.txt scripts/data/final.txt

import java.nio.file.{Files, Path}

enum Change(val open: String, val close: String):
  case Kept extends Change("", "")
  case Removed extends Change("[-", "-]")
  case Added extends Change("{+", "+}")

/** The fewest removals and additions that turn one sequence into the other. It takes memory for every pair of items. */
def changes[T](old: IndexedSeq[T], now: IndexedSeq[T]): List[(Change, T)] =
  // How many items the two have in common from these positions on.
  val common = Array.ofDim[Int](old.length + 1, now.length + 1)
  for i <- old.indices.reverse; j <- now.indices.reverse do
    common(i)(j) = if old(i) == now(j) then common(i + 1)(j + 1) + 1 else common(i + 1)(j) max common(i)(j + 1)
  List.unfold((0, 0)): (i, j) =>
    val (hasOld, hasNow) = (i < old.length, j < now.length)
    if hasOld && hasNow && old(i) == now(j) then Some((Change.Kept, old(i)), (i + 1, j + 1))
    else if hasOld && (!hasNow || common(i + 1)(j) >= common(i)(j + 1)) then Some((Change.Removed, old(i)), (i + 1, j))
    else Option.when(hasNow)(((Change.Added, now(j)), (i, j + 1)))

if args.length != 2 then
  Console.err.println(s"usage: $scriptPath OLD NEW")
  sys.exit(2)
val Array(old, now) = args.map(name => """\S+""".r.findAllIn(Files.readString(Path.of(name))).toVector)

var (rest, width) = (changes(old, now), 0)
while rest.nonEmpty do
  val change = rest.head._1
  val (run, later) = rest.span(_._1 == change)
  for word <- run.map(_._2).mkString(change.open, " ", change.close).split(' ') do
    if width > 0 && width + word.length > 80 then
      println()
      width = 0
    print(if width == 0 then word else s" $word")
    width += word.length + 1
  rest = later
println()
