#!/usr/bin/env riser
// Finds the files under some folders that have the same contents, the most wasteful first. It changes nothing.
//
//   riser scripts/duplicates.sc scripts/data

import java.io.File
import java.nio.file.Files

/** Links are not followed, and hidden files are left out. */
def filesUnder(file: File): Seq[File] =
  if file.isFile then Seq(file)
  else
    val children = Option(file.listFiles()).toSeq.flatten
    children.filterNot(child => child.isHidden || Files.isSymbolicLink(child.toPath)).flatMap(filesUnder)

/** Only files of one size are compared, and only as far as their first difference. */
def alike(files: List[File]): List[List[File]] = files match
  case Nil => Nil
  case first :: others =>
    val (same, different) = others.partition(other => Files.mismatch(first.toPath, other.toPath) == -1)
    (first :: same) :: alike(different)

def wasted(group: List[File]): Long = group.head.length * (group.size - 1)

val roots = if args.isEmpty then List(".") else args.toList
val files = roots.map(File(_)).flatMap(filesUnder).filter(file => file.length > 0 && file.canRead)
val groups = files.distinctBy(_.getCanonicalPath).sortBy(_.getPath).groupBy(_.length).values.flatMap(alike).filter(_.size > 1)

for group <- groups.toSeq.sortBy(group => (-wasted(group), group.head.getPath)) do
  println(f"${group.size} copies of ${group.head.length}%,d bytes")
  group.foreach(file => println(s"  $file"))
println(f"${groups.toSeq.map(wasted).sum}%,d bytes could be freed")
