#!/usr/bin/env riser
// Summarizes a web server's access log, in the common or the combined format. With no file it reads standard input.
//
//   riser scripts/logs.sc scripts/data/access.log

import scala.io.{Codec, Source}

case class Request(client: String, hour: Int, path: String, status: Int, bytes: Long)

val Line = """(\S+) \S+ \S+ \[[^:]+:(\d\d):[^\]]+\] "\S+ ([^ ?"]+)[^"]*" (\d{3}) (\d+|-).*""".r

def parse(line: String): Option[Request] = line match
  case Line(client, hour, path, status, bytes) =>
    Some(Request(client, hour.toInt, path, status.toInt, bytes.toLongOption.getOrElse(0L)))
  case _ => None

def counted[K](keys: Seq[K]): Seq[(K, Int)] = keys.groupMapReduce(identity)(_ => 1)(_ + _).toSeq

def top(title: String, keys: Seq[String]): Unit =
  println(s"\n$title")
  for (key, count) <- counted(keys).sortBy((key, count) => (-count, key)).take(5) do println(f"$count%7d  $key")

// Any byte is a character in Latin-1, so a stray one in a request cannot stop the report.
given Codec = Codec.ISO8859
val sources = if args.isEmpty then Iterator(Source.fromInputStream(System.in)) else args.iterator.map(Source.fromFile)
val parsed = sources.flatMap(_.getLines()).map(parse).toVector
val requests = parsed.flatten

println(f"${requests.size}%,d requests, ${requests.map(_.bytes).sum}%,d bytes; lines not understood: ${parsed.count(_.isEmpty)}")
top("Statuses", requests.map(_.status.toString))
top("Paths", requests.map(_.path))
top("Clients", requests.map(_.client))
top("Failing paths", requests.filter(_.status >= 400).map(request => s"${request.status} ${request.path}"))

println("\nBy hour")
val hours = counted(requests.map(_.hour)).sorted
for (hour, count) <- hours do println(f"$count%7d  $hour%02d:00 ${"#" * (count * 40 / hours.map(_._2).max)}")
