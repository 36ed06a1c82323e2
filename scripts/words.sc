#!/usr/bin/env riser
// Lists the commonest words of some files, or of standard input. `riser -D top=30 words.sc` lists more.
//
//   riser scripts/words.sc LICENSE-MIT

import scala.collection.mutable
import scala.io.Source

val Word = """\p{L}+(?:['’]\p{L}+)*""".r
val counts = mutable.Map.empty[String, Int].withDefaultValue(0)

for
  source <- if args.isEmpty then Iterator(Source.stdin) else args.iterator.map(Source.fromFile)
  line <- source.getLines()
  word <- Word.findAllIn(line)
do counts(word.toLowerCase) += 1

val total = counts.values.sum
println(f"$total%,d words, ${counts.size}%,d different")
for (word, count) <- counts.toSeq.sortBy((word, count) => (-count, word)).take(sys.props.getOrElse("top", "10").toInt) do
  println(f"$count%7d ${100.0 * count / total}%5.1f%%  $word")
