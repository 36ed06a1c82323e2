// Bytes to text and back: which faults are replaced, which are thrown, and how many bytes make one.
import java.io._
import java.nio.charset._
import java.nio.file.Files
import scala.io.{Codec, Source}

object Main {
  def bytes(hex: String): Array[Byte] = hex.split(' ').map(Integer.parseInt(_, 16).toByte)
  def hex(data: Array[Byte]): String = data.map("%02x".format(_)).mkString(" ")
  def units(text: String): String = text.map(c => if (c > ' ' && c < 127) c.toString else "<%x>".format(c.toInt)).mkString
  def attempt(value: => Any): String = try units(value.toString) catch { case e: Exception => e.toString }

  /** Gives one byte at a time, so that every character is cut. */
  def trickle(data: Array[Byte]): InputStream = new ByteArrayInputStream(data) {
    override def read(into: Array[Byte], offset: Int, count: Int): Int = super.read(into, offset, 1)
  }

  def drain(reader: Reader): String = Iterator.continually(reader.read()).takeWhile(_ >= 0).map(_.toChar).mkString

  def main(args: Array[String]): Unit = {
    val everyByte = Array.tabulate(256)(_.toByte)
    val sample = (0 until 0x2600).map(_.toChar).mkString
    val pages = (List(1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 15, 16).map("ISO-8859-" + _) ++ (1250 to 1258).map("cp" + _) ++
      List("ascii", "koi8-r", "KOI8-U", "cp866", "MacRoman", "ms874"))
    for (name <- pages; charset = Charset.forName(name))
      println(s"$charset ${new String(everyByte, charset).hashCode} ${java.util.Arrays.hashCode(sample.getBytes(charset))}")
    for (name <- List("sjis", "MS932", "EUC-JP", "EUC-KR", "ms949", "GBK", "GB18030", "utf16", "UTF-16LE", "UTF32", "UTF-32LE")) {
      val encoded = "a日本〜한ｱ😀\ud800".getBytes(name)
      println(Charset.forName(name).name + " " + hex(encoded) + " " + units(new String(encoded, name)))
    }

    val file = Files.createTempFile("charsets", ".txt")
    for ((name, data) <- List("UTF-8" -> "ef bb bf 61 0d 0a 62", "UTF-8" -> "61 ff 62", "UTF-8" -> "61 e2 82", "UTF-8" -> "e2 82 61",
        "UTF-8" -> "ed a0 80 61", "UTF-8" -> "f0 9f 98 80 c0 af", "UTF-8" -> "f0 9f 98 61", "US-ASCII" -> "61 e9", "cp1252" -> "80 81 e9",
        "UTF-16" -> "ff fe 61 00 ff fe", "UTF-16" -> "fe ff 00 61 00", "UTF-16" -> "00 61 d8 3d 00 62", "UTF-16LE" -> "ff fe 00 dc",
        "UTF-32" -> "ff fe 00 00 61 00 00 00", "UTF-32BE" -> "00 00 fe ff 00 11 00 00", "Shift_JIS" -> "93 fa 93 20 96",
        "Shift_JIS" -> "81 ad 21", "EUC-JP" -> "b0 30 21")) {
      Files.write(file, bytes(data))
      val charset = Charset.forName(name)
      println(s"$name $data")
      println("  replaced " + units(new String(bytes(data), name)) + " " + units(drain(new InputStreamReader(trickle(bytes(data)), name))))
      println("  source " + attempt(Source.fromFile(file.toFile, name).mkString))
      println("  lines " + attempt(Source.fromFile(file.toFile)(Codec(name)).getLines().next()))
      println("  files " + attempt(Files.readAllLines(file, charset)) + " " + attempt(Files.lines(file, charset).count()).take(28))
      val lenient = Codec(name).onMalformedInput(CodingErrorAction.IGNORE).onUnmappableCharacter(CodingErrorAction.REPLACE)
      println("  lenient " + attempt(Source.fromFile(file.toFile)(lenient.decodingReplaceWith("#")).mkString))
    }

    for (name <- List("UTF-8", "latin1", "cp1252", "UTF-16"); text <- List("é€", "a\ud800b", "😀")) {
      val charset = Charset.forName(name)
      def written(write: => Any) = try { write; hex(Files.readAllBytes(file)) } catch { case e: IOException => e.toString }
      def twice(writer: Writer) = try { writer.write(text); writer.flush(); writer.write(text) } finally writer.close()
      println(List(written(Files.writeString(file, text, charset)), written(twice(Files.newBufferedWriter(file, charset))),
        written(twice(new PrintWriter(file.toFile, name))), charset.newEncoder().canEncode(text)).mkString(name + ": ", " | ", ""))
    }
    val stream = new PrintStream(file.toFile, "UTF-16")
    stream.print("a")
    stream.println("b")
    stream.close()
    println(hex(Files.readAllBytes(file)))

    // A fault far into a file leaves the lines before it readable.
    Files.write(file, ("line\n" * 3000).getBytes ++ bytes("ff"))
    var count = 0
    println(attempt(Source.fromFile(file.toFile).getLines().foreach(_ => count += 1)) + " after " + count)
    Files.delete(file)

    for (name <- List("nothing", "no such", "")) println(attempt(Charset.forName(name)) + " " + attempt("".getBytes(name)))
  }
}
